import { commands, commitStory, MOST_ON_A_PAGE, reports, staffSearch } from '@pecan/app';
import { headingOf, type Refusal, withThousands } from '@pecan/kernel';
import { commandNamed, type Details, inputsOf } from '@pecan/ledger';
import { page, type Reply } from '../http/reply';
import { statusOf } from '../http/statuses';
import type { Visitor } from '../http/visitor';
import { wordsFor } from './command-words';
import { formFields } from './forms';
import { commandLink, paycheckLink, reportLink } from './links';
import { MOST_ROWS, type Preview, Previews } from './previews';

type Rows = Extract<Details[string], readonly unknown[]>;
const AMOUNT = /^-?\d+\.\d\d$/;

function rowsIn(details: Details, name: string): Rows {
  const rows = details[name];
  return typeof rows === 'object' ? rows : [];
}

/** The tables that a command says of itself. */
export function detailTables(
  details: Details,
  hrefOf: (table: string, row: Rows[number]) => string | undefined = () => undefined,
): object[] {
  return Object.keys(details).flatMap((table) => {
    const rows = rowsIn(details, table);
    const names = [...new Set(rows.flatMap((row) => Object.keys(row)))];
    const right = names.map((name) =>
      rows.every((row) => typeof row[name] === 'number' || AMOUNT.test(String(row[name]))),
    );
    const cellsOf = (row: Rows[number]): object[] =>
      names.map((name, at) => {
        const text = String(row[name] ?? '');
        return {
          text: right[at] ? withThousands(text) : text,
          right: right[at],
          href: at === 0 ? hrefOf(table, row) : undefined,
        };
      });
    const heads = names.map((name, at) => ({ name: headingOf(name), right: right[at] }));
    const shown = { title: headingOf(table), heads, rows: rows.slice(0, MOST_ROWS).map(cellsOf) };
    return rows.length > 0 ? { ...shown, cutAt: rows.length > MOST_ROWS && MOST_ROWS } : [];
  });
}

/** The reports of a pay date, before or after it is posted. */
function reportsOn({ payDate, frequency, run }: Details, preview: string | undefined, visitor: Visitor): object[] {
  return reports
    .filter(({ parameters, needs }) => 'payDate' in parameters && 'frequency' in parameters && visitor.may(needs))
    .filter(({ code }) => run === 'Regular' || code !== 'payroll-changes')
    .map(({ code, title }) => {
      const given = { payDate, frequency, preview };
      return { code, title, href: reportLink(code, given), pdf: reportLink(code, { ...given, format: 'pdf' }) };
    });
}

function nextSteps({ payDate, frequency, run }: Details, rows: Rows, visitor: Visitor): object[] {
  const steps = [
    run === 'Void' && { command: 'payroll reissue', given: { payDate, frequency, employee: rows[0]?.employee } },
    run !== 'Void' && { command: 'payroll ach', given: { payDate, frequency } },
    { command: 'finance interface', given: { payDate, frequency } },
  ];
  return steps.flatMap((step) =>
    step && visitor.mayNow(commandNamed(step.command, commands).needs)
      ? { ...wordsFor(step.command), href: commandLink(step.command, step.given) }
      : [],
  );
}

/** After a record is saved: its employee, if it has one, and its table. */
function waysBack({ back = '' }: Preview): object[] {
  const [, table, key] = /^\/tables\/([\w-]+)\/record\??(.*)/.exec(back) ?? [];
  if (!table) return [];
  const employee = new URLSearchParams(key).get('employee');
  return [
    ...(employee ? [{ title: 'Back to the employee', href: `/employees/${encodeURIComponent(employee)}` }] : []),
    { title: `Back to ${headingOf(table)}`, href: `/tables/${table}` },
  ];
}

/** The page of a preview: what would happen and the button that does it, or else what has happened. */
export async function reviewOf(
  visitor: Visitor,
  preview: Preview,
  { refusal, disclosed = {} }: { refusal?: Refusal; disclosed?: Details } = {},
): Promise<Reply> {
  const { id, command, previewed, done } = preview;
  const definition = commandNamed(command, commands);
  const isMade = done !== undefined && !done.awaitsApproval;
  const shown = isMade ? done : previewed;
  const { totals, ...details } = shown.details;
  const pendingId = isMade ? undefined : id;
  const [paychecks, undone] = [rowsIn(details, 'paychecks'), rowsIn(details, 'undone')];
  const isPay = details.payDate !== undefined && paychecks.length > 0;
  const isUndo = undone.length > 0;
  const number = Number(previewed.review?.split('-')[0]) + 1;
  const effects =
    isUndo &&
    !isMade &&
    (await visitor.ask(commitStory, { number, limit: 25 }, new Previews(visitor).pendingOf(preview)));
  const hrefOf = (table: string, { employee, adjNbr, commit }: Rows[number]): string | undefined => {
    if (table === 'paychecks') return paycheckLink({ ...details, employee, adjNbr } as never, { preview: pendingId });
    return commit !== undefined && visitor.may('read log') ? `/timeline/${String(commit)}` : undefined;
  };
  const employee = shown.notices.flatMap((notice) => notice.employee ?? []);
  const named = employee.length > 0 ? (await visitor.ask(staffSearch, { employee, limit: MOST_ON_A_PAGE })).items : [];
  const { reason } = inputsOf(definition.input.prototype as object).fields;
  const data = {
    ...{ ...wordsFor(command), preview, shown, done, isMade, isPay, effects, refusal },
    isRun: command === 'payroll run',
    changesNothing: shown.changesNothing && !definition.makesFile,
    totals: Object.entries(rowsIn({ totals }, 'totals')[0] ?? {}).map(([name, value]) => ({
      label: headingOf(name),
      text: typeof value === 'number' ? value.toLocaleString('en-US') : withThousands(String(value)),
    })),
    comparesWithLast: details.run === 'Regular' && isPay,
    notices: shown.notices.map((notice) => ({
      ...notice,
      name: named.find((one) => one.employee === notice.employee)?.name,
    })),
    differences:
      effects &&
      reports.map(({ code, title }) => ({ title, href: reportLink(code, { since: number - 1, preview: id }) })),
    moreNotices: shown.failures + shown.warnings - shown.notices.length,
    resting:
      command === 'undo' && !done ? undone.filter(({ commit }) => commit !== Number(preview.given?.commit)).length : 0,
    tables: detailTables({ paychecks, ...disclosed, ...details }, hrefOf),
    reports: isPay && reportsOn(details, pendingId, visitor),
    steps: isMade && (isPay ? nextSteps(details, paychecks, visitor) : waysBack(preview)),
    hasFile: isMade && definition.makesFile,
    mayReadLog: visitor.may('read log'),
    mayConfirm: !visitor.asOf,
    reason: formFields(reason ? { reason } : {}, visitor.visit.form, refusal),
  };
  return page('review', data, refusal && statusOf(refusal, 'POST'));
}

import { commands, MOST_ON_A_PAGE, previewEffects, reports, staffSearch } from '@pecan/app';
import { headingOf, type Refusal, without } from '@pecan/kernel';
import { commandNamed, type Details, inputsOf } from '@pecan/ledger';
import { isMassUpdate } from '@pecan/mass-updates';
import { isAdded, type ReportDefinition } from '@pecan/reporting';
import { link, page, type Reply, under } from '../http/reply';
import { statusOf } from '../http/statuses';
import type { Texts } from '../http/visit';
import type { Visitor } from '../http/visitor';
import { wordsFor } from './command-words';
import { detailTables, type Rows, rowsIn } from './detail-tables';
import { formFields } from './forms';
import { commandLink, pagerOf, paycheckLink, reportLink } from './links';
import { type Kept, type Preview, Previews } from './previews';
import { receivablesSteps } from './receivables-steps';
import { retroLinks } from './review-retro';
import { payReview, printSteps } from './review-pay';
import { optionsChosen, runPayroll } from './run-options';
import { screenTable } from './screen-table';

const CHANGES_SHOWN = 25;

/** Once the work is done: its employee, if it has one, and its table or grid. */
function waysBack({ back = '', done, command, given }: Preview, visitor: Visitor): object[] {
  const [path = '', query] = back.split('?');
  const { employee: named = '', kind, payDate, month } = Object.fromEntries(new URLSearchParams(query));
  const employee = typeof done?.details.employee === 'string' ? done.details.employee : named;
  const table = /^\/tables\/([\w-]+)\/record$/.exec(path)?.[1];
  const isTrsEntry = /^(trs-time|trs-holds|retiree-months|child-nutrition)$/.test(table ?? '');
  return [
    ...(/^\d+$/.test(employee) ? [{ title: 'Back to the employee', href: `/employees/${employee}` }] : []),
    ...(/^(eoy|accruals) /.test(command) || table?.startsWith('eoy-')
      ? [{ title: 'Back to the year-end steps', href: '/year-end' }]
      : []),
    ...(isTrsEntry && month && named
      ? [{ title: "Back to the employee's TRS records", href: link('/filings/records', { trsMonth: month, employee }) }]
      : []),
    ...(command.startsWith('trs ') || isTrsEntry
      ? [
          {
            title: 'Back to the TRS steps',
            href: link('/filings', { trsMonth: given?.trsMonth ?? month }),
          },
        ]
      : []),
    ...(/^(twc|tsds|form-941|w2)[ -]/.test(table ?? command)
      ? [{ title: 'Back to the filings', href: '/filings/year' }]
      : []),
    ...(/^(positions|billet|occupants)/.test(table ?? command) && visitor.mayNow('read finance')
      ? [{ title: 'Back to Positions', href: '/positions' }]
      : []),
    ...(/^(next-year |mass |planned-)/.test(table ?? command) && visitor.may('read pay')
      ? [{ title: "Back to the new year's steps", href: '/next-year' }]
      : []),
    ...(table ? [{ title: `Back to ${headingOf(table)}`, href: `/tables/${table}` }] : []),
    ...(path === '/transmittals' ? [{ title: 'Back to the transmittals', href: link(path, { kind, payDate }) }] : []),
  ];
}

async function withNames({ notices }: Kept, visitor: Visitor): Promise<object[]> {
  const employee = notices.flatMap((notice) => notice.employee ?? []);
  const named = employee.length > 0 ? (await visitor.ask(staffSearch, { employee, limit: MOST_ON_A_PAGE })).items : [];
  return notices.map((notice) => ({ ...notice, name: named.find((one) => one.employee === notice.employee)?.name }));
}

/** A list or a printed form says little by its difference. */
const hasTotals = (report: ReportDefinition): boolean => !report.forms && report.columns.some(isAdded);

/** Each record and total that would change, with before and after, and the same for each report. */
async function effectsOf(preview: Preview, visitor: Visitor): Promise<object | undefined> {
  const { id, previewed } = preview;
  const paging = { offset: visitor.visit.query.offset, limit: CHANGES_SHOWN };
  const { moved, changes, since } = await visitor.ask(previewEffects, paging, new Previews(visitor).pendingOf(preview));
  if (changes.total === 0) return undefined;
  const differing =
    moved.length > 0 || 'undone' in previewed.details
      ? reports.filter((report) => hasTotals(report) && visitor.may(report.needs))
      : [];
  return {
    ...{ moved, changes, pager: pagerOf(changes, `/previews/${id}`, {}) },
    differences: differing.map(({ code, title }) => ({ title, href: reportLink(code, { since, preview: id }) })),
  };
}

/** A mass update is reviewed by the first rows of its report. Once it is made, the page links to its commit's. */
async function beforeAndAfter(preview: Preview, visitor: Visitor): Promise<object | undefined> {
  const { id, previewed, done } = preview;
  if (previewed.changesNothing) return undefined;
  const code = visitor.may('read pay') ? 'mass-update-changes' : 'mass-update-staff';
  if (done) return { href: reportLink(code, done.awaitsApproval ? { preview: id } : { commit: done.commit }) };
  const asking = visitor.asking({}, new Previews(visitor).pendingOf(preview));
  const { count, table } = await visitor.read({
    kind: 'screen',
    code,
    window: { skip: 0, limit: CHANGES_SHOWN },
    ...asking,
  });
  return {
    href: reportLink(code, { preview: id }),
    table: count > 0 && screenTable(table, { code, given: {}, carried: { preview: id } }),
    changes: count,
    first: count > CHANGES_SHOWN && CHANGES_SHOWN,
  };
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
  const { details } = shown;
  const pendingId = isMade ? undefined : id;
  const pay = payReview(details, pendingId, visitor);
  const isMass = isMassUpdate(command);
  const effects = !pay && !isMass && !done && !shown.changesNothing && (await effectsOf(preview, visitor));
  const hrefOf = (table: string, { employee, adjNbr, commit }: Rows[number]): string | undefined => {
    if (table === 'paychecks') return paycheckLink({ ...details, employee, adjNbr }, { preview: pendingId });
    return commit !== undefined && visitor.may('read log') ? `/timeline/${String(commit)}` : undefined;
  };
  const tables = isMass ? {} : without(details, 'totals', ...(effects ? ['changes'] : []));
  const undone = command === 'undo' && !done ? rowsIn(details, 'undone') : [];
  const { reason } = inputsOf(definition.input.prototype as object).fields;
  const steps = [...waysBack(preview, visitor), ...receivablesSteps(preview)];
  const data = {
    ...{ ...wordsFor(command), preview, shown, done, isMade, effects, refusal, steps: isMade && steps, ...pay },
    printing: isMade && printSteps(command, details, visitor),
    ...(command === 'import' &&
      steps.length > 0 && { title: preview.back?.startsWith('/tables') ? 'Change a record' : 'Transmittals' }),
    beforeAndAfter: isMass && (await beforeAndAfter(preview, visitor)),
    retroReports: retroLinks(preview, visitor),
    isRun: command === 'payroll run',
    options: command === runPayroll.name && optionsChosen((preview.given ?? {}) as Texts),
    cancels: command === 'payroll run' && { frequency: details.frequency, payDate: details.payDate },
    changesNothing: shown.changesNothing && !definition.makesFile,
    notices: await withNames(shown, visitor),
    moreNotices: shown.failures + shown.warnings - shown.notices.length,
    resting: undone.filter(({ commit }) => commit !== Number(preview.given?.commit)).length,
    tables: detailTables({ paychecks: [], ...disclosed, ...tables }, hrefOf),
    hasFile: isMade && definition.makesFile,
    mayReadLog: visitor.may('read log'),
    mayConfirm: !visitor.asOf,
    reason: formFields(reason ? { reason } : {}, visitor.visit.form, refusal),
  };
  return under(preview.back ?? commandLink(command), page('review', data, refusal && statusOf(refusal, 'POST')));
}

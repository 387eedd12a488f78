import { commands, reports } from '@pecan/app';
import { headingOf, withThousands } from '@pecan/kernel';
import { commandNamed, type Details } from '@pecan/ledger';
import type { Visitor } from '../http/visitor';
import { wordsFor } from './command-words';
import { type Rows, rowsIn } from './detail-tables';
import { commandLink, reportLink } from './links';
import { MOST_ROWS } from './previews';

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
    run !== 'Void' &&
      (rows.length > MOST_ROWS || rows.some(({ paidBy }) => paidBy === 'Deposit')) && {
        command: 'payroll ach',
        given: { payDate, frequency },
      },
    { command: 'finance interface', given: { payDate, frequency } },
  ];
  return steps.flatMap((step) =>
    step && visitor.mayNow(commandNamed(step.command, commands).needs)
      ? { ...wordsFor(step.command), href: commandLink(step.command, step.given) }
      : [],
  );
}

/** What a review has when it is of paychecks. `preview` names it for as long as it is not posted. */
export function payReview(details: Details, preview: string | undefined, visitor: Visitor): object | undefined {
  const paychecks = rowsIn(details, 'paychecks');
  if (details.payDate === undefined || paychecks.length === 0) return undefined;
  return {
    totals: Object.entries(rowsIn(details, 'totals')[0] ?? {}).map(([name, value]) => ({
      label: headingOf(name),
      text: typeof value === 'number' ? value.toLocaleString('en-US') : withThousands(String(value)),
    })),
    comparesWithLast: details.run === 'Regular',
    reports: reportsOn(details, preview, visitor),
    steps: !preview && nextSteps(details, paychecks, visitor),
  };
}

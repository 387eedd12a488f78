import { commands } from '@pecan/app';
import { headingOf, withThousands } from '@pecan/kernel';
import { commandNamed, type Details } from '@pecan/ledger';
import type { Visitor } from '../http/visitor';
import { wordsFor } from './command-words';
import { type Rows, rowsIn } from './detail-tables';
import { commandLink, reportLink } from './links';
import { MOST_ROWS } from './previews';
import { reportsOn } from './run-reports';

function nextSteps({ payDate, frequency, run, byBankList }: Details, rows: Rows, visitor: Visitor): object[] {
  const steps = [
    run === 'Void' && { command: 'payroll reissue', given: { payDate, frequency, employee: rows[0]?.employee } },
    run !== 'Void' &&
      (rows.length > MOST_ROWS || rows.some(({ paidBy }) => paidBy === 'Deposit')) && {
        command: byBankList ? 'payroll bank-list' : 'payroll ach',
        given: { payDate, frequency },
      },
    run === 'Regular' && { command: 'liability pay', given: { through: payDate } },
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

/** Only the checks that this commit wrote, since one that stands could be printed a second time. */
export function printSteps(command: string, details: Details, visitor: Visitor): object[] {
  const { payDate, frequency, stock, firstCheckNbr: fromCheckNbr, lastCheckNbr: toCheckNbr } = details;
  if (fromCheckNbr === undefined || command.endsWith(' void') || !visitor.mayNow('post')) return [];
  const [code, which] =
    command === 'liability pay' ? ['print-liability-checks', { stock }] : ['checks', { payDate, frequency }];
  return [{ title: 'Print the checks', href: reportLink(code, { ...which, fromCheckNbr, toCheckNbr, format: 'pdf' }) }];
}

import { type Account, accounts } from '@pecan/district';
import { prepareJournals } from '@pecan/finance';
import { type Notice, optional, present, Refusal, required, types } from '@pecan/kernel';
import { Input, type LedgerEvent, REASON } from '@pecan/ledger';
import { type Posting, type TrsMonth, trsMonths } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import { Lookup } from '@pecan/records';
import { employeeNumber } from '@pecan/staff';
import { TrsChargesTruedUp, trueUp } from '@pecan/trs';
import { loadWhereabouts, type Whereabouts } from '../bank/whereabouts';
import { lastOfTheirLine, type Paycheck, paychecks } from '../paycheck';
import { journalOf, type Payroll, payrollName, payrolls } from '../payroll';
import { PayrollCommand } from '../payroll-input';
import { loadPayDate } from '../run/load-setting';

export abstract class CorrectionCommand extends PayrollCommand {
  @Input(required('Employee', employeeNumber))
  readonly employee!: string;

  @Input(optional('Adj Nbr', types.wholeNumber(0, 9999), 'which one, if the employee has several on the pay date'))
  readonly adjNbr?: number;

  @Input(required('Reason', REASON, 'why, for the audit trail'))
  override readonly reason: string = '';
}

/** The check or void to be corrected, and what stands around it. */
export interface Correction {
  readonly subject: Paycheck;
  readonly history: readonly Paycheck[];
  readonly payroll: Payroll;
  readonly trsMonth: readonly TrsMonth[];
  readonly whereabouts: Whereabouts;
  readonly accounts: Lookup<Account>;
}

export async function loadCorrection(
  command: CorrectionCommand,
  which: 'standing' | 'void',
  snapshot: Snapshot,
): Promise<Correction> {
  const { payDate, frequency, employee } = command;
  await loadPayDate(snapshot, command);
  const history = await snapshot.find(paychecks, { payDate, frequency, employee });
  const subject = pick(command, history, which);
  return {
    subject,
    history,
    payroll: present(await snapshot.get(payrolls, payDate, frequency, subject.calculatedIn), "the paycheck's payroll"),
    trsMonth: await snapshot.find(trsMonths, { month: subject.periods.trsMonth, employee }),
    whereabouts: await loadWhereabouts(snapshot, subject),
    accounts: await Lookup.load(snapshot, accounts),
  };
}

function pick(command: CorrectionCommand, history: readonly Paycheck[], which: 'standing' | 'void'): Paycheck {
  const { employee, adjNbr } = command;
  const where = `in the ${payrollName(command)}`;
  if (!history.some((check) => (adjNbr ?? check.adjNbr) === check.adjNbr)) {
    const what = adjNbr === undefined ? 'paycheck' : `Adj Nbr ${adjNbr}`;
    throw new Refusal('NO_SUCH_CHECK', `Employee ${employee} has no ${what} ${where}. See the check register.`);
  }
  // A void may be named by its own Adj Nbr, or by that of the check it voided.
  const [found, another] = lastOfTheirLine(history, which).filter(
    (check) => adjNbr === undefined || check.adjNbr === adjNbr || (which === 'void' && check.follows === adjNbr),
  );
  if (!found && which === 'standing') {
    throw new Refusal(
      'CHECK_ALREADY_VOID',
      `The paycheck of employee ${employee} ${where} is void already. Reissue it to pay it again.`,
    );
  }
  if (!found)
    throw new Refusal(
      'CHECK_NOT_VOID',
      `Employee ${employee} has no void left to reissue ${where}. Void the paycheck first.`,
    );
  if (another) {
    const choices = `Add --adj-nbr ${found.adjNbr} or --adj-nbr ${another.adjNbr}.`;
    throw new Refusal('WHICH_CHECK', `Employee ${employee} has more than one ${where}. ${choices}`);
  }
  return found;
}

/** What goes with a void or a plain reissue: the month's TRS charges put right, and the journals, all at the check's own rates. */
export function aftermath(
  check: Paycheck,
  { payroll, trsMonth, accounts }: Correction,
  description: string,
): { events: LedgerEvent[]; notices: Notice[] } {
  const { employee, periods } = check;
  const lines = trueUp(trsMonth, check.lines, check.trs, payroll.rates.trs);
  const truedUp: Posting[] = lines.length > 0 ? [{ employee, periods, lines }] : [];
  const journal = journalOf(check, check.postedIn, description);
  const books = prepareJournals([check, ...truedUp], journal, periods.trsMonth, {
    clearing: payroll.clearing,
    accounts,
  });
  return {
    events: [...truedUp.map((posting) => TrsChargesTruedUp.of(posting)), ...books.events],
    notices: books.notices,
  };
}

import { type PayDate, periodsOf } from '@pecan/district';
import { counted, type IsoDate, present, printedDate, Refusal } from '@pecan/kernel';
import { type Given, noticesRaised } from '@pecan/ledger';
import {
  bankFiles,
  lastOfTheirLine,
  loadUnlisted,
  paychecks,
  type Payroll,
  payrollName,
  payrolls,
  TRANSMITTALS,
  unsentChecks,
} from '@pecan/payroll';
import { draftWarnings, loadRates } from '@pecan/rates';
import type { Snapshot } from '@pecan/read-store';

/** Something to see to, and the command that does. */
export interface Attention {
  readonly code: string;
  readonly message: string;
  readonly isUrgent?: boolean;
  readonly command?: string;
  readonly given?: Given;
}

/** What is never to be done, like the reissue of some voids, stops asking once this many pay dates have followed. */
const DATES_BACK = 3;

/** The employees whom a run failed to pay, and who have neither been paid since nor had their transmittals removed. */
async function stillUnpaid(pay: Snapshot, runs: readonly Payroll[]): Promise<Attention[]> {
  const found: Attention[] = [];
  for (const [run, own] of Map.groupBy(runs, (payroll) => payroll.run)) {
    const { payDate, frequency } = present(own[0], 'a run');
    const failures = await pay.find(noticesRaised, { commit: own.map(({ commit }) => commit), level: 'failure' });
    const unpaid = new Set<string>();
    for (const { employee = '', code } of failures) {
      const where = { payDate, employee };
      const waiting = await Promise.all(TRANSMITTALS.map((table) => pay.find(table, where)));
      const isSettled =
        (code === 'INACTIVE' && waiting.flat().length === 0) ||
        (await pay.find(paychecks, { ...where, frequency, run })).length > 0;
      if (!isSettled) unpaid.add(employee);
    }
    const message = `The ${payrollName({ payDate, frequency }, run)} left ${counted(unpaid.size, 'employee')} unpaid.`;
    const given = { frequency, payDate, unpaid: true, [run]: true };
    if (unpaid.size > 0) found.push({ code: 'UNPAID', message, isUrgent: true, command: 'payroll run', given });
  }
  return found;
}

async function afterPosting(pay: Snapshot, last: Payroll): Promise<Attention[]> {
  const { payDate, frequency } = last;
  const given = { frequency, payDate };
  const later = await pay.find(paychecks, { ...given, adjNbr: { from: 1 } });
  const files = await pay.find(bankFiles, given);
  // The usual case needs no look at each paycheck.
  if (later.length === 0 && files.some(({ withdrawn, commit }) => !withdrawn && commit > last.commit)) return [];
  const unsent = (await unsentChecks(pay, given)).length;
  const message = `The ${payrollName(given)} has ${counted(unsent, 'paycheck')} by deposit in no bank file.`;
  const found: Attention[] =
    unsent > 0 ? [{ code: 'NO_BANK_FILE', message, isUrgent: true, command: 'payroll ach', given }] : [];
  if (last.paymentMethod === 'deposit' && (await loadUnlisted(pay, given)).shares.length > 0) {
    const message = `The ${payrollName(given)} has deposits that are on no bank's list.`;
    found.push({ code: 'NO_BANK_LIST', message, isUrgent: true, command: 'payroll bank-list', given });
  }
  for (const [employee, history] of Map.groupBy(later, (check) => check.employee)) {
    for (const { name, adjNbr } of lastOfTheirLine(history, 'void')) {
      const message = `The paycheck of ${name} for ${printedDate(payDate)} is void, and not reissued.`;
      found.push({ code: 'NOT_REISSUED', message, command: 'payroll reissue', given: { ...given, employee, adjNbr } });
    }
  }
  return found;
}

/** What each frequency's last payrolls leave to do. It may read their paychecks, so ask through `Snapshot.remember`. */
export async function afterPayrolls(pay: Snapshot): Promise<Attention[]> {
  const found: Attention[] = [];
  for (const own of Map.groupBy(await pay.find(payrolls), (payroll) => payroll.frequency).values()) {
    for (const runs of [...Map.groupBy(own, (run) => run.payDate).values()].slice(-DATES_BACK))
      found.push(...(await stillUnpaid(pay, runs)), ...(await afterPosting(pay, present(runs.at(-1), 'a run'))));
  }
  return found;
}

export async function beforeRunning(snapshot: Snapshot, next: PayDate, today: IsoDate): Promise<Attention[]> {
  const { frequency, payDate } = next;
  const late = {
    code: 'OVERDUE',
    message: `The ${payrollName(next)} is past its date, and not posted.`,
    isUrgent: true,
  };
  const found: Attention[] =
    payDate < today ? [{ ...late, command: 'payroll run', given: { frequency, payDate } }] : [];
  const { calendarYear, trsYear } = periodsOf(next);
  try {
    const drafts = draftWarnings(await loadRates(snapshot, calendarYear, trsYear));
    return [...found, ...drafts.map(({ code, message }) => ({ code, message }))];
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const message = `There are no rates yet for the ${payrollName(next)}. Import that year's tax and TRS tables.`;
    return [...found, { code: error.code, message, isUrgent: true, command: 'import' }];
  }
}

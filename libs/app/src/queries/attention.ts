import { type PayDate, periodsOf } from '@pecan/district';
import { counted, distinct, groupBy, indexBy, type IsoDate, printedDate, Refusal } from '@pecan/kernel';
import type { Given } from '@pecan/ledger';
import { lastOfTheirLine, paychecks, type Payroll, payrollName, payrolls, unsentChecks } from '@pecan/payroll';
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

/** A void that is never to be reissued stops asking for attention once this many pay dates have followed. */
const DATES_BACK = 3;

async function afterPosting(pay: Snapshot, payroll: Payroll): Promise<Attention[]> {
  const { payDate, frequency, failures } = payroll;
  const given = { frequency, payDate };
  const name = payrollName(payroll, payroll.run);
  const found: Attention[] = [];
  if (failures > 0) {
    const message = `The ${name} left ${counted(failures, 'employee')} unpaid.`;
    found.push({ code: 'UNPAID', message, isUrgent: true, command: 'payroll run', given: { ...given, unpaid: true } });
  }
  const unsent = (await unsentChecks(pay, given)).length;
  if (unsent > 0) {
    const message = `The ${name} has ${counted(unsent, 'deposit')} in no bank file.`;
    found.push({ code: 'NO_BANK_FILE', message, isUrgent: true, command: 'payroll ach', given });
  }
  for (const employee of distinct(
    (await pay.find(paychecks, { ...given, action: 'Void' })).map((one) => one.employee),
  )) {
    for (const { name: whose, adjNbr } of lastOfTheirLine(await pay.find(paychecks, { ...given, employee }), 'void')) {
      const message = `The paycheck of ${whose} for ${printedDate(payDate)} is void, and not reissued.`;
      found.push({ code: 'NOT_REISSUED', message, command: 'payroll reissue', given: { ...given, employee, adjNbr } });
    }
  }
  return found;
}

/** What each frequency's last payrolls leave to do. It reads their paychecks, so ask through `Snapshot.remember`. */
export async function afterPayrolls(pay: Snapshot): Promise<Attention[]> {
  const found: Attention[] = [];
  for (const runs of groupBy(await pay.find(payrolls), (payroll) => payroll.frequency).values()) {
    const lastOfEachDate = [...indexBy(runs, (run) => run.payDate).values()].slice(-DATES_BACK);
    for (const payroll of lastOfEachDate) {
      const { payDate, frequency } = payroll;
      const corrected = await pay.find(paychecks, { payDate, frequency, adjNbr: { from: 1 } }, { limit: 1 });
      if (payroll === lastOfEachDate.at(-1) || corrected.length > 0) found.push(...(await afterPosting(pay, payroll)));
    }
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

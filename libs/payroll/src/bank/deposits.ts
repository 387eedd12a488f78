import { indexBy, type Notice, Refusal, warning } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import { bankAccounts } from '@pecan/staff';
import { lastOfTheirLine, type Paycheck, paychecks } from '../paycheck';
import { type PayrollKey, payrollName, payrolls } from '../payroll';
import { loadPayDate } from '../run/load-setting';
import { type BankFile, bankFiles, fileHolding, goesByAch } from './bank-file';
import { isSameAccount } from './prenotes';

export async function refuseUnposted(snapshot: Snapshot, { payDate, frequency }: PayrollKey): Promise<void> {
  await loadPayDate(snapshot, { payDate, frequency });
  if ((await snapshot.find(payrolls, { payDate, frequency })).length === 0)
    throw new Refusal('NOT_POSTED', `The ${payrollName({ payDate, frequency })} is not posted. Post it first.`);
}

export async function standingChecks(
  snapshot: Snapshot,
  { payDate, frequency }: PayrollKey,
  employee?: readonly string[],
): Promise<Paycheck[]> {
  const found = await snapshot.find(paychecks, { payDate, frequency, employee });
  return [...Map.groupBy(found, (check) => check.employee).values()].flatMap((own) => lastOfTheirLine(own, 'standing'));
}

/** The paychecks by EFT that are not void and are in no bank file. */
export async function unsentChecks(snapshot: Snapshot, payroll: PayrollKey): Promise<Paycheck[]> {
  const files = await snapshot.find(bankFiles, { payDate: payroll.payDate, frequency: payroll.frequency });
  return (await standingChecks(snapshot, payroll)).filter((check) => goesByAch(check) && !fileHolding(check, files));
}

/** A paycheck, and the file in which it went to the bank. */
export interface Sent {
  readonly check: Paycheck;
  readonly file: BankFile;
}

export async function voidedAfterSending(snapshot: Snapshot, { payDate, frequency }: PayrollKey): Promise<Sent[]> {
  const files = await snapshot.find(bankFiles, { payDate, frequency });
  const found = [];
  for (const voided of await snapshot.find(paychecks, { payDate, frequency, action: 'Void' })) {
    const check = await snapshot.get(paychecks, payDate, frequency, voided.employee, voided.follows ?? 0);
    const file = check && fileHolding(check, files);
    if (file && file.commit < voided.postedIn) found.push({ check, file });
  }
  return found;
}

/** A deposit goes to the account that was on file when it was posted, which may since have been corrected. */
export async function changedAccountWarnings(
  snapshot: Snapshot,
  checks: readonly Pick<Paycheck, 'employee' | 'deposits'>[],
): Promise<Notice[]> {
  const banks = indexBy(await snapshot.find(bankAccounts), (bank) => bank.employee);
  const message =
    'This deposit goes to an account that is no longer on file. To use the new one, undo this file, then void and reissue.';
  return checks
    .filter(({ employee, deposits = [] }) =>
      deposits.some((sent) => !banks.get(employee)?.rows.some((row) => isSameAccount(row, sent))),
    )
    .map(({ employee }) => warning('BANK_ACCOUNT_CHANGED', message, employee));
}

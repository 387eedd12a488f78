import { groupBy, indexBy, type Notice, warning } from '@pecan/kernel';
import type { Sealed } from '@pecan/ledger';
import type { Snapshot } from '@pecan/read-store';
import { bankAccounts } from '@pecan/staff';
import { lastOfTheirLine, type Paycheck, paychecks } from '../paycheck';
import type { PayrollKey } from '../payroll';
import { bankFiles, fileHolding } from './bank-file';
import type { Credit } from './nacha';

async function standingChecks(snapshot: Snapshot, { payDate, frequency }: PayrollKey): Promise<Paycheck[]> {
  const histories = groupBy(await snapshot.find(paychecks, { payDate, frequency }), (check) => check.employee);
  return [...histories.values()].flatMap((history) => lastOfTheirLine(history, 'standing'));
}

/** The paychecks by deposit that are not void and are in no bank file. */
export async function unsentChecks(snapshot: Snapshot, payroll: PayrollKey): Promise<Paycheck[]> {
  const files = await snapshot.find(bankFiles, { payDate: payroll.payDate, frequency: payroll.frequency });
  return (await standingChecks(snapshot, payroll)).filter((check) => check.deposits && !fileHolding(check, files));
}

/** The employees whose deposit went into a bank file and has been voided since, with the commit of that file. */
export async function voidedAfterSending(
  snapshot: Snapshot,
  { payDate, frequency }: PayrollKey,
): Promise<{ employee: string; file: number }[]> {
  const files = await snapshot.find(bankFiles, { payDate, frequency });
  const found = [];
  for (const voided of await snapshot.find(paychecks, { payDate, frequency, action: 'Void' })) {
    const check = await snapshot.get(paychecks, payDate, frequency, voided.employee, voided.follows ?? 0);
    const file = check && fileHolding(check, files);
    if (file && file.commit < voided.postedIn) found.push({ employee: voided.employee, file: file.commit });
  }
  return found;
}

export function creditsOf(checks: readonly Paycheck[], open: (sealed: Sealed) => string): Credit[] {
  return checks.flatMap(({ employee, name, deposits = [] }) =>
    deposits.map(({ routing, number, type, cents }) => ({
      employee,
      name: name.replace(',', ''),
      routing,
      account: open(number),
      type,
      cents,
    })),
  );
}

/** A deposit goes to the account that was on file when it was posted, which may since have been corrected. */
export async function changedAccountWarnings(snapshot: Snapshot, checks: readonly Paycheck[]): Promise<Notice[]> {
  const banks = indexBy(await snapshot.find(bankAccounts), (bank) => bank.employee);
  const message =
    'This deposit goes to an account that is no longer on file. To use the new one, undo this file, then void and reissue.';
  return checks
    .filter(({ employee, deposits = [] }) =>
      deposits.some(
        (sent) =>
          !banks
            .get(employee)
            ?.rows.some((row) => row.number === sent.number && row.routing === sent.routing && row.type === sent.type),
      ),
    )
    .map(({ employee }) => warning('BANK_ACCOUNT_CHANGED', message, employee));
}

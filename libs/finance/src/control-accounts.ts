import {
  type AccountCode,
  accountParts,
  type Cents,
  type Notice,
  printedAccount,
  printedMoney,
  sumOf,
  warning,
} from '@pecan/kernel';
import type { Snapshot, Where } from '@pecan/read-store';
import { combined, type Entry } from './journal';
import { generalLedger, pendingEntries } from './ledger-entries';

const objectOf = (account: AccountCode): string => accountParts(account).object;

/** What is owed for a payroll, what is accrued, and payroll expense but for TRS on-behalf, which no paycheck holds. */
export const isControl = (account: AccountCode): boolean => /^(215|2161|2211|61(?!44))/.test(objectOf(account));

export const controlled = (entries: readonly Entry[]): Entry[] => entries.filter(([account]) => isControl(account));

/** Pecan writes no check to the IRS or to TRS, so paying them is a manual journal: liabilities debited, cash credited. */
export const isRemittance = (entries: readonly Entry[]): boolean =>
  sumOf(entries, ([account, cents]) => (objectOf(account).startsWith('11') ? cents : 0)) < 0 &&
  controlled(entries).every(([account, cents]) => cents > 0 && objectOf(account).startsWith('215'));

/** Debits less credits by account, in the ledger and in pending journals. */
export async function loadHeld(snapshot: Snapshot, where: Where): Promise<Map<AccountCode, Cents>> {
  const entries: Entry[] = [];
  for (const collection of [generalLedger, pendingEntries])
    for (const { by, sums } of await snapshot.sum(collection, { where, by: ['account'], sum: ['cents'] }))
      entries.push([String(by[0]), sums[0] ?? 0]);
  return new Map(combined(entries));
}

/** What a remittance pays beyond what each account owes. */
export function overpaidBy(entries: readonly Entry[], held: ReadonlyMap<AccountCode, Cents>): Entry[] {
  return (isRemittance(entries) ? controlled(entries) : [])
    .map(([account, cents]): Entry => [account, cents + Math.min(0, held.get(account) ?? 0)])
    .filter(([, cents]) => cents > 0);
}

/** Says now what the reconciliation would say later. */
export function controlNotices(entries: readonly Entry[], overpaid: readonly Entry[]): Notice[] {
  const accounts = isRemittance(entries) ? [] : controlled(entries).map(([account]) => printedAccount(account));
  const touched = warning(
    'CONTROL_ACCOUNT',
    `The reconciliation holds ${accounts.join(', ')} against the paychecks. If none is behind this journal, as with an opening balance or an insurer's bill, enter it as Outside Payroll.`,
  );
  return [
    ...(accounts.length > 0 ? [touched] : []),
    ...overpaid.map(([account, cents]) =>
      warning(
        'MORE_THAN_OWED',
        `This pays ${printedMoney(cents)} more than ${printedAccount(account)} owes. Check that it has not been entered before.`,
      ),
    ),
  ];
}

import {
  type AccountCode,
  type Cents,
  type Notice,
  objectOf,
  printedAccount,
  printedMoney,
  warning,
} from '@pecan/kernel';
import { centsIn, type Entry } from './journal';

/** What is owed for a payroll, what is accrued, and payroll expense but for TRS on-behalf, which no paycheck holds. */
export const isControl = (account: AccountCode): boolean => /^(215|2161|2211|61(?!44))/.test(objectOf(account));

export const controlled = (entries: readonly Entry[]): Entry[] => entries.filter(([account]) => isControl(account));

/** Pecan writes no check to the IRS or to TRS, so paying them is a manual journal: liabilities debited, cash credited. */
export const isRemittance = (entries: readonly Entry[]): boolean =>
  centsIn(entries, /^11/) < 0 &&
  controlled(entries).every(([account, cents]) => cents > 0 && objectOf(account).startsWith('215'));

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

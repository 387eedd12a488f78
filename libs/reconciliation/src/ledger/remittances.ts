import { combined, type Entry } from '@pecan/finance';
import { type AccountCode, addTo, type Cents } from '@pecan/kernel';
import type { Allowance } from '../comparison';

/** A manual journal that pays what was withheld, and how much of it was not owed when it was entered. */
interface Remittance extends Omit<Allowance, 'what'> {
  readonly overpaid: readonly Entry[];
}

/**
 * What counts of the remittances, as open items. Those that paid what was owed are one item, so that any other stands
 * out: later withholding covers a deposit that was entered twice, and the balances alone would then hide it.
 */
export function remittedWithin(remittances: readonly Remittance[], limits: Map<AccountCode, Cents>): Allowance[] {
  const counted = (entries: readonly Entry[]): Entry[] =>
    entries.map(([account, cents]) => {
      const within = Math.min(cents, limits.get(account) ?? 0);
      addTo(limits, account, -within);
      return [account, within];
    });
  const owed = combined(
    remittances.flatMap(({ entries, overpaid }) => [
      ...entries,
      ...overpaid.map(([account, cents]): Entry => [account, -cents]),
    ]),
  );
  const lastTo = (account: AccountCode): number | undefined =>
    remittances.findLast(({ entries }) => entries.some(([own]) => own === account))?.commit;
  const byLast = Map.groupBy(counted(owed), ([account]) => lastTo(account));
  return [
    ...[...byLast].map(([commit, entries]) => ({ what: 'Remitted by manual journal, to date', commit, entries })),
    ...remittances.map(({ commit, overpaid }) => ({
      what: 'Remitted beyond what was then owed: check that it is not entered twice',
      commit,
      entries: counted(overpaid),
    })),
  ];
}

import type { Account } from '@pecan/district';
import { counted, fundOf, printedAccount, printedMoney, type Problem, Refusal } from '@pecan/kernel';
import type { Lookup } from '@pecan/records';
import { debitsOf, type Entries, type Entry, MANUAL, opposite } from './journal';

/** Pay has been paid whatever became of its accounts, so only a manual journal is stopped by an inactive one. */
export function refuseBadAccounts(journals: readonly Entries[], chart: Lookup<Account>): void {
  const unknown: Problem[] = [];
  const inactive: Problem[] = [];
  for (const { journal, entries } of journals) {
    for (const account of new Set(entries.map(([own]) => own))) {
      const found = chart.get(account);
      const place = printedAccount(account);
      if (!found)
        unknown.push({ place, message: 'It is not in the chart of accounts. Correct it, or add it to accounts.csv.' });
      else if (!found.active && journal.source === MANUAL)
        inactive.push({ place, message: 'It is inactive. Use another, or make it active in accounts.csv.' });
    }
  }
  const refusal = (code: 'UNKNOWN_ACCOUNT' | 'ACCOUNT_INACTIVE', kind: string, own: readonly Problem[]): Refusal =>
    new Refusal(code, `The journal uses ${counted(own.length, `${kind} account`)}. Nothing was written.`, [
      ...unknown,
      ...inactive,
    ]);
  if (unknown.length > 0) throw refusal('UNKNOWN_ACCOUNT', 'unknown', unknown);
  if (inactive.length > 0) throw refusal('ACCOUNT_INACTIVE', 'inactive', inactive);
}

function imbalanceOf(entries: readonly Entry[]): string | undefined {
  const [debits, credits] = [debitsOf(entries), debitsOf(opposite(entries))];
  if (debits === credits) return undefined;
  return `Debits are ${printedMoney(debits)} and credits ${printedMoney(credits)}, which is ${printedMoney(Math.abs(debits - credits))} apart.`;
}

export function refuseUnbalanced(entries: readonly Entry[]): void {
  const funds = [...Map.groupBy(entries, ([account]) => fundOf(account))].flatMap(([fund, own]) => {
    const message = imbalanceOf(own);
    return message ? { place: `Fund ${fund}`, message } : [];
  });
  if (funds.length === 0) return;
  const overall = imbalanceOf(entries);
  throw new Refusal(
    'JOURNAL_UNBALANCED',
    overall
      ? `The journal does not balance. ${overall} Correct the amounts.`
      : 'The journal balances in all, but each fund must balance by itself. Add due-to and due-from lines, or cash lines, for these funds.',
    funds,
  );
}

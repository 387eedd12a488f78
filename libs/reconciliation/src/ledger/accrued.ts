import { type Clearing, combined, entriesFor, type Entry } from '@pecan/finance';
import { type AccountCode, objectOf } from '@pecan/kernel';
import { ACCRUALS, contractsToDate, type Kind, type Line, type Tally } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';

/** For lines that move no cash, or whose clearing fund is not compared. */
export const NO_FUND: Clearing = { fund: '000', fiscalYear: '0', cashObject: '1110' };

export const isAccrued = (account: AccountCode): boolean => /^(2161|2211)/.test(objectOf(account));

/** One line for each account and kind. */
export function linesByAccount(tallies: readonly Tally[], kinds: readonly Kind[]): Line[] {
  return kinds.flatMap((kind) =>
    combined(
      tallies.flatMap(({ byAccount = {} }) =>
        Object.entries(byAccount).map(([account, totals]): Entry => [account, totals[kind] ?? 0]),
      ),
    ).map(([account, amount]) => ({ kind, account, amount })),
  );
}

/** What the contracts hold accrued, as the ledger should have it in 2161 and 2211. */
export async function accruedOnContracts(snapshot: Snapshot): Promise<Entry[]> {
  const lines: Line[][] = [];
  for (const { by: year } of await snapshot.sum(contractsToDate, { by: ['year'], sum: [] }))
    lines.push(linesByAccount(await snapshot.find(contractsToDate, { year }), ACCRUALS));
  return entriesFor(lines.flat(), NO_FUND).filter(([account]) => isAccrued(account));
}

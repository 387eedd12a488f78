import { accounts } from '@pecan/district';
import { type AccountCode, accountParts, yearsOn } from '@pecan/kernel';
import { loadTimelines, plannedOf } from '@pecan/plan';
import { keyText, type Snapshot } from '@pecan/read-store';
import { Lookup, type Table } from '@pecan/records';
import { type Distribution, distributions, extraDuties, type ExtraDuty } from '@pecan/staff';
import { digitOf } from './fiscal-year';

/** A planned record that waited for the fiscal year, unless the one in force was changed later. That change holds. */
async function latest<R extends object>(
  snapshot: Snapshot,
  table: Table<R>,
  schoolYear: number,
  waiting: readonly R[],
  turned: (record: R) => R,
): Promise<R[]> {
  if (waiting.length === 0) return [];
  const plan = await loadTimelines(snapshot, plannedOf(table), { schoolYear });
  const current = await loadTimelines(snapshot, table, { schoolYear });
  return waiting.flatMap((record) => {
    const key = keyText(table.keyOf(record));
    const held = current.get(key);
    const isChanged = held && held.changedIn > Math.max(held.addedIn, plan.get(key)?.changedIn ?? 0);
    return isChanged ? (held.now ? turned(held.now) : []) : record;
  });
}

/** The new fiscal year's distributions and extra duty, for those who were paid from the old year's in the summer. */
export async function inNewFiscalYear(
  snapshot: Snapshot,
  year: number,
  shares: readonly Distribution[],
  duties: readonly ExtraDuty[],
): Promise<{ shares: Distribution[]; duties: ExtraDuty[] }> {
  const chart = await Lookup.load(snapshot, accounts);
  const turned = (account: AccountCode): AccountCode =>
    accountParts(account).fiscalYear === digitOf(year - 1) && chart.get(yearsOn(account, 1))?.active
      ? yearsOn(account, 1)
      : account;
  return {
    shares: await latest(snapshot, distributions, year, shares, (record) => ({
      ...record,
      rows: record.rows.map((row) => ({ ...row, account: turned(row.account) })),
    })),
    duties: await latest(snapshot, extraDuties, year, duties, (duty) => ({
      ...duty,
      account: duty.account && turned(duty.account),
    })),
  };
}

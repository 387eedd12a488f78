import { combined, type Entry, generalLedger, pendingEntries } from '@pecan/finance';
import type { Snapshot, Where } from '@pecan/read-store';

/** The ledger's balances under each value of a field. A pending journal counts: it is listed as an open item. */
export async function balancesBy(snapshot: Snapshot, field: string, where?: Where): Promise<Map<string, Entry[]>> {
  const found = new Map<string, Entry[]>();
  for (const collection of [generalLedger, pendingEntries]) {
    for (const { by, sums } of await snapshot.sum(collection, { where, by: [field, 'account'], sum: ['cents'] })) {
      const name = String(by[0] ?? '');
      const entries = found.get(name) ?? [];
      entries.push([String(by[1]), sums[0] ?? 0]);
      found.set(name, entries);
    }
  }
  return new Map([...found].map(([name, entries]) => [name, combined(entries)]));
}

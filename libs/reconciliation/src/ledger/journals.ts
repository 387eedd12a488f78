import {
  combined,
  debitsOf,
  deletedEntries,
  type Entries,
  entriesIn,
  type Entry,
  generalLedger,
  type Journal,
  journalsIn,
  pendingEntries,
  vouchers,
} from '@pecan/finance';
import { type AccountCode, indexBy } from '@pecan/kernel';
import type { Collection, Condition, Snapshot } from '@pecan/read-store';
import { type Measure, type OpenItem, type Place, Sides } from '../comparison';
import { lastPostings } from '../last-postings';
import { loadByHand } from './by-hand';

async function itemsOf(
  snapshot: Snapshot,
  collection: Collection,
  journals: readonly Entries[],
  what: string,
): Promise<OpenItem[]> {
  const commitOf = await lastPostings(snapshot, collection, { journalId: journals.map(({ journal }) => journal.id) });
  return journals.map(({ journal, entries }) => ({
    what: `${what}: ${journal.description}`,
    commit: Math.max(...entries.map(([account]) => commitOf([journal.id, account]) ?? 0)) || undefined,
    cents: -debitsOf(entries),
  }));
}

/**
 * Holds the entries that some postings call for against their journals, account by account. An account that `placeOf`
 * leaves without a place is not compared.
 */
export async function measureJournals(
  snapshot: Snapshot,
  journalId: Condition,
  due: readonly Entry[],
  placeOf?: (account: AccountCode) => Place | undefined,
): Promise<Measure> {
  const voucher = (await snapshot.find(vouchers, { journalId })).map((state) => state.voucher);
  const interfaced = await entriesIn(snapshot, generalLedger, { voucher });
  const pending = journalsIn(await snapshot.find(pendingEntries, { journalId }));
  const deleted = journalsIn(await snapshot.find(deletedEntries, { journalId }));
  const madeUp = deleted.length > 0 ? deleted.filter((await loadByHand(snapshot)).makesUpFor) : [];
  const held = combined([...interfaced, ...[...pending, ...madeUp].flatMap(({ entries }) => entries)]);

  return {
    first: debitsOf(combined(due)),
    open: debitsOf(interfaced) - debitsOf(held),
    second: debitsOf(interfaced),
    gaps: new Sides().addEntries('first', due, placeOf).addEntries('second', held, placeOf).gaps(),
    openItems: [
      ...(await itemsOf(snapshot, pendingEntries, pending, 'Not yet interfaced')),
      ...(await itemsOf(snapshot, deletedEntries, madeUp, 'Deleted, and made up for by manual journal')),
    ],
  };
}

/** Every journal that is pending, deleted or in the ledger. */
export async function loadJournals(snapshot: Snapshot): Promise<Journal[]> {
  const found: { readonly journal: Journal }[] = [];
  for (const { voucher } of await snapshot.find(vouchers))
    found.push(...(await snapshot.find(generalLedger, { voucher }, { limit: 1 })));
  for (const collection of [pendingEntries, deletedEntries])
    for (const { by } of await snapshot.sum(collection, { by: ['journalId'], sum: [] }))
      found.push(...(await snapshot.find(collection, { journalId: by }, { limit: 1 })));
  return [...indexBy(found, ({ journal }) => journal.id).values()].map(({ journal }) => journal);
}

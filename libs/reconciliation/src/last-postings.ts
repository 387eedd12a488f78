import { distinct } from '@pecan/kernel';
import { commitEntries } from '@pecan/ledger';
import { type Collection, type Key, keyText, type Snapshot, type Where } from '@pecan/read-store';

/** The last commit that wrote each key and still stands. An undo is no posting, so it is passed over. */
export async function lastPostings(
  snapshot: Snapshot,
  collection: Collection,
  where: Where = {},
): Promise<(key: Key) => number | undefined> {
  const versions = await snapshot.history(collection, where);
  const entries = await snapshot.find(commitEntries, { number: distinct(versions.map(({ since }) => since)) });
  const standing = new Set(entries.filter((one) => !one.undoneBy && one.undoes.length === 0).map((one) => one.number));
  const last = new Map(
    versions.filter(({ since }) => standing.has(since)).map(({ key, since }) => [keyText(key), since]),
  );
  return (key) => last.get(keyText(key));
}

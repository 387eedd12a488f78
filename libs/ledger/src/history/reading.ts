import { present } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import { type Commit, ORIGIN } from '../commit';
import type { Ledger } from '../ledger';
import { commitEntries } from './commit-index';

/** The commits from that number up to the snapshot, checked against the hash of the one before. */
export async function* commitsFrom(number: number, snapshot: Snapshot, ledger: Ledger): AsyncIterable<Commit> {
  const before = number === 1 ? ORIGIN : await snapshot.get(commitEntries, number - 1);
  yield* ledger.commitsAfter(present(before, `commit ${number - 1}`), snapshot.commit);
}

export async function commitNumbered(number: number, snapshot: Snapshot, ledger: Ledger): Promise<Commit> {
  for await (const commit of commitsFrom(number, snapshot, ledger)) return commit;
  throw new Error(`Commit ${number} is not in the log.`);
}

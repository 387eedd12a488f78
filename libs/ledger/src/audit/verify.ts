import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { counted, type Problem, Refusal, reportProgress } from '@pecan/kernel';
import { type Collection, type Snapshot, SqliteReadStore, type Version } from '@pecan/read-store';
import { checkedChain } from '../commit';
import { commitEntries } from '../history/commit-index';
import { Ledger } from '../ledger';
import { checkChain, witnessed } from './chain-check';
import type { Seal } from './seal';

export interface Verification {
  readonly commits: number;
  readonly events: number;
  readonly documents: number;
  readonly head?: string;
}

/** Replays the log into a scratch store, checks its chain, and compares every version of every document. */
export async function verify(ledger: Ledger, seals: readonly Seal[] = []): Promise<Verification> {
  const witness = await witnessed(ledger);
  const folder = mkdtempSync(join(tmpdir(), 'pecan-verify-'));
  const scratch = new SqliteReadStore(join(folder, 'replay.sqlite'));
  try {
    const replay = new Ledger(ledger.log, scratch, ledger.catalogue, ledger.projections);
    // A replay checks every hash on its way. Only if it fails is the log read again, to say where the fault began.
    const chain = await replay
      .read((replayed) => replayed.find(commitEntries))
      .catch(async (error: unknown) => {
        await checkChain(checkedChain(ledger.log.read(1)), witness, seals);
        throw error;
      });
    await checkChain(chain, witness, seals);

    return await replay.read((replayed) =>
      ledger.read(async (live) => {
        const problems: Problem[] = [];
        let documents = 0;
        for (const [done, collection] of ledger.collections.entries()) {
          reportProgress('Comparing the projections', done, ledger.collections.length);
          const expected = scratch.versions(replayed.moment, collection);
          const found = await compare(expected, ledger.store.versions(live.asOf(replayed.commit).moment, collection));
          documents += found.same;
          if (found.difference) problems.push(problemWith(collection, found.difference));
        }
        if (problems.length > 0) {
          const cause = `The log is whole, but a replay of it differs from ${counted(problems.length, 'projection')}.`;
          throw new Refusal('PROJECTION_DIFFERS', `${cause} Find out why, then run pecan rebuild.`, problems);
        }
        return { ...(await extentOf(replayed)), documents };
      }),
    );
  } finally {
    await scratch.close();
    rmSync(folder, { recursive: true, force: true });
  }
}

async function extentOf(snapshot: Snapshot): Promise<Omit<Verification, 'documents'>> {
  const [all] = await snapshot.sum(commitEntries, { by: [], sum: ['eventCount'] });
  const head = await snapshot.get(commitEntries, snapshot.commit);
  return { commits: snapshot.commit, events: all?.sums[0] ?? 0, head: head?.hash };
}

interface Difference {
  readonly expected?: Version;
  readonly actual?: Version;
}

const placeOf = (version: Version): string => `${version.key.join(' ')} as of commit ${version.since}`;
const partsOf = (version?: Version): unknown[] => [version?.key, version?.since, version?.document];

// The order of a document's fields means nothing, and may differ between releases. Text is quicker to compare.
const isSame = (one: unknown, other: unknown): boolean =>
  JSON.stringify(one) === JSON.stringify(other) || isDeepStrictEqual(one, other);

async function compare(
  replayed: AsyncIterable<Version>,
  stored: AsyncIterable<Version>,
): Promise<{ same: number; difference?: Difference }> {
  const expectations = replayed[Symbol.asyncIterator]();
  const next = async (): Promise<Version | undefined> => (await expectations.next()).value as Version | undefined;
  let same = 0;
  for await (const actual of stored) {
    const expected = await next();
    if (!isSame(partsOf(expected), partsOf(actual))) return { same, difference: { expected, actual } };
    same++;
  }
  const expected = await next();
  return { same, difference: expected && { expected } };
}

function problemWith({ name }: Collection, { expected, actual }: Difference): Problem {
  const [wanted, found] = [expected, actual].map((version) => (version ? placeOf(version) : 'nothing more'));
  const message =
    wanted === found
      ? `${String(found)} has been edited.`
      : `It holds ${String(found)} where the log gives ${String(wanted)}.`;
  return { place: name, message };
}

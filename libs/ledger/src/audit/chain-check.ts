import { reportProgress } from '@pecan/kernel';
import { Snapshot } from '@pecan/read-store';
import { BrokenChain, type Head } from '../commit';
import { commitEntries } from '../history/commit-index';
import type { Ledger } from '../ledger';
import { checkSeals, type Seal } from './seal';

interface Witness {
  readonly head?: Head;
  readonly hashes: ReadonlyMap<number, string>;
}

/** The hashes that the projections saw go by. They are a witness only: they may be the ones that were edited. */
export async function witnessed(ledger: Ledger): Promise<Witness> {
  try {
    const checkpoint = await ledger.store.checkpoint();
    if (!checkpoint || checkpoint.commit === 0) return { hashes: new Map() };
    const entries = await new Snapshot(ledger.store, checkpoint).find(commitEntries);
    return {
      head: { number: checkpoint.commit, hash: checkpoint.hash },
      hashes: new Map(entries.map((entry) => [entry.number, entry.hash])),
    };
  } catch {
    // The log can be checked alone. Whatever ails the read store comes up when it is compared.
    return { hashes: new Map() };
  }
}

/**
 * Names the first bad commit. `chain` gives the commits whose hashes hold, and throws at one whose hashes do not. A
 * forger who works them out again leaves a chain that is whole, or that breaks later than the forgery: then the
 * projections' memory, or a seal, says where it began.
 */
export async function checkChain(
  chain: AsyncIterable<Head> | Iterable<Head>,
  { head, hashes }: Witness,
  seals: readonly Seal[],
): Promise<void> {
  let firstStranger: number | undefined;
  async function* watched(): AsyncIterable<Head> {
    for await (const { number, hash } of chain) {
      reportProgress('Checking the hash chain', number, head?.number);
      if ((hashes.get(number) ?? hash) !== hash) firstStranger ??= number;
      // The same hash further on vouches for everything before it, so the witness was wrong.
      if (number === head?.number && hash === head.hash) firstStranger = undefined;
      yield { number, hash };
    }
  }
  const [outcome] = await Promise.allSettled([checkSeals(watched(), seals)]);
  const failure: unknown = outcome.status === 'rejected' ? outcome.reason : undefined;
  const isBreak = failure instanceof BrokenChain;
  if (firstStranger !== undefined && (isBreak || !failure)) {
    throw new BrokenChain(
      firstStranger,
      "it is not the commit that the projections were built from: it was rewritten, or they are another log's",
    );
  }
  if (outcome.status === 'rejected') throw outcome.reason;
}

import { present, Refusal } from '@pecan/kernel';
import { defineCollection, type Snapshot } from '@pecan/read-store';
import type { CommitFacts } from '../commit';
import type { Projection } from '../projection';
import { CommitRestored, CommitUndone } from './events';

/** A line of `pecan log`. */
export interface CommitEntry extends Omit<CommitFacts, 'id' | 'inputHash'> {
  readonly number: number;
  readonly hash: string;
  readonly eventCount: number;
  readonly undoes: readonly number[];
  readonly restores: readonly number[];
  readonly undoneBy?: number;
}

interface KeyUse {
  readonly key: string;
  readonly commit: number;
  readonly inputHash?: string;
}

export const commitEntries = defineCollection<CommitEntry>('commits', ['number']);
export const idempotencyKeys = defineCollection<KeyUse>('idempotency-keys', ['key']);

export const commitIndex: Projection = {
  name: 'commits',
  version: 1,
  collections: [commitEntries, idempotencyKeys],
  async project(commit, draft) {
    const { number, time, actor, command, summary, reason, idempotencyKey, keyId, hash, eventCount } = commit;
    const undoes = CommitUndone.in(commit.events).map((link) => link.commit);
    const restores = CommitRestored.in(commit.events).map((link) => link.commit);
    const facts = { time, actor, signedIn: commit.signedIn, command, summary, reason, idempotencyKey, keyId };
    const [soFar] = await draft.get(commitEntries, [[number]]);
    const links = {
      undoes: [...(soFar?.undoes ?? []), ...undoes],
      restores: [...(soFar?.restores ?? []), ...restores],
    };
    draft.put(commitEntries, { number, ...facts, hash, eventCount, ...links });
    if (idempotencyKey)
      draft.put(idempotencyKeys, { key: idempotencyKey, commit: number, inputHash: commit.inputHash });

    const linked = [...undoes, ...restores].map((other) => [other]);
    for (const found of await draft.get(commitEntries, linked)) {
      const entry = present(found, `the commits that commit ${number} undoes`);
      draft.put(commitEntries, { ...entry, undoneBy: undoes.includes(entry.number) ? number : undefined });
    }
  },
};

export function unknownCommit(number: number, snapshot: Snapshot): Refusal {
  return new Refusal(
    'UNKNOWN_COMMIT',
    `There is no commit ${number}: the log ends at ${snapshot.commit}. See pecan log.`,
  );
}

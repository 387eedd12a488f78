import { setTimeout as sleep } from 'node:timers/promises';
import { Refusal } from '@pecan/kernel';
import { headerOf, ORIGIN } from '../commit';
import { type CommitEntry, commitEntries } from '../history/commit-index';
import { refuseNewerLayout, restoreUnderWay } from '../layout';
import type { Ledger } from '../ledger';

export interface Status {
  readonly head: number;
  readonly hash: string;
  readonly keyId?: string;
  readonly projected: number;
  /** Commits that the projections have yet to take in. */
  readonly lag: number;
  readonly restoring: boolean;
}

/** Looks, and catches nothing up, so that a projection which keeps failing shows as lag. */
export async function statusOf(ledger: Ledger): Promise<Status> {
  const checkpoint = await ledger.store.checkpoint();
  refuseNewerLayout(checkpoint?.layout, ledger.projections);
  const stored = await ledger.log.head();
  const { number: head, hash } = stored ?? ORIGIN;
  const projected = checkpoint?.commit ?? 0;
  return {
    head,
    hash,
    keyId: stored && headerOf(stored).keyId,
    projected,
    lag: head - projected,
    restoring: restoreUnderWay(checkpoint?.layout) !== undefined,
  };
}

export interface Follower {
  projected(entry: CommitEntry): void;
  /** Something that may pass. The checkpoint holds, and the follower tries again. */
  interrupted(refusal: Refusal): void;
}

const MAY_PASS = /^(STORE_UNAVAILABLE|DISK_FULL|LEDGER_BUSY|RESTORE_UNFINISHED)$/;

/** Keeps the projections up with the log until the signal, for those who query the read store directly. */
export async function follow(ledger: Ledger, follower: Follower, signal: AbortSignal, pauseMs = 2000): Promise<void> {
  let seen: number | undefined;
  const catchUp = async (): Promise<number> => {
    const { commit, entries } = await ledger.read(async (snapshot) => ({
      commit: snapshot.commit,
      entries: await snapshot.find(commitEntries, {
        number: { from: seen === undefined ? snapshot.commit : seen + 1 },
      }),
    }));
    for (const entry of entries) follower.projected(entry);
    return (seen = commit);
  };
  while (!signal.aborted) {
    try {
      let reached = await catchUp();
      for await (const { number } of ledger.log.subscribe(reached + 1, signal))
        if (number > reached) reached = await catchUp();
    } catch (error) {
      if (!(error instanceof Refusal) || !MAY_PASS.test(error.code)) throw error;
      follower.interrupted(error);
      await Promise.allSettled([sleep(pauseMs, undefined, { signal })]);
    }
  }
}

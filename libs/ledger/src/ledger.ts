import { randomUUID } from 'node:crypto';
import { Refusal, reportProgress, withLeanHeap } from '@pecan/kernel';
import {
  type Batch,
  type Checkpoint,
  type Collection,
  Draft,
  type ReadStore,
  Snapshot,
  WriteBehind,
} from '@pecan/read-store';
import { checkedHeader, type Commit, type CommitHeader, decoded, eventOf, type Head, headerOf, ORIGIN } from './commit';
import type { EventCatalogue, LedgerEvent } from './events';
import { layoutOf, refuseDuringRestore, refuseNewerLayout } from './layout';
import type { EventLog, StoredCommit } from './log/event-log';
import { EVENTS_AT_A_TIME, type Projection, readEvent } from './projection';

const MOST_REBUILDS_MET = 20;

/** Has another process catch the projections up, for one that must stay free to answer. It may leave them behind. */
export type Deputy = (lag: number) => Promise<void>;

/** One district's log, and the projections that follow it. */
export class Ledger {
  readonly collections: readonly Collection[];
  private readonly layout: string;

  constructor(
    readonly log: EventLog,
    readonly store: ReadStore,
    readonly catalogue: EventCatalogue,
    readonly projections: readonly Projection[],
    private readonly deputy?: Deputy,
  ) {
    this.collections = projections.flatMap((projection) => projection.collections);
    this.layout = layoutOf(projections);
  }

  /** Runs a query on projections that have caught up with the log. It may run again if someone rebuilds them. */
  read<T>(query: (snapshot: Snapshot) => Promise<T>): Promise<T> {
    return this.undisturbed(async (start) => query(new Snapshot(this.store, await this.catchUp(start))));
  }

  /** Projects a commit that this process has just appended, without reading it back. */
  project(commit: Commit, stored: StoredCommit): Promise<void> {
    return this.undisturbed(async (start) => {
      if (start.hash !== commit.previousHash) return;
      const draft = new Draft(new Snapshot(this.store, start));
      await this.store.write(start, await this.batchOf(draft, commit, stored, commit.events));
    });
  }

  /** Drops the projections and builds them again. Returns the commit that they reach. */
  async rebuild(): Promise<number> {
    const stored = await this.store.checkpoint();
    refuseDuringRestore(stored?.layout);
    await this.reset(stored);
    return this.read(async (snapshot) => snapshot.commit);
  }

  /** The newest commit, unless it is damaged or from a newer release. */
  async head(): Promise<Head> {
    const stored = await this.log.head();
    if (stored) headerOf(stored);
    return stored ?? ORIGIN;
  }

  /** Empties the read store, and leaves it ready for these projections or marked with another layout. */
  async reset(stored: Checkpoint | undefined, layout = this.layout): Promise<void> {
    await this.head();
    refuseNewerLayout(stored?.layout, this.projections);
    const fresh = { generation: randomUUID().slice(-12), layout, commit: ORIGIN.number, hash: ORIGIN.hash };
    await this.store.reset(stored?.generation, fresh, layout === this.layout ? this.collections : []);
  }

  /** The commits after one that is known, each checked against the chain. */
  async *commitsAfter(known: Head, through: number): AsyncIterable<Commit> {
    for await (const [stored, previous] of this.storedAfter(known, through))
      yield decoded(stored, previous, this.catalogue);
  }

  private async *storedAfter(known: Head, through: number): AsyncIterable<[StoredCommit, previous: Head]> {
    if (known.number >= through) return;
    let previous = known;
    for await (const stored of this.log.read(known.number + 1)) {
      yield [stored, previous];
      if (stored.number >= through) return;
      previous = { number: stored.number, hash: stored.hash };
    }
    throw lostCommits(previous.number, through);
  }

  // Readers take no lock. Work that a rebuild overtook may have read half-empty collections, so it is thrown away.
  private async undisturbed<T>(work: (start: Checkpoint) => Promise<T>): Promise<T> {
    for (let tries = 0; tries < MOST_REBUILDS_MET; tries++) {
      const start = await this.store.checkpoint();
      if (start?.layout !== this.layout) {
        refuseDuringRestore(start?.layout);
        if (start) await this.refuseOtherLog(start);
        await this.reset(start);
        continue;
      }
      const [outcome] = await Promise.allSettled([work(start)]);
      if ((await this.store.checkpoint())?.generation !== start.generation) continue;
      if (outcome.status === 'rejected') throw outcome.reason;
      return outcome.value;
    }
    throw new Refusal('LEDGER_BUSY', 'The projections keep being rebuilt. Try again when that has finished.');
  }

  // Projections that are about to be dropped for an upgrade may be the only witness that the log has changed.
  private async refuseOtherLog({ commit, hash }: Checkpoint): Promise<void> {
    if (commit === 0) return;
    for await (const stored of this.log.read(commit)) {
      if (stored.hash !== hash) throw otherLog(commit);
      return;
    }
    throw lostCommits((await this.head()).number, commit);
  }

  private async catchUp(start: Checkpoint): Promise<Checkpoint> {
    const head = await this.head();
    if (head.number < start.commit) throw lostCommits(head.number, start.commit);
    if (head.number === start.commit && head.hash !== start.hash) throw otherLog(head.number);
    if (this.deputy && head.number > start.commit) {
      await this.deputy(head.number - start.commit);
      return (await this.store.checkpoint()) ?? start;
    }
    if (head.number > start.commit) await withLeanHeap(() => this.replay(start, head.number));
    return { ...start, commit: head.number, hash: head.hash };
  }

  private async replay(start: Checkpoint, through: number): Promise<void> {
    const draft = new Draft(new Snapshot(this.store, start));
    const writes = new WriteBehind(this.store, start);
    try {
      for await (const [stored, previous] of this.storedAfter({ number: start.commit, hash: start.hash }, through)) {
        reportProgress('Replaying the log', previous.number - start.commit, through - start.commit);
        const batch = await this.batchOf(draft, checkedHeader(stored, previous), stored);
        draft.advance(await writes.add({ ...batch, isFollowed: stored.number < through }));
      }
    } finally {
      await writes.finish().finally(() => this.store.rest?.());
    }
  }

  private async batchOf(
    draft: Draft,
    header: CommitHeader,
    { number, hash, events: lines }: StoredCommit,
    parsed: readonly LedgerEvent[] = [],
  ): Promise<Batch> {
    for (let from = 0; from < Math.max(1, lines.length); from += EVENTS_AT_A_TIME) {
      const events = lines
        .slice(from, from + EVENTS_AT_A_TIME)
        .map((line, index) => readEvent(parsed[from + index] ?? eventOf(line, number, this.catalogue), line));
      for (const projection of this.projections) await projection.project({ ...header, hash, events }, draft);
    }
    return { commit: number, hash, changes: draft.changes() };
  }
}

const MISMATCH_REMEDY =
  'Check with pecan status that the log and the projections belong together. If you put this log here on purpose, run pecan rebuild; if not, restore the log.';

export function lostCommits(head: number, seen: number): Refusal {
  const cause = `The log ends at commit ${head}, but commit ${seen} has been seen: commit ${head + 1} is missing.`;
  return new Refusal('LOG_MISMATCH', `${cause} ${MISMATCH_REMEDY}`);
}

function otherLog(commit: number): Refusal {
  return new Refusal('LOG_MISMATCH', `Commit ${commit} is not the one that was projected. ${MISMATCH_REMEDY}`);
}

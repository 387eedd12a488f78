import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf, Refusal } from '@pecan/kernel';
import type { EventLog, StoredCommit, StoredHead } from '../event-log';
import { Connection, type Numbered, type Patience, pauseAfter } from './connection';
import { closingOf, eventsIn, partsStream, recordsOf } from './records';

const COMMITS_A_PAGE = 32;
const PARTS_A_PAGE = 8;

/**
 * A district's stream holds one closing record for each commit, so commit N is revision N - 1. A large commit's events
 * go first to a stream of their own, in parts, and count only once the closing record names them. That one append,
 * with its expected revision, is what makes a commit all or nothing and settles a race.
 */
export class EventStoreEventLog implements EventLog {
  private readonly connection: Connection;
  private readonly stream: string;

  constructor(url: string, district: string, patience: Partial<Patience> = {}) {
    this.connection = new Connection(url, { deadlineMs: 10_000, giveUpMs: 15_000, ...patience });
    this.stream = `pecan-${district}`;
  }

  async head(): Promise<StoredHead | undefined> {
    const [last] = await this.connection.read(this.stream, 'last', 1);
    if (!last) return undefined;
    const { header, hash } = closingOf(last);
    return { number: last.revision + 1, header, hash };
  }

  async append(commit: StoredCommit): Promise<'appended' | 'conflict'> {
    const { closing, parts } = recordsOf(commit);
    for (const [revision, part] of parts.entries()) {
      // A writer that has lost the race stops early, and leaves less behind.
      if (revision % PARTS_A_PAGE === 0 && ((await this.head())?.number ?? 0) !== commit.number - 1)
        return this.settled(commit);
      // A part that is taken was written by an earlier try at this very commit.
      await this.connection.append(partsStream(this.stream, commit.hash), revision, part);
    }
    try {
      const outcome = await this.connection.append(this.stream, commit.number - 1, closing);
      return outcome === 'appended' ? outcome : await this.settled(commit);
    } catch (error) {
      if (!(error instanceof Refusal) || error.code !== 'STORE_UNAVAILABLE') throw error;
      const remedy =
        'Once it answers, see pecan log before you do this again, or repeat it with the same idempotency key.';
      throw new Refusal(
        'OUTCOME_UNKNOWN',
        `Commit ${commit.number} was sent, and may or may not be stored. ${remedy}`,
        [{ place: 'Cause', message: messageOf(error) }],
      );
    }
  }

  async *read(from: number, signal?: AbortSignal): AsyncIterable<StoredCommit> {
    for (let revision = Math.max(0, from - 1); ;) {
      const page = await this.connection.read(this.stream, revision, COMMITS_A_PAGE, signal);
      for (const record of page) {
        if (signal?.aborted) return;
        yield await this.commitOf(record, signal);
        revision = record.revision + 1;
      }
      if (page.length < COMMITS_A_PAGE) return;
    }
  }

  // The subscription only wakes the reader. Commits always come from `read`, so none is repeated or skipped.
  async *subscribe(from: number, signal: AbortSignal): AsyncIterable<StoredCommit> {
    let next = Math.max(1, from);
    for (let failures = 0; !signal.aborted;) {
      try {
        for await (const commit of this.read(next, signal)) {
          next = commit.number + 1;
          yield commit;
        }
        failures = (await this.connection.wait(this.stream, next - 1, signal)) === 'dropped' ? failures + 1 : 0;
      } catch (error) {
        if (!(error instanceof Refusal) || error.code !== 'STORE_UNAVAILABLE') throw error;
        failures++;
      }
      if (failures > 0) await Promise.allSettled([sleep(pauseAfter(failures), undefined, { signal })]);
    }
  }

  close(): Promise<void> {
    return this.connection.close();
  }

  /** The server compares ids and never bodies, so the hash has the last word on whose commit stands. */
  private async settled({ number, hash }: StoredCommit): Promise<'appended' | 'conflict'> {
    const [standing] = await this.connection.read(this.stream, number - 1, 1);
    return standing && closingOf(standing).hash === hash ? 'appended' : 'conflict';
  }

  private async commitOf(record: Numbered, signal?: AbortSignal): Promise<StoredCommit> {
    const { header, hash, parts, inline } = closingOf(record);
    const pieces = [inline];
    for (let revision = 0; revision < parts; revision += PARTS_A_PAGE) {
      const page = await this.connection.read(
        partsStream(this.stream, hash),
        revision,
        Math.min(PARTS_A_PAGE, parts - revision),
        signal,
      );
      if (page.length === 0) break;
      pieces.push(...page.map((part) => part.data));
    }
    return { number: record.revision + 1, header, hash, events: eventsIn(pieces) };
  }
}

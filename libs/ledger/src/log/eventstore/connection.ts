import { setTimeout as sleep } from 'node:timers/promises';
import type { EventStoreDBClient, ReadStreamOptions } from '@eventstore/db-client';
import { messageOf, Refusal, shownUrl, withoutPassword } from '@pecan/kernel';
import { type OpenClient, openClient } from './client';
import type { StreamRecord } from './records';

export interface Patience {
  /** For one call. */
  readonly deadlineMs: number;
  /** For a call and its repeats: longer than the election of a leader. */
  readonly giveUpMs: number;
}

export type Numbered = StreamRecord & { readonly revision: number };

const FIRST_PAUSE_MS = 50;
const LONGEST_PAUSE_MS = 2000;
const CUT = 'the connection was closed';

const kindOf = (error: unknown): unknown =>
  typeof error === 'object' && error !== null && 'type' in error ? error.type : undefined;

export const pauseAfter = (failures: number): number => Math.min(LONGEST_PAUSE_MS, FIRST_PAUSE_MS * 2 ** failures);

/** All calls to the client. Each goes to the leader, has a deadline, and is safe to repeat. */
export class Connection {
  private open: Promise<OpenClient> | undefined;
  private closings = 0;
  /** Fails each call that is under way. */
  private readonly cutters = new Set<() => void>();

  constructor(
    private readonly url: string,
    private readonly patience: Patience,
  ) {}

  /**
   * Appends one record at that revision. A repeat carries the same id and expectation, so it is stored once.
   * A refusal leaves it in doubt if its code is STORE_UNAVAILABLE.
   */
  async append(stream: string, revision: number, record: StreamRecord): Promise<'appended' | 'taken'> {
    const event = { ...record, contentType: 'application/octet-stream' as const, metadata: undefined };
    const expectedRevision = revision === 0 ? 'no_stream' : BigInt(revision - 1);
    const options = { expectedRevision, requiresLeader: true, deadline: this.patience.deadlineMs } as const;
    let tries = 0;
    try {
      return await this.persistently(async (client) => {
        tries++;
        try {
          return (await client.appendToStream(stream, event, options)).success ? 'appended' : 'taken';
        } catch (error) {
          if (kindOf(error) === 'wrong-expected-version') return 'taken';
          throw error;
        }
      });
    } catch (error) {
      // However plainly the last try was refused, an earlier one may have been stored.
      throw tries > 1 ? new Refusal('STORE_UNAVAILABLE', messageOf(error)) : error;
    }
  }

  /** Up to `count` records from a revision on, or the last one. */
  read(stream: string, from: number | 'last', count: number, signal?: AbortSignal): Promise<Numbered[]> {
    const start: ReadStreamOptions =
      from === 'last' ? { fromRevision: 'end', direction: 'backwards' } : { fromRevision: BigInt(from) };
    return this.persistently(async (client) => {
      const records: Numbered[] = [];
      try {
        for await (const { event } of client.readStream(stream, { ...start, maxCount: count, requiresLeader: true })) {
          if (!event) continue;
          const data = event.isJson ? Buffer.from(JSON.stringify(event.data)) : event.data;
          records.push({ id: event.id, type: event.type, data, revision: Number(event.revision) });
        }
      } catch (error) {
        if (kindOf(error) !== 'stream-not-found') throw error;
      }
      return records;
    }, signal);
  }

  /**
   * Waits until the stream may have a record at that revision. It also returns when the subscription drops, and after
   * a quiet spell, because a subscription can die without a word.
   */
  async wait(stream: string, revision: number, signal: AbortSignal): Promise<'news' | 'quiet' | 'dropped'> {
    const { client } = await (this.open ??= openClient(this.url));
    const subscription = client.subscribeToStream(stream, {
      fromRevision: revision === 0 ? 'start' : BigInt(revision - 1),
    });
    const over = new AbortController();
    const quiet = (): 'quiet' => 'quiet';
    const stop = (): void => over.abort();
    signal.addEventListener('abort', stop);
    if (signal.aborted) stop();
    try {
      return await Promise.race([
        sleep(this.patience.deadlineMs, undefined, { signal: over.signal }).then(quiet, quiet),
        new Promise<'news' | 'dropped'>((resolve) => {
          subscription.on('data', () => resolve('news'));
          subscription.on('end', () => resolve('dropped'));
          subscription.on('error', () => resolve('dropped'));
        }),
      ]);
    } finally {
      stop();
      signal.removeEventListener('abort', stop);
      await Promise.allSettled([subscription.unsubscribe()]);
    }
  }

  close(): Promise<void> {
    this.closings++;
    return this.disconnect();
  }

  private async disconnect(): Promise<void> {
    const { open } = this;
    this.open = undefined;
    // First, or a read that is cut short would pass for a whole one.
    for (const cut of this.cutters) cut();
    await Promise.allSettled([open?.then((client) => client.close())]);
  }

  private async persistently<T>(call: (client: EventStoreDBClient) => Promise<T>, signal?: AbortSignal): Promise<T> {
    const { closings } = this;
    const unwanted = (): boolean => this.closings !== closings || signal?.aborted === true;
    const giveUpAt = Date.now() + this.patience.giveUpMs;
    for (let failures = 0; ; failures++) {
      const opening = (this.open ??= openClient(this.url));
      try {
        const { client } = await opening;
        if (this.open !== opening || unwanted()) throw new Error(CUT);
        return await this.inTime(call(client), signal);
      } catch (error) {
        if (error instanceof Refusal) throw error;
        const lasting = this.lastingRefusal(error);
        if (lasting) throw lasting;
        // After NotLeader the client knows where to go. After anything else it may have cached the failure itself.
        if (kindOf(error) !== 'not-leader' && this.open === opening) await this.disconnect();
        const late = Date.now() >= giveUpAt;
        if (!late && !unwanted()) await Promise.allSettled([sleep(pauseAfter(failures), undefined, { signal })]);
        if (late || unwanted()) {
          throw this.refusal(
            'STORE_UNAVAILABLE',
            'does not answer',
            error,
            'Check the server, the URL and its TLS options, and try again.',
          );
        }
      }
    }
  }

  // The client gives reads no deadline, whatever it is asked.
  private inTime<T>(call: Promise<T>, signal?: AbortSignal): Promise<T> {
    const { deadlineMs } = this.patience;
    let fail: (error: Error) => void;
    const failure = new Promise<never>((_, reject) => (fail = reject));
    const timer = setTimeout(() => fail(new Error(`no reply in ${deadlineMs} ms`)), deadlineMs);
    const cut = (): void => fail(new Error(CUT));
    this.cutters.add(cut);
    signal?.addEventListener('abort', cut);
    return Promise.race([call, failure]).finally(() => {
      clearTimeout(timer);
      this.cutters.delete(cut);
      signal?.removeEventListener('abort', cut);
    });
  }

  private lastingRefusal(error: unknown): Refusal | undefined {
    const kind = kindOf(error);
    if (kind === 'access-denied') {
      return this.refusal(
        'STORE_DENIED',
        'denies access',
        error,
        'Check the user and password in the URL; they are sent only over TLS.',
      );
    }
    if (kind === 'stream-deleted')
      return this.refusal('STORE_DAMAGED', 'has deleted the log', error, 'Restore a backup under a new district name.');
    if (kind === 'maximum-append-size-exceeded') {
      return this.refusal(
        'STORE_DENIED',
        'refuses the size of an append',
        error,
        "Set the server's MaxAppendSize to 1 MiB or more.",
      );
    }
    return undefined;
  }

  private refusal(
    code: 'STORE_DAMAGED' | 'STORE_DENIED' | 'STORE_UNAVAILABLE',
    what: string,
    error: unknown,
    remedy: string,
  ): Refusal {
    return new Refusal(
      code,
      `EventStoreDB at ${shownUrl(this.url)} ${what} (${withoutPassword(messageOf(error), this.url)}). ${remedy}`,
    );
  }
}

import * as os from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf, messageOf, Refusal, shownUrl, withoutPassword } from '@pecan/kernel';
import type { Db, MongoBulkWriteError, MongoClient, MongoClientOptions } from 'mongodb';

const TRIES = 4;
const PAUSE_MS = 100;
const DENIED = new Set(['13', '18', '8000']);
const OUT_OF_SPACE = new Set(['14031', '12501']);
// A primary that steps down or shuts down, a write that a majority did not confirm in time, a cursor lost with its node.
const PASSING = new Set([
  '6',
  '7',
  '43',
  '64',
  '89',
  '91',
  '189',
  '262',
  '9001',
  '10107',
  '11600',
  '11602',
  '13435',
  '13436',
]);

const nameOf = (error: unknown): string =>
  typeof error === 'object' && error !== null && 'name' in error ? String(error.name) : '';

/** A bulk write reports any fault under its own name, with the true one inside. */
const causeOf = (error: unknown): unknown =>
  nameOf(error) === 'MongoBulkWriteError' ? (error as MongoBulkWriteError).errorResponse : error;

/** Connects on first use. Its faults come out as refusals that name the server and never the password. */
export class Connection {
  private client: Promise<MongoClient> | undefined;
  private closings = 0;

  constructor(private readonly url: string) {}

  /** The driver repeats only some calls, and only once. Everything given here is safe to repeat whole. */
  async persistently<T>(work: (db: Db) => Promise<T>): Promise<T> {
    const { closings } = this;
    for (let tries = 1; ; tries++) {
      const connecting = (this.client ??= this.connect());
      try {
        const client = await connecting.catch((error: unknown) => {
          if (this.client === connecting) this.client = undefined;
          throw error;
        });
        return await work(client.db(/^[^/]*\/\/[^/?]*\/[^?]/.test(this.url) ? undefined : 'pecan'));
      } catch (error) {
        const passing = /Network|PoolCleared/.test(nameOf(causeOf(error))) || PASSING.has(codeOf(error) ?? '');
        if (!passing || tries === TRIES) throw this.refusalFor(error);
        await sleep(PAUSE_MS * 2 ** tries);
        // A repeat would connect again, and keep the process alive.
        if (this.closings !== closings) throw this.refusalFor(error);
      }
    }
  }

  /** For a step that cannot be repeated. */
  async once<T>(work: () => Promise<T>): Promise<T> {
    try {
      return await work();
    } catch (error) {
      throw this.refusalFor(error);
    }
  }

  async close(): Promise<void> {
    const { client } = this;
    this.client = undefined;
    this.closings++;
    await Promise.allSettled([client?.then((open) => open.close())]);
  }

  private async connect(): Promise<MongoClient> {
    const { MongoClient: Client } = await import('mongodb');
    const unlessInUrl = Object.entries({
      serverSelectionTimeoutMS: 15_000,
      connectTimeoutMS: 10_000,
      socketTimeoutMS: 120_000,
    }).filter(([option]) => !new RegExp(`[?&]${option}=`, 'i').test(this.url));
    const options: MongoClientOptions = {
      ...Object.fromEntries(unlessInUrl),
      // Whatever the URL says: a checkpoint must never outlive, or run ahead of, the documents before it.
      writeConcern: { w: 'majority', wtimeoutMS: 30_000 },
      readPreference: 'primary',
      runtimeAdapters: { os },
    };
    return new Client(this.url, options).connect();
  }

  private refusalFor(error: unknown): unknown {
    const name = nameOf(error);
    const code = codeOf(error) ?? '';
    const cause = withoutPassword(messageOf(error), this.url);
    const refusal = (
      refusalCode: 'BAD_SETTING' | 'STORE_DENIED' | 'DISK_FULL' | 'STORE_UNAVAILABLE',
      what: string,
      remedy: string,
    ): Refusal => new Refusal(refusalCode, `MongoDB at ${shownUrl(this.url)} ${what} (${cause}). ${remedy}`);
    if (
      /^Mongo(Parse|InvalidArgument|API|MissingCredentials)Error/.test(name) ||
      /^(ENOENT|ERR_INVALID_URL)$/.test(code)
    ) {
      return refusal(
        'BAD_SETTING',
        'cannot be reached by this URL',
        'Write it like mongodb://user:password@host:27017/pecan.',
      );
    }
    if (DENIED.has(code))
      return refusal(
        'STORE_DENIED',
        'denies access',
        'Check the user in the URL, who needs readWrite on the database.',
      );
    if (OUT_OF_SPACE.has(code)) return refusal('DISK_FULL', 'is out of space', 'Free some there and try again.');
    if (name.startsWith('Mongo') || /^E[A-Z]+$/.test(code)) {
      return refusal(
        'STORE_UNAVAILABLE',
        'did not do as asked',
        'Check the server, the URL and its TLS options, and try again.',
      );
    }
    return error;
  }
}

import { randomBytes } from 'node:crypto';
import {
  type Batch,
  type Checkpoint,
  type Collection,
  defineCollection,
  type Key,
  type Moment,
  MongoReadStore,
  type ReadStore,
  SqliteReadStore,
} from '@pecan/read-store';
import { startMongo } from '../../stand-ins';
import { type Backings, inFolder, onServer } from './common';

export interface Check {
  readonly month: number;
  readonly employee: string;
  readonly net?: number;
  readonly campus?: string;
  readonly taxes?: { readonly federal: number };
}

export const checks = defineCollection<Check>('checks', ['month', 'employee'], ['employee']);
export const notes = defineCollection<{ readonly id: string; readonly body?: unknown }>('pay-notes', ['id']);
export const COLLECTIONS: readonly Collection[] = [checks, notes];

export const check = (month: number, employee: string, net = 100, more: Partial<Check> = {}): Check => ({
  month,
  employee,
  net,
  ...more,
});

export function fresh(): Checkpoint {
  return { generation: randomBytes(8).toString('hex'), layout: 'checks 1', commit: 0, hash: '' };
}

/** A key in place of a check removes that check. */
export function batch(commit: number, changes: readonly (Check | Key)[], memos: readonly object[] = []): Batch {
  const versionsOf = (collection: Collection, items: readonly object[]) =>
    items.map((item) =>
      Array.isArray(item) ? { key: item, json: null } : { key: collection.keyOf(item), json: JSON.stringify(item) },
    );
  return {
    commit,
    hash: `hash ${commit}`,
    changes: new Map<Collection, ReturnType<typeof versionsOf>>([
      [checks, versionsOf(checks, changes)],
      [notes, versionsOf(notes, memos)],
    ]),
  };
}

/** Starts a generation and writes one commit for each list. It returns the moment after any commit. */
export async function filled(store: ReadStore, ...commits: (Check | Key)[][]): Promise<(commit: number) => Moment> {
  const start = fresh();
  const at = (commit: number): Moment => ({ generation: start.generation, commit });
  await store.reset((await store.checkpoint())?.generation, start, COLLECTIONS);
  for (const [index, changes] of commits.entries()) await store.write(at(index), batch(index + 1, changes));
  return at;
}

export function readStores(): Backings<ReadStore> {
  const url = process.env.PECAN_TEST_READ_STORE;
  const servers: Backings<ReadStore> = url
    ? [['a real MongoDB', async () => onServer({ url }, MongoReadStore)]]
    : [
        ['the MongoDB stand-in', async () => onServer(await startMongo(), MongoReadStore)],
        ['the stand-in as a replica set', async () => onServer(await startMongo({ replicaSet: true }), MongoReadStore)],
      ];
  return [['SQLite', () => inFolder((path) => new SqliteReadStore(path))], ...servers];
}

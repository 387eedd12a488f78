import { codeOf, newerRelease } from '@pecan/kernel';
import type { Collection as MongoCollection, Db, Document } from 'mongodb';
import { type Collection, type Key, keyText } from '../collection';
import type { Batch, Checkpoint, Group, Grouping, Moment, Query, ReadStore, Version, Where } from '../read-store';
import { Connection } from './connection';
import {
  filterOf,
  historyFilterOf,
  indexesOf,
  keyIn,
  sortOf,
  type StoredVersion,
  storedVersion,
  sumPipeline,
} from './documents';

const STORE_FORMAT = 1;
const PAGE = 1000;
const DUPLICATE_KEY = '11000';

type StoredCheckpoint = Checkpoint & { readonly _id: string; readonly storeFormat: number };

function pagesOf<T>(items: readonly T[]): T[][] {
  return Array.from({ length: Math.ceil(items.length / PAGE) }, (_, page) =>
    items.slice(page * PAGE, (page + 1) * PAGE),
  );
}

/** For a write that someone else, or an earlier try, may have made already. */
function unlessDuplicate(error: unknown): void {
  const { writeErrors = [error], result } = error as {
    writeErrors?: unknown;
    result?: { getWriteConcernError?(): unknown };
  };
  const causes = [writeErrors].flat();
  const duplicates = causes.length > 0 && causes.every((cause) => codeOf(cause) === DUPLICATE_KEY);
  if (!duplicates || result?.getWriteConcernError?.()) throw error;
}

/**
 * Needs no transaction, and so no replica set. Every write can be repeated, and can come late from a slow process,
 * without harm: a version is inserted once, a span only ever closes earlier, and the checkpoint moves last.
 * Collections are named `pecan.<district>.<generation>.<name>`, so a rebuild never meets the writers of the last build.
 */
export class MongoReadStore implements ReadStore {
  private readonly connection: Connection;

  constructor(
    url: string,
    private readonly district: string,
  ) {
    this.connection = new Connection(url);
  }

  async checkpoint(): Promise<Checkpoint | undefined> {
    const stored = await this.connection.persistently((db) => this.checkpoints(db).findOne({ _id: this.district }));
    if (!stored) return undefined;
    const { storeFormat, generation, layout, commit, hash } = stored;
    if (storeFormat > STORE_FORMAT) throw newerRelease(`The read store in MongoDB, in format ${storeFormat},`);
    return { generation, layout, commit, hash };
  }

  async reset(from: string | undefined, fresh: Checkpoint, collections: readonly Collection[]): Promise<void> {
    if ((await this.checkpoint())?.generation !== from) return;
    // Listed before the switch: whatever is made later belongs to a reset that comes after this one.
    const older = await this.collectionNames();
    for (const collection of collections) {
      await this.connection.persistently((db) =>
        this.versionsIn(db, fresh, collection).createIndexes(indexesOf(collection)),
      );
    }
    const next = { ...fresh, storeFormat: STORE_FORMAT };
    await this.connection.persistently(async (db) => {
      if (from === undefined)
        await this.checkpoints(db)
          .insertOne({ _id: this.district, ...next })
          .catch(unlessDuplicate);
      else await this.checkpoints(db).updateOne({ _id: this.district, generation: from }, { $set: next });
    });
    const won = (await this.checkpoint())?.generation === fresh.generation;
    for (const name of won ? older : collections.map((collection) => this.nameOf(fresh, collection))) {
      await this.connection.persistently((db) => db.collection(name).drop());
    }
  }

  async write(from: Moment, { commit, hash, changes }: Batch): Promise<void> {
    const now = await this.checkpoint();
    if (now?.generation !== from.generation || now.commit !== from.commit) return;
    for (const [collection, changed] of changes) {
      for (const page of pagesOf(changed)) {
        const stored = page.map((change) => storedVersion(change, commit));
        const superseded = {
          key: { $in: stored.map(({ key }) => key) },
          since: { $lt: commit },
          until: { $gt: commit },
        };
        await this.connection.persistently(async (db) => {
          const versions = this.versionsIn(db, from, collection);
          await versions.insertMany(stored, { ordered: false }).catch(unlessDuplicate);
          await versions.updateMany(superseded, { $set: { until: commit } });
        });
      }
    }
    const unmoved = { _id: this.district, generation: from.generation, commit: from.commit };
    await this.connection.persistently((db) => this.checkpoints(db).updateOne(unmoved, { $set: { commit, hash } }));
  }

  async get<D extends object>(at: Moment, collection: Collection<D>, keys: readonly Key[]): Promise<(D | undefined)[]> {
    const found = new Map<string, object | null>();
    const texts = keys.map(keyText);
    for (const page of pagesOf(texts)) {
      const filter = { key: { $in: page }, ...filterOf(collection, at.commit) };
      const stored = await this.connection.persistently((db) =>
        this.versionsIn(db, at, collection).find(filter).toArray(),
      );
      for (const { key, document } of stored) found.set(key, document);
    }
    return texts.map((text) => found.get(text) as D | undefined);
  }

  async find<D extends object>(
    at: Moment,
    collection: Collection<D>,
    { where, sort, skip, limit }: Query,
  ): Promise<D[]> {
    // To MongoDB a limit of zero means no limit.
    if (limit === 0) return [];
    const options = { sort: sortOf(collection, sort), skip, limit, allowDiskUse: true };
    const stored = await this.connection.persistently((db) =>
      this.versionsIn(db, at, collection)
        .find(filterOf(collection, at.commit, where), options)
        .toArray(),
    );
    return stored.map(({ document }) => document as D);
  }

  async sum(at: Moment, collection: Collection, grouping: Grouping): Promise<Group[]> {
    const pipeline = sumPipeline(collection, at.commit, grouping);
    const groups = await this.connection.persistently((db) =>
      this.versionsIn(db, at, collection)
        .aggregate<Document & { _id: Record<string, Key[0]> }>(pipeline, { allowDiskUse: true })
        .toArray(),
    );
    return groups.map((group) => ({
      count: Number(group.count),
      by: grouping.by.map((_, index) => group._id[`b${index}`] as Key[0]),
      sums: grouping.sum.map((_, index) => Number(group[`s${index}`])),
    }));
  }

  async history<D extends object>(at: Moment, collection: Collection<D>, where: Where): Promise<Version<D>[]> {
    const options = { sort: { ...sortOf(collection), since: 1 as const }, allowDiskUse: true };
    const stored = await this.connection.persistently((db) =>
      this.versionsIn(db, at, collection)
        .find(historyFilterOf(collection, at.commit, where), options)
        .toArray(),
    );
    return stored.map((one) => ({ key: keyIn(one, collection), since: one.since, document: one.document as D | null }));
  }

  async *versions(at: Moment, collection: Collection): AsyncIterable<Version> {
    const options = { sort: { ...sortOf(collection), since: 1 as const }, allowDiskUse: true, batchSize: PAGE };
    const cursor = await this.connection.persistently(async (db) =>
      this.versionsIn(db, at, collection).find({ since: { $lte: at.commit } }, options),
    );
    // A cursor cannot be taken up again, so a fault part of the way through ends the verification.
    const next = (): Promise<StoredVersion | null> => this.connection.once(() => cursor.next());
    try {
      for (let stored = await next(); stored;) {
        const following = await next();
        const key = keyIn(stored, collection);
        const { since, until, document } = stored;
        // Queries go by `key` and `until`, so an edit to either must show as an edit to the version.
        const spanIsRight =
          following?.key === stored.key ? until === following.since : Number.isInteger(until) && until > at.commit;
        yield { key, since, document: spanIsRight && stored.key === keyText(key) ? document : { misplaced: document } };
        stored = following;
      }
    } finally {
      await Promise.allSettled([cursor.close()]);
    }
  }

  close(): Promise<void> {
    return this.connection.close();
  }

  private checkpoints(db: Db): MongoCollection<StoredCheckpoint> {
    return db.collection('pecan.checkpoints');
  }

  private nameOf({ generation }: Moment, collection: Collection): string {
    return `pecan.${this.district}.${generation}.${collection.name}`;
  }

  private versionsIn(db: Db, at: Moment, collection: Collection): MongoCollection<StoredVersion> {
    return db.collection(this.nameOf(at, collection));
  }

  private async collectionNames(): Promise<string[]> {
    const all = await this.connection.persistently((db) => db.listCollections({}, { nameOnly: true }).toArray());
    return all.map(({ name }) => name).filter((name) => name.startsWith(`pecan.${this.district}.`));
  }
}

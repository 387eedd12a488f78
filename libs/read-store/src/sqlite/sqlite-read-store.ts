import { prepared, type SqliteFile } from '@pecan/sqlite';
import type { Database } from 'better-sqlite3';
import type { Collection, Key, KeyValue } from '../collection';
import {
  type Batch,
  type Checkpoint,
  type Group,
  type Grouping,
  isLarge,
  type Moment,
  type Query,
  type ReadStore,
  type Version,
  type Where,
} from '../read-store';
import { checkpointIn, type Rows, rowsOf, type Step, stepOf, writeRows } from './batch-rows';
import { projectionsFile } from './projections-file';
import { findSql, getSql, historySql, inRuns, keyColumns, schemaOf, sumSql, tableOf } from './sql';
import { WriterThread } from './writer-thread';

const PAGE = 2000;

/** A table for each collection and a row for each version. Rows are only ever added. */
export class SqliteReadStore implements ReadStore {
  private readonly file: SqliteFile;
  private readonly idleWriters: WriterThread[] = [];

  constructor(private readonly path: string) {
    this.file = projectionsFile(path);
  }

  async checkpoint(): Promise<Checkpoint | undefined> {
    return this.current();
  }

  async reset(from: string | undefined, fresh: Checkpoint, collections: readonly Collection[]): Promise<void> {
    this.file.write((db) => {
      if (this.current()?.generation !== from) return;
      const tables = db.prepare<[], string>(
        "SELECT name FROM sqlite_schema WHERE type = 'table' AND name LIKE 'docs/%'",
      );
      for (const table of tables.pluck().all()) db.exec(`DROP TABLE "${table.replaceAll('"', '""')}"`);
      for (const collection of collections) db.exec(schemaOf(collection));
      db.exec('DELETE FROM checkpoint');
      db.prepare('INSERT INTO checkpoint VALUES (@generation, @layout, @commit, @hash)').run(fresh);
    });
  }

  async write(from: Moment, batch: Batch): Promise<void> {
    const [step, rows] = [stepOf(from, batch), rowsOf(batch)];
    if (!batch.isFollowed || !isLarge(batch)) this.file.write((db) => writeRows(db, step, rows));
    else await this.writeInThread(step, rows);
  }

  private async writeInThread(step: Step, rows: Iterable<Rows>): Promise<void> {
    const writer = this.idleWriters.pop() ?? new WriterThread(this.path);
    await writer.write(step, rows).catch(async (error: unknown) => {
      await writer.close();
      throw error;
    });
    this.idleWriters.push(writer);
  }

  async rest(): Promise<void> {
    await Promise.all(this.idleWriters.splice(0).map((writer) => writer.close()));
  }

  async get<D extends object>(at: Moment, collection: Collection<D>, keys: readonly Key[]): Promise<(D | undefined)[]> {
    const values: KeyValue[] = [];
    for (const key of keys) values.push(...key);
    const each = (db: Database): (D | undefined)[] => {
      const found: (D | undefined)[] = [];
      inRuns(values, collection.key.length, (rows) => {
        const newest = prepared<[number, Key], string | null>(db, getSql(collection, rows)).pluck();
        return (run) => {
          for (const text of newest.all(at.commit, run)) found.push(text ? (JSON.parse(text) as D) : undefined);
        };
      });
      return found;
    };
    // A transaction takes the file's lock once for all the keys.
    return keys.length > 1 ? this.file.read(each) : this.file.glance(each);
  }

  async find<D extends object>(at: Moment, collection: Collection<D>, query: Query): Promise<D[]> {
    const { text, values } = findSql(collection, at.commit, query);
    return this.file.glance((db) => {
      const found = prepared<[Key], string>(db, text).pluck().all(values);
      return found.map((document) => JSON.parse(document) as D);
    });
  }

  async sum(at: Moment, collection: Collection, grouping: Grouping): Promise<Group[]> {
    const { text, values } = sumSql(collection, at.commit, grouping);
    const rows = this.file.glance((db) => prepared<[Key], [number, ...KeyValue[]]>(db, text).raw().all(values));
    const width = grouping.by.length;
    return rows.map(([count, ...rest]) => ({ count, by: rest.slice(0, width), sums: rest.slice(width).map(Number) }));
  }

  async history<D extends object>(at: Moment, collection: Collection<D>, where: Where): Promise<Version<D>[]> {
    const { text, values } = historySql(collection, at.commit, where);
    return this.file.glance((db) => prepared<[Key], Row>(db, text).raw().all(values)).map(versionOf) as Version<D>[];
  }

  // Commits add their rows in order, so the last row is of the last change.
  async isChangedAfter(at: Moment, collection: Collection): Promise<boolean> {
    const sql = `SELECT since FROM ${tableOf(collection)} ORDER BY rowid DESC LIMIT 1`;
    return (this.file.glance((db) => prepared<[], number>(db, sql).pluck().get()) ?? 0) > at.commit;
  }

  async *versions(at: Moment, collection: Collection): AsyncIterable<Version> {
    const order = `${keyColumns(collection).join()}, since`;
    let after: KeyValue[] = [];
    for (;;) {
      const resume = after.length > 0 ? `AND (${order}) > (${after.map(() => '?').join()})` : '';
      const sql = `SELECT document, ${order} FROM ${tableOf(collection)}
        WHERE since <= ? ${resume} ORDER BY ${order} LIMIT ${PAGE}`;
      const rows = this.file.read((db) => db.prepare<[number, Key], Row>(sql).raw().all(at.commit, after));
      for (const row of rows) {
        [, ...after] = row;
        yield versionOf(row);
      }
      if (rows.length < PAGE) return;
    }
  }

  async close(): Promise<void> {
    await this.rest();
    this.file.close();
  }

  private current(): Checkpoint | undefined {
    return this.file.glance(checkpointIn);
  }
}

type Row = [document: string | null, ...keyAndSince: KeyValue[]];

function versionOf([text, ...place]: Row): Version {
  return { key: place.slice(0, -1), since: Number(place.at(-1)), document: text === null ? null : parsed(text) };
}

// A verification must be able to report a document that someone has mangled.
function parsed(text: string): object {
  try {
    return JSON.parse(text) as object;
  } catch {
    return { unreadable: text };
  }
}

import { prepared } from '@pecan/sqlite';
import type { Database } from 'better-sqlite3';
import type { KeyValue } from '../collection';
import type { Batch, Checkpoint, Moment } from '../read-store';
import { tableOf } from './sql';

type Values = (KeyValue | null)[];

/** A batch as plain lists of values, which are quick both to bind and to send to another thread. */
export interface BatchRows extends Pick<Batch, 'commit' | 'hash'> {
  readonly from: Moment;
  readonly tables: readonly { readonly table: string; readonly width: number; readonly values: Values }[];
}

// Each call into SQLite costs as much as a small row does.
const ROWS_AT_A_TIME = 20;

export function rowsOf({ generation, commit: from }: Moment, { commit, hash, changes }: Batch): BatchRows {
  const tables = [...changes].map(([collection, own]) => {
    const values: Values = [];
    for (const { key, json } of own) values.push(...key, commit, json);
    return { table: tableOf(collection), width: collection.key.length + 2, values };
  });
  return { from: { generation, commit: from }, commit, hash, tables };
}

export const checkpointIn = (db: Database): Checkpoint | undefined =>
  prepared<[], Checkpoint>(db, 'SELECT * FROM checkpoint').get();

// OR FAIL spares the journal that would undo one statement alone. The whole transaction is rolled back in any case.
function insertSql(table: string, width: number, rows: number): string {
  const row = `(${Array<string>(width).fill('?').join()})`;
  return `INSERT OR FAIL INTO ${table} VALUES ${Array<string>(rows).fill(row).join()}`;
}

/** Within a transaction. */
export function writeRows(db: Database, { from, commit, hash, tables }: BatchRows): void {
  const now = checkpointIn(db);
  if (now?.generation !== from.generation || now.commit !== from.commit) return;
  for (const { table, width, values } of tables) {
    let at = 0;
    for (const rows of [ROWS_AT_A_TIME, 1]) {
      const step = rows * width;
      if (at + step > values.length) continue;
      const insert = prepared<[Values]>(db, insertSql(table, width, rows));
      for (; at + step <= values.length; at += step) insert.run(values.slice(at, at + step));
    }
  }
  db.prepare('UPDATE checkpoint SET "commit" = ?, hash = ?').run(commit, hash);
}

import { prepared } from '@pecan/sqlite';
import type { Database } from 'better-sqlite3';
import type { KeyValue } from '../collection';
import type { Batch, Checkpoint, Moment } from '../read-store';
import { inRuns, tableOf, valuesSql } from './sql';

type Values = (KeyValue | null)[];

/** The checkpoint that a batch starts from, and the one that it leaves. */
export interface Step extends Pick<Batch, 'commit' | 'hash'> {
  readonly from: Moment;
}

/** Some of a table's rows as one list of values, which is quick both to bind and to send to another thread. */
export interface Rows {
  readonly table: string;
  readonly width: number;
  readonly values: Values;
}

// So few that they are garbage again before the collector has to move them.
const ROWS_IN_A_PART = 200;

export const stepOf = ({ generation, commit: from }: Moment, { commit, hash }: Batch): Step => ({
  from: { generation, commit: from },
  commit,
  hash,
});

export function* rowsOf({ commit, changes }: Batch): Iterable<Rows> {
  for (const [collection, own] of changes) {
    for (let at = 0; at < own.length; at += ROWS_IN_A_PART) {
      const values: Values = [];
      for (const { key, json } of own.slice(at, at + ROWS_IN_A_PART)) values.push(...key, commit, json);
      yield { table: tableOf(collection), width: collection.key.length + 2, values };
    }
  }
}

export const checkpointIn = (db: Database): Checkpoint | undefined =>
  prepared<[], Checkpoint>(db, 'SELECT * FROM checkpoint').get();

/** Within a transaction. */
export function writeRows(db: Database, { from, commit, hash }: Step, parts: Iterable<Rows>): void {
  const now = checkpointIn(db);
  if (now?.generation !== from.generation || now.commit !== from.commit) return;
  for (const { table, width, values } of parts) {
    inRuns(values, width, (rows) => {
      // OR FAIL spares the journal that would undo one statement alone. The whole transaction is rolled back in any case.
      const insert = prepared<[Values]>(db, `INSERT OR FAIL INTO ${table} ${valuesSql(width, rows)}`);
      return (run) => insert.run(run);
    });
  }
  db.prepare('UPDATE checkpoint SET "commit" = ?, hash = ?').run(commit, hash);
}

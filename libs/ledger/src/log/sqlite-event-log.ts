import { setTimeout as sleep } from 'node:timers/promises';
import { prepared, SqliteFile } from '@pecan/sqlite';
import type { Database } from 'better-sqlite3';
import type { EventLog, StoredCommit, StoredHead } from './event-log';

const POLL_MS = 100;
const SCHEMA = `
  CREATE TABLE IF NOT EXISTS commits (number INTEGER PRIMARY KEY, header TEXT NOT NULL, hash TEXT NOT NULL);
  CREATE TABLE IF NOT EXISTS events (
    commit_number INTEGER NOT NULL, position INTEGER NOT NULL, event TEXT NOT NULL,
    PRIMARY KEY (commit_number, position))`;

// Both tables count, so that events put in without a commit fail the chain instead of lying unseen.
const NEXT_NUMBER = `SELECT min(n) FROM (SELECT min(number) AS n FROM commits WHERE number >= @from
  UNION ALL SELECT min(commit_number) FROM events WHERE commit_number >= @from)`;
const LAST_NUMBER =
  'SELECT max(n) FROM (SELECT max(number) AS n FROM commits UNION ALL SELECT max(commit_number) FROM events)';
const HEAD = `SELECT last AS number, coalesce(header, '') AS header, coalesce(hash, '') AS hash
  FROM (SELECT (${LAST_NUMBER}) AS last) LEFT JOIN commits ON commits.number = last WHERE last > 0`;

export class SqliteEventLog implements EventLog {
  private readonly file: SqliteFile;

  constructor(path: string) {
    this.file = new SqliteFile(path, {
      schema: SCHEMA,
      synchronous: 'FULL',
      ifDamaged: 'Keep it, and restore a backup into a new data folder.',
    });
  }

  async head(): Promise<StoredHead | undefined> {
    return this.file.glance((db) => prepared<[], StoredHead>(db, HEAD).get());
  }

  async append(commit: StoredCommit): Promise<'appended' | 'conflict'> {
    return this.file.write((db) => {
      if (lastNumber(db) !== commit.number - 1) {
        return headNumbered(db, commit.number).hash === commit.hash ? 'appended' : 'conflict';
      }
      const insert = db.prepare('INSERT INTO events VALUES (?, ?, ?)');
      commit.events.forEach((event, position) => insert.run(commit.number, position, event));
      db.prepare('INSERT INTO commits VALUES (?, ?, ?)').run(commit.number, commit.header, commit.hash);
      return 'appended';
    });
  }

  async *read(from: number): AsyncIterable<StoredCommit> {
    for (let commit = this.firstFrom(from); commit; commit = this.firstFrom(commit.number + 1)) yield commit;
  }

  // SQLite cannot tell one process of another's writes, so this asks.
  async *subscribe(from: number, signal: AbortSignal): AsyncIterable<StoredCommit> {
    for (let next = from; !signal.aborted;) {
      const commit = this.firstFrom(next);
      if (commit) {
        next = commit.number + 1;
        yield commit;
      } else await sleep(POLL_MS);
    }
  }

  async close(): Promise<void> {
    this.file.close();
  }

  private firstFrom(from: number): StoredCommit | undefined {
    return this.file.read((db) => {
      const number = db.prepare<{ from: number }, number | null>(NEXT_NUMBER).pluck().get({ from });
      if (number === null || number === undefined) return undefined;
      const events = db.prepare<[number], string>('SELECT event FROM events WHERE commit_number = ? ORDER BY position');
      return { ...headNumbered(db, number), events: events.pluck().all(number) };
    });
  }
}

function headNumbered(db: Database, number: number): StoredHead {
  const row = db.prepare<[number], StoredHead>('SELECT * FROM commits WHERE number = ?').get(number);
  return row ?? { number, header: '', hash: '' };
}

function lastNumber(db: Database): number {
  return db.prepare<[], number | null>(LAST_NUMBER).pluck().get() ?? 0;
}

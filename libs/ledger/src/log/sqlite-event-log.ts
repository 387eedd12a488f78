import { setTimeout as sleep } from 'node:timers/promises';
import { SqliteFile } from '@pecan/sqlite';
import type { EventLog, StoredCommit, StoredHead } from './event-log';

const POLL_MS = 100;
const SCHEMA = `
  CREATE TABLE IF NOT EXISTS commits (number INTEGER PRIMARY KEY, header TEXT NOT NULL, hash TEXT NOT NULL);
  CREATE TABLE IF NOT EXISTS events (
    commit_number INTEGER NOT NULL, position INTEGER NOT NULL, event TEXT NOT NULL,
    PRIMARY KEY (commit_number, position))`;

export class SqliteEventLog implements EventLog {
  private readonly file: SqliteFile;

  constructor(path: string) {
    this.file = new SqliteFile(path, { schema: SCHEMA, synchronous: 'FULL', ifDamaged: 'Restore it from a backup.' });
  }

  async head(): Promise<StoredHead | undefined> {
    return this.file.read((db) =>
      db.prepare<[], StoredHead>('SELECT * FROM commits ORDER BY number DESC LIMIT 1').get(),
    );
  }

  async append(commit: StoredCommit): Promise<'appended' | 'conflict'> {
    return this.file.write((db) => {
      const head = db.prepare<[], number | null>('SELECT max(number) FROM commits').pluck().get() ?? 0;
      if (head !== commit.number - 1) {
        const hash = db
          .prepare<[number], string>('SELECT hash FROM commits WHERE number = ?')
          .pluck()
          .get(commit.number);
        return hash === commit.hash ? 'appended' : 'conflict';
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

  private firstFrom(number: number): StoredCommit | undefined {
    return this.file.read((db) => {
      const row = db
        .prepare<[number], StoredHead>('SELECT * FROM commits WHERE number >= ? ORDER BY number')
        .get(number);
      const events = db.prepare<[number], string>('SELECT event FROM events WHERE commit_number = ? ORDER BY position');
      return row && { ...row, events: events.pluck().all(row.number) };
    });
  }
}

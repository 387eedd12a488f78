import { chmodSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { codeOf, isDiskFull, messageOf, newerRelease, Refusal } from '@pecan/kernel';
import Sqlite, { type Database } from 'better-sqlite3';

export interface SqliteOptions {
  readonly schema: string;
  readonly synchronous: 'FULL' | 'NORMAL';
  /** What to tell someone whose file is damaged. */
  readonly ifDamaged: string;
  readonly ownerOnly?: boolean;
  /** The most of the file that a connection keeps in memory. */
  readonly cacheMegabytes?: number;
}

/** The version of the tables in either file, kept in SQLite's `user_version`. */
const FILE_FORMAT = 1;
const WAIT_MS = 120_000;
/** A server never closes its files, so nothing else would shrink their logs. The largest payroll needs half of this. */
const MOST_IDLE_WAL_BYTES = 128 * 1024 * 1024;

/** One SQLite file that several processes share. Its faults come out as refusals that name it. */
export class SqliteFile {
  private db: Database | undefined;

  constructor(
    private readonly path: string,
    private readonly options: SqliteOptions,
  ) {}

  /** For one statement, which sees one state of the file without the cost of a transaction. */
  glance<T>(work: (db: Database) => T): T {
    return this.explained(work);
  }

  /** Several statements that see the same state of the file. */
  read<T>(work: (db: Database) => T): T {
    return this.explained((db) => (db.inTransaction ? work(db) : db.transaction(work).deferred(db)));
  }

  /** All or nothing, after any other writer has finished. */
  write<T>(work: (db: Database) => T): T {
    return this.explained((db) => db.transaction(work).immediate(db));
  }

  close(): void {
    this.db?.close();
    this.db = undefined;
  }

  private open(): Database {
    mkdirSync(dirname(this.path), { recursive: true, mode: 0o700 });
    if (this.options.ownerOnly) keepToOwner(this.path);
    const db = new Sqlite(this.path, { timeout: WAIT_MS });
    try {
      const format = db.pragma('user_version', { simple: true }) as number;
      if (format > FILE_FORMAT) throw newerRelease(`${this.path}, in format ${format},`);
      db.pragma('page_size = 32768');
      useWriteAheadLog(db);
      db.pragma(`synchronous = ${this.options.synchronous}`);
      db.pragma(`cache_size = ${-1000 * (this.options.cacheMegabytes ?? 16)}`);
      db.pragma(`journal_size_limit = ${MOST_IDLE_WAL_BYTES}`);
      if (format === 0)
        db.transaction(() => db.exec(`${this.options.schema}; PRAGMA user_version = ${FILE_FORMAT}`)).immediate();
      return db;
    } catch (error) {
      db.close();
      throw error;
    }
  }

  private explained<T>(work: (db: Database) => T): T {
    try {
      return work((this.db ??= this.open()));
    } catch (error) {
      throw this.refusalFor(error) ?? error;
    }
  }

  private refusalFor(error: unknown): Refusal | undefined {
    const code = codeOf(error) ?? '';
    const cause = `${this.path}: ${messageOf(error)}.`;
    if (code.startsWith('SQLITE_FULL') || isDiskFull(error)) {
      return new Refusal('DISK_FULL', `${cause} Free some space on that disk and try again.`);
    }
    const isMangled = /^SyntaxError|no such table|malformed JSON/.test(String(error));
    if (isMangled || /^SQLITE_(CORRUPT|NOTADB)/.test(code))
      return new Refusal('STORE_DAMAGED', `${cause} ${this.options.ifDamaged}`);
    if (/^SQLITE_(BUSY|PROTOCOL)/.test(code)) {
      return new Refusal('STORE_UNAVAILABLE', `${cause} Another program is holding it. Try again when that is done.`);
    }
    if (/^(SQLITE_(IOERR|CANTOPEN|READONLY|PERM)|EACCES|EPERM|EROFS|ENOTDIR|EEXIST)/.test(code)) {
      return new Refusal('STORE_UNAVAILABLE', `${cause} Check that its folder can be written and its disk has space.`);
    }
    return undefined;
  }
}

// SQLite gives its side files the mode of this one. One that exists is not opened: closing it would drop our locks.
function keepToOwner(path: string): void {
  if (existsSync(path)) chmodSync(path, 0o600);
  else writeFileSync(path, '', { flag: 'a', mode: 0o600 });
}

// When two processes make a new file at once, SQLite fails one of them here instead of making it wait.
function useWriteAheadLog(db: Database): void {
  const giveUpAt = Date.now() + WAIT_MS;
  for (;;) {
    try {
      db.pragma('journal_mode = WAL');
      return;
    } catch (error) {
      if (codeOf(error) !== 'SQLITE_BUSY' || Date.now() > giveUpAt) throw error;
    }
  }
}

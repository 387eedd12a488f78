import { timingSafeEqual } from 'node:crypto';
import { prepared, SqliteFile } from '@pecan/sqlite';
import { type Fingerprint, fingerprintOf } from '../secrets';
import type { Clock } from '../time';

// Times are milliseconds since 1970.
const SCHEMA = `
  CREATE TABLE IF NOT EXISTS passwords (
    user TEXT PRIMARY KEY, N INTEGER NOT NULL, r INTEGER NOT NULL, p INTEGER NOT NULL,
    salt BLOB NOT NULL, hash BLOB NOT NULL
  ) STRICT;
  CREATE TABLE IF NOT EXISTS invitations (
    id TEXT PRIMARY KEY, hash BLOB NOT NULL, user TEXT NOT NULL UNIQUE, expires INTEGER NOT NULL
  ) STRICT;
  CREATE TABLE IF NOT EXISTS sessions (
    id TEXT PRIMARY KEY, hash BLOB NOT NULL, user TEXT NOT NULL, expires INTEGER NOT NULL, seen INTEGER NOT NULL
  ) STRICT;
  CREATE TABLE IF NOT EXISTS tokens (
    id TEXT PRIMARY KEY, hash BLOB NOT NULL, user TEXT NOT NULL, expires INTEGER NOT NULL,
    name TEXT NOT NULL, created INTEGER NOT NULL, used INTEGER
  ) STRICT;
  CREATE TABLE IF NOT EXISTS attempts (user TEXT NOT NULL, address TEXT NOT NULL, at INTEGER NOT NULL) STRICT;
  CREATE INDEX IF NOT EXISTS attempts_by_user ON attempts (user, at);
  CREATE INDEX IF NOT EXISTS attempts_by_address ON attempts (address, at);
  CREATE INDEX IF NOT EXISTS attempts_by_time ON attempts (at);
  CREATE TABLE IF NOT EXISTS known_addresses (
    user TEXT NOT NULL, address TEXT NOT NULL, at INTEGER NOT NULL, PRIMARY KEY (user, address)
  ) STRICT;
  CREATE TABLE IF NOT EXISTS drawer (
    user TEXT NOT NULL, kind TEXT NOT NULL, name TEXT NOT NULL, saved INTEGER NOT NULL, value TEXT NOT NULL,
    PRIMARY KEY (user, kind, name)
  ) STRICT`;

const IF_DAMAGED = 'Restore it, or delete it and invite each user again. It holds no payroll records.';

interface Rows {
  invitations: SecretRow;
  sessions: SecretRow & { readonly seen: number };
  tokens: SecretRow & { readonly used: number | null };
}

interface SecretRow extends Fingerprint {
  readonly user: string;
  readonly expires: number;
}

/** The file and the clock that the parts of the store share. */
export class SignInFile {
  private readonly file: SqliteFile;

  constructor(
    path: string,
    private readonly clock: Clock,
  ) {
    // FULL, so that a power cut cannot bring back a revoked token or an old password.
    this.file = new SqliteFile(path, { schema: SCHEMA, synchronous: 'FULL', ifDamaged: IF_DAMAGED, ownerOnly: true });
  }

  now(): number {
    return this.clock().getTime();
  }

  rows<Row>(sql: string, ...values: unknown[]): Row[] {
    return this.file.glance((db) => prepared(db, sql).all(...values) as Row[]);
  }

  /** The row that was stored for a secret, until it expires. */
  rowOf<Table extends keyof Rows>(table: Table, secret: string): Rows[Table] | undefined {
    const { id, hash } = fingerprintOf(secret);
    const [row] = this.rows<Rows[Table]>(`SELECT * FROM ${table} WHERE id = ? AND expires > ?`, id, this.now());
    return row && timingSafeEqual(row.hash, hash) ? row : undefined;
  }

  /** Returns how many rows changed. */
  change(sql: string, ...values: unknown[]): number {
    return this.file.write((db) => prepared(db, sql).run(...values).changes);
  }

  /** All or nothing, with no other writer in between. */
  together<T>(work: () => T): T {
    return this.file.write(work);
  }

  close(): void {
    this.file.close();
  }
}

import { SqliteFile } from '@pecan/sqlite';

const IF_DAMAGED = 'It holds only projections: delete it, and Pecan builds it again from the log.';
const SCHEMA = `CREATE TABLE IF NOT EXISTS checkpoint (
  generation TEXT NOT NULL, layout TEXT NOT NULL, "commit" INTEGER NOT NULL, hash TEXT NOT NULL)`;

// A payroll looks all over the indexes of a year's totals, which come to 30 MB for 12,500 staff.
const CACHE_MEGABYTES = 64;

/** A batch that a power cut takes is projected again, so the disk need not confirm each one. */
export const projectionsFile = (path: string): SqliteFile =>
  new SqliteFile(path, {
    schema: SCHEMA,
    synchronous: 'NORMAL',
    ifDamaged: IF_DAMAGED,
    cacheMegabytes: CACHE_MEGABYTES,
  });

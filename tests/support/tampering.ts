import { createHash } from 'node:crypto';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';

export const sha256 = (lines: string[]) =>
  createHash('sha256')
    .update(lines.map((line) => `${line}\n`).join(''))
    .digest('hex');

export function inFile<T>(folder: string, name: 'log' | 'projections', work: (db: Sqlite.Database) => T): T {
  const db = new Sqlite(join(folder, `${name}.sqlite`));
  try {
    return work(db);
  } finally {
    db.close();
  }
}

/** What a careful forger does after an edit: works the hashes of these commits out again. */
export function rehash(db: Sqlite.Database, numbers: number[], change = {}) {
  const one = (sql: string, number: number) => db.prepare(sql).pluck().get(number) as string;
  for (const number of numbers) {
    const events = db
      .prepare('SELECT event FROM events WHERE commit_number = ? ORDER BY position')
      .pluck()
      .all(number) as string[];
    const header = JSON.stringify({
      ...JSON.parse(one('SELECT header FROM commits WHERE number = ?', number)),
      eventCount: events.length,
      eventsHash: sha256(events),
      previousHash: one('SELECT hash FROM commits WHERE number = ?', number - 1) ?? '0'.repeat(64),
      ...change,
    });
    db.prepare('UPDATE commits SET header = ?, hash = ? WHERE number = ?').run(header, sha256([header]), number);
  }
}

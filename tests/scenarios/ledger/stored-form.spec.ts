import { createHash } from 'node:crypto';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { refusalOf, type TestDistrict } from '../../support/district';
import { codeOf, mesquite, OCTOBER, SEPTEMBER } from '../../support/mesquite';

const sha256 = (text: string) => createHash('sha256').update(text).digest('hex');

function inLog<T>({ folder }: TestDistrict, work: (db: Sqlite.Database) => T) {
  const db = new Sqlite(join(folder, 'log.sqlite'));
  try {
    return work(db);
  } finally {
    db.close();
  }
}

let district: TestDistrict;
beforeEach(async () => {
  district = await mesquite();
  await district.post(6, SEPTEMBER, { reason: 'Año nuevo', idempotencyKey: 'september' });
  await district.post(6, OCTOBER);
});

describe('the stored log', () => {
  it('can be checked with SQLite and SHA-256 alone', async () => {
    let previousHash = '0'.repeat(64);
    inLog(district, (db) => {
      const commits = db.prepare<[], { number: number; header: string; hash: string }>('SELECT * FROM commits').all();
      expect(commits.map(({ number }) => number)).toEqual([1, 2, 3]);
      for (const { number, header, hash } of commits) {
        const events = db
          .prepare('SELECT event FROM events WHERE commit_number = ? ORDER BY position')
          .pluck()
          .all(number) as string[];
        const eventsHash = sha256(events.map((line) => `${line}\n`).join(''));
        expect(JSON.parse(header)).toMatchObject({
          format: 1,
          number,
          eventCount: events.length,
          eventsHash,
          previousHash,
        });
        expect(hash).toBe(sha256(`${header}\n`));
        for (const line of events) expect(Object.keys(JSON.parse(line))).toEqual(['type', 'version', 'data']);
        previousHash = hash;
      }
    });
    expect(await district.verify()).toMatchObject({ commits: 3, head: previousHash });
  });

  it('says who did what, when and why', () => {
    const header = inLog(district, (db) => db.prepare('SELECT header FROM commits WHERE number = 2').pluck().get());
    const hash = expect.stringMatching(/^[\da-f]{64}$/);
    expect(JSON.parse(header as string)).toEqual({
      ...{ format: 1, number: 2, time: '2025-09-01T12:02:00.000Z', actor: 'clerk', command: 'payroll run' },
      ...{ reason: 'Año nuevo', idempotencyKey: 'september', inputHash: hash, eventsHash: hash, previousHash: hash },
      ...{
        id: expect.any(String),
        summary: expect.any(String),
        keyId: expect.any(String),
        eventCount: expect.any(Number),
      },
    });
  });

  it.each([
    ['a changed amount', "UPDATE events SET event = replace(event, '358600', '358601') WHERE commit_number = 2"],
    ['a missing event', 'DELETE FROM events WHERE commit_number = 2 AND position = 1'],
    ['a changed actor', "UPDATE commits SET header = replace(header, 'clerk', 'other') WHERE number = 2"],
    ['a missing commit', 'DELETE FROM commits WHERE number = 2'],
  ])('fails verification after %s, at that commit', async (_, damage) => {
    inLog(district, (db) => db.exec(damage));
    expect(await refusalOf(district.verify())).toMatchObject({
      code: 'CHAIN_BROKEN',
      message: expect.stringMatching(/^Commit 2 /),
    });
  });

  it('is neither verified nor written to once its tail is cut off', async () => {
    inLog(district, (db) =>
      db.exec('DELETE FROM commits WHERE number = 3; DELETE FROM events WHERE commit_number = 3'),
    );
    expect(await codeOf(district.verify())).toBe('LOG_MISMATCH');
    expect(await codeOf(district.post(6, OCTOBER))).toBe('LOG_MISMATCH');
  });
});

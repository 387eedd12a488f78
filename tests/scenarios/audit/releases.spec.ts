import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { eventTypes, openStores, projections, reports } from '@pecan/app';
import { shippedFile } from '@pecan/kernel';
import {
  chain,
  commitEntries,
  defineEvent,
  EventCatalogue,
  FORMAT,
  Ledger,
  ORIGIN,
  type Projection,
} from '@pecan/ledger';
import { defineCollection } from '@pecan/read-store';
import { at, copyOf, fourCommits, refused } from '../../support/audited';
import { netBy } from '../../support/books';
import { AMOUNTS, worked } from '../../support/corrected-year';
import { cents, csvRows, type Row, scratchFolder, TestDistrict } from '../../support/district';
import { isReleased } from '../../support/released';
import { inFile, rehash } from '../../support/tampering';

const STORED = shippedFile('tests', 'data', 'stored-ledgers');

function unpacked(name: string) {
  const folder = scratchFolder();
  for (const file of readdirSync(join(STORED, name))) {
    writeFileSync(join(folder, file.replace(/\.gz$/, '')), gunzipSync(readFileSync(join(STORED, name, file))));
  }
  return folder;
}

const figures = (rows: Row[]) =>
  AMOUNTS.map((column) =>
    netBy(
      rows,
      (row) => `${row['Pay Date']} ${row['Emp Nbr']} ${column}`,
      (row) => cents(row[column]),
    ),
  );

it("there is a stored ledger of today's format", () => {
  expect(readdirSync(STORED)).toContain(`format-${FORMAT}`);
});

describe.each(readdirSync(STORED))('the stored ledger of %s', (name) => {
  it.each(['its folder', 'its log alone', 'its backup'])('opens whole from %s, and goes on', async (way) => {
    const folder = unpacked(name);
    const pecan = at(folder);
    if (way !== 'its folder') rmSync(join(folder, 'projections.sqlite'));
    if (way === 'its backup') {
      rmSync(join(folder, 'log.sqlite'));
      await pecan('restore', join(folder, 'backup.pecan'));
    }
    const paidThrough = async (date: string, ...flags: string[]) =>
      expect(figures(csvRows((await pecan('report paychecks --format csv', ...flags)).out))).toEqual(
        figures(worked('paychecks').filter((row) => row['Pay Date']! <= date)),
      );

    expect((await pecan('verify --seal', join(folder, 'seal.json'))).status).toBe(0);
    await paidThrough('2025-10-24');
    await paidThrough('2025-09-25', '--as-of', '3');
    await pecan('payroll ach --frequency 6 --pay-date 2025-09-25 --copy 7 --out', join(folder, 'again.ach'));
    expect(readFileSync(join(folder, 'again.ach'))).toEqual(readFileSync(join(folder, 'september.ach')));

    for (const run of ['5 --pay-date 2025-10-31', '5 --pay-date 2025-11-13', '6 --pay-date 2025-11-21']) {
      await pecan(`payroll run --post --frequency ${run}`);
    }
    await paidThrough('2025-11-21');
    await pecan('undo 1 --cascade --reason Test');
    await paidThrough('2025-01-01', '--as-of', '1');
    expect(JSON.parse((await pecan('log 3 --json')).out).undoneBy).toBeGreaterThan(3);
    expect((await pecan('verify')).status).toBe(0);
  });

  it('gives every report, today and when it was busiest, and the same from its log alone', async () => {
    const [kept, rebuilt] = [unpacked(name), unpacked(name)];
    rmSync(join(rebuilt, 'projections.sqlite'));
    const [stored, fresh] = [await TestDistrict.open(kept), await TestDistrict.open(rebuilt)];
    const commits = await stored.pecan.ledger.read((snapshot) => snapshot.find(commitEntries));
    const busiest = commits.find(({ command }) => command === 'payroll prenote')!.number;
    const blank = new Set(reports.map(({ code }) => code).filter(isReleased));
    for (const moment of [{}, { asOf: busiest }]) {
      for (const { code, parameters } of reports) {
        // Its contracts are all still being paid.
        const given = { ...moment, ...('stillPaying' in parameters && { stillPaying: true }) };
        const rows = await stored.report(code, given);
        expect({ [code]: await fresh.report(code, given) }).toEqual({ [code]: rows });
        if (rows.length > 0) blank.delete(code);
      }
    }
    // One lists faults, and there are none. A report that is newer than a stored ledger may have nothing to say of it.
    if (name === `format-${FORMAT}`) expect([...blank].sort()).toEqual(['HRS6000']);
  });
});

describe('data from a newer release is refused untouched', () => {
  let original: string;
  beforeAll(async () => void (original = await fourCommits()));

  const newerProjection = `UPDATE checkpoint SET layout = json_set(layout, '$.versions."calendar-ytd"', 99)`;
  const fingerprints = (folder: string) =>
    readdirSync(folder).map((file) => [
      file,
      createHash('sha256')
        .update(readFileSync(join(folder, file)))
        .digest('hex'),
    ]);

  it.each<[string, (folder: string) => unknown]>([
    ['a commit', (folder) => inFile(folder, 'log', (db) => rehash(db, [4], { format: FORMAT + 1 }))],
    ['the log file', (folder) => inFile(folder, 'log', (db) => db.pragma('user_version = 2'))],
    ['the projections file', (folder) => inFile(folder, 'projections', (db) => db.pragma('user_version = 2'))],
    ['a projection', (folder) => inFile(folder, 'projections', (db) => db.exec(newerProjection))],
  ])('when it is %s', async (_, upgrade) => {
    const folder = copyOf(original);
    upgrade(folder);
    const before = fingerprints(folder);
    for (const command of [
      'report paychecks',
      'finance interface --all',
      'undo 4 --reason Test',
      'rebuild',
      'verify',
    ]) {
      expect([command, await at(folder)(command)]).toMatchObject([command, refused(/^NEWER_RELEASE/)]);
    }
    expect(fingerprints(folder)).toEqual(before);
  });

  it.each([
    ['a kind of event', `replace(event, '"PayPosted"', '"PayForetold"')`],
    ['a version of an event', `replace(event, '"PayPosted","version":1', '"PayPosted","version":99')`],
  ])('when a backup holds %s', async (_, edit) => {
    const folder = copyOf(original);
    inFile(folder, 'log', (db) => rehash(db.exec(`UPDATE events SET event = ${edit} WHERE commit_number = 4`), [4]));
    await at(folder)('backup --out', join(folder, 'newer.pecan'));
    const pecan = at(scratchFolder());
    expect(await pecan('restore', join(folder, 'newer.pecan'))).toMatchObject(refused(/^NEWER_RELEASE/));
    expect(JSON.parse((await pecan('status --json')).out)).toMatchObject({ head: 0, restoring: false });
  });
});

it('a later release upcasts old events, and rebuilds a projection whose version has changed', async () => {
  const { log, readStore } = openStores({ dataFolder: scratchFolder() });
  const tips = defineCollection<{ commit: number; amount: number }>('tips', ['commit']);
  const release = (version: number, upcasters: ((old: never) => unknown)[]) => {
    const Tipped = defineEvent<{ amount: number }>('Tipped', { upcasters });
    const projection: Projection = {
      ...{ name: 'tips', version, collections: [tips] },
      project: ({ number, events }, draft) =>
        Tipped.in(events).forEach(({ amount }) => draft.put(tips, { commit: number, amount })),
    };
    const ledger = new Ledger(log, readStore, new EventCatalogue([...eventTypes, Tipped]), [
      ...projections,
      projection,
    ]);
    return { Tipped, read: () => ledger.read((snapshot) => snapshot.find(tips)) };
  };
  const inDollars = release(1, []);
  const facts = { id: 'a', time: '2025-09-01T00:00:00.000Z', actor: 'clerk', command: 'tip', summary: 'A tip' };
  const { stored } = chain(ORIGIN, facts, [inDollars.Tipped.of({ amount: 5 })]);
  await log.append(stored);
  expect(await inDollars.read()).toEqual([{ commit: 1, amount: 5 }]);

  const inCents = release(2, [({ amount }: { amount: number }) => ({ amount: amount * 100 })]);
  expect(await inCents.read()).toEqual([{ commit: 1, amount: 500 }]);
  expect((await log.head())?.hash).toBe(stored.hash);
  await expect(inDollars.read()).rejects.toMatchObject({ code: 'NEWER_RELEASE' });
  await Promise.all([log.close(), readStore.close()]);
});

import { join } from 'node:path';
import { reports } from '@pecan/app';
import { busyOffice } from '../server/support/busy-office';
import { worked } from '../support/corrected-year';
import { csvRows, EXAMPLE, exampleRuns, type Row, scratchFolder } from '../support/district';
import { isReleased } from '../support/released';
import { onServers, onSqlite } from './support/deployments';
import { done, type Env, json, PATIENCE_MS, type Pecan, Worker } from './support/processes';
import { hashesOf } from './support/staff';

vi.setConfig({ testTimeout: PATIENCE_MS, hookTimeout: PATIENCE_MS });

let worker: Worker;

async function paidExample(env: Env, runs = exampleRuns()) {
  const pecan = worker.at(env);
  await done(pecan('import', EXAMPLE));
  for (const { frequency, payDate, options } of runs) {
    const flags = options.supplemental ? ['--supplemental', '--income-tax', options.incomeTax] : [];
    await done(pecan('payroll', 'run', '--frequency', String(frequency), '--pay-date', payDate, '--post', ...flags));
  }
  return pecan;
}

// Two ledgers are not made in the same minute.
const TIME_OF_A_COMMIT = /\b\d\d-\d\d-\d{4} \d\d:\d\d\b/g;

async function everyCsv(pecan: Pecan, ...flags: string[]) {
  const found: Record<string, string> = {};
  for (const { code } of reports) {
    const csv = await done(pecan('report', code, '--format', 'csv', ...flags));
    found[code] = csv.replaceAll(TIME_OF_A_COMMIT, 'a time');
  }
  return found;
}

/** The rows as sorted lines of text, with the columns of the worked figures. */
const linesLike = ([model]: Row[], rows: Row[]) =>
  rows.map((row) => Object.keys(model!).reduce((line, column) => `${line}${column} ${row[column]}, `, '')).sort();

beforeAll(async () => {
  worker = await Worker.start();
});

// The example's year leaves many reports empty, and two empty reports prove nothing.
it('an office that has done some of everything gives the same reports on the servers', async () => {
  const folder = scratchFolder();
  await busyOffice(folder, 'default');
  const [here, backup] = [worker.at(onSqlite(folder)), join(scratchFolder(), 'ledger.backup')];
  const there = worker.at({ ...(await onServers()), PECAN_KEY_FILE: join(folder, 'pecan.key') });
  await done(here('backup', '--out', backup));
  await done(there('restore', backup));
  const expected = await everyCsv(here);
  const empty = Object.keys(expected).filter((code) => isReleased(code) && csvRows(expected[code]!).length === 0);
  expect(empty.sort()).toEqual(['HRS6000', 'HRS9865', 'eoy-errors', 'fund-transfers', 'mail-log']);
  expect(await everyCsv(there)).toEqual(expected);
});

describe("Pecan Grove ISD's year", () => {
  const FIRST_RUNS = 5;
  const AS_OF_THEM = ['--as-of', String(FIRST_RUNS + 1)];
  const sqlite = onSqlite();
  let expected: Record<string, string>;
  let expectedEarly: Record<string, string>;

  beforeAll(async () => {
    const pecan = await paidExample(sqlite);
    expected = await everyCsv(pecan);
    expectedEarly = await everyCsv(pecan, ...AS_OF_THEM);
    expect(csvRows(expectedEarly.paychecks!).length).toBeGreaterThan(0);
  });

  describe('on EventStoreDB with MongoDB', () => {
    let pecan: Pecan;
    let found: Record<string, string>;

    beforeAll(async () => {
      pecan = await paidExample(await onServers());
      found = await everyCsv(pecan);
    });

    it.each(reports.map(({ code }) => code))('gives the same %s as on SQLite', (code) => {
      expect(found[code]).toBe(expected[code]);
    });

    it.each([
      ['paychecks', 'paychecks'],
      ['trs-months', 'trs-months'],
      ['leave-status', 'HRS7350'],
    ])('has the worked %s to the cent', (name, code) => {
      const rows = worked(name);
      expect(linesLike(rows, csvRows(found[code]!))).toEqual(linesLike(rows, rows));
    });

    it('gives the same reports as of an earlier commit', async () => {
      expect(await everyCsv(pecan, ...AS_OF_THEM)).toEqual(expectedEarly);
    });

    it('verifies', async () => {
      expect(await json(pecan, 'verify')).toMatchObject({ commits: exampleRuns().length + 1 });
    });
  });

  it.each([
    ['EventStoreDB with projections in SQLite', { PECAN_READ_STORE: 'sqlite:' }],
    ['a log in SQLite with MongoDB', { PECAN_EVENT_STORE: 'sqlite:' }],
  ])('begins the same on %s', async (_, embedded) => {
    const pecan = await paidExample({ ...(await onServers()), ...embedded }, exampleRuns().slice(0, FIRST_RUNS));
    expect(await everyCsv(pecan)).toEqual(expectedEarly);
    await done(pecan('verify'));
  });

  it('moves from SQLite to EventStoreDB and back with the same hashes', async () => {
    const key = { PECAN_KEY_FILE: join(sqlite.PECAN_DATA!, 'pecan.key') };
    const hashes = await hashesOf(worker.at(sqlite));
    let from = worker.at(sqlite);
    for (const env of [await onServers(), onSqlite()]) {
      const to = worker.at({ ...env, ...key });
      const backup = join(scratchFolder(), 'ledger.backup');
      await done(from('backup', '--out', backup));
      const { warnings } = await json(to, 'restore', backup);
      expect(warnings.map(({ code }: Row) => code)).toEqual(['DISTRICT_RENAMED']);
      expect(await hashesOf(to)).toEqual(hashes);
      expect(await everyCsv(to)).toEqual(expected);
      from = to;
    }
    expect(await json(from, 'verify')).toMatchObject({ head: hashes.at(-1) });
  });
});

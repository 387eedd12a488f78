import { join } from 'node:path';
import { folderOf } from '../support/command-line';
import { scratchFolder } from '../support/district';
import { lines } from '../support/mesquite';
import { DEPLOYMENTS } from './support/deployments';
import { done, type Env, json, meanwhile, PATIENCE_MS, type Pecan, refusalCode, Worker } from './support/processes';
import { hashesOf, keyed, PAY_DATES, PAY_REPORTS, post, reportOf, Staff, undo } from './support/staff';

vi.setConfig({ testTimeout: PATIENCE_MS, hookTimeout: PATIENCE_MS });

const staff = new Staff(10);
let workers: Worker[];

// They are loaded beforehand, so that their commands truly start together.
beforeAll(async () => {
  workers = await Worker.several(8);
});

describe.each(DEPLOYMENTS)('on %s', (_, newLedger) => {
  let env: Env;
  let pecan: Pecan;

  beforeEach(async () => {
    env = await newLedger();
    pecan = workers[0]!.at(env);
  });

  const allAtOnce = (argsOf: (index: number) => string[]) =>
    Promise.all(workers.map((worker, index) => worker.run(env, [...argsOf(index), '--json'])));
  const answersTo = async (argsOf: (index: number) => string[]) =>
    Promise.all((await allAtOnce(argsOf)).map(async (result) => JSON.parse(await done(result))));

  /** Posts three payrolls, each after a posting that is undone. */
  async function postings(writer: Pecan) {
    for (const payDate of PAY_DATES) {
      const { commit } = await json(writer, ...post(payDate));
      await done(writer(...undo(commit)));
      await done(writer(...post(payDate)));
    }
  }

  describe('eight processes at once', () => {
    it('make one posting of a payroll, and seven are told why', async () => {
      await done(pecan(...staff.import));
      for (const [index, payDate] of PAY_DATES.slice(0, 2).entries()) {
        const refused = (await allAtOnce(() => post(payDate))).filter(({ status }) => status !== 0);
        expect(refused.map(refusalCode)).toEqual(Array(7).fill('ALREADY_POSTED'));
        for (const { err } of refused) expect(err).toContain(`was posted in commit ${index + 2}.`);
      }
      expect(await hashesOf(pecan)).toHaveLength(3);
      await staff.expectPaid(pecan, 2);
    });

    it('make one posting under one idempotency key, and all get its answer', async () => {
      await done(pecan(...staff.import));
      const answers = await answersTo(() => keyed(post(PAY_DATES[0])));
      expect(answers.map(({ commit }) => commit)).toEqual(Array(8).fill(2));
      expect(answers.filter(({ repeated }) => !repeated)).toHaveLength(1);
      await staff.expectPaid(pecan, 1);
    });

    it('land eight different writes, each once', async () => {
      await done(pecan(...staff.import));
      const renaming = (n: number) => ['import', folderOf({ employees: lines('Emp Nbr,Last Name', `${n},Renamed`) })];
      const answers = await answersTo((index) => (index === 0 ? post(PAY_DATES[0]) : renaming(index)));
      expect(answers.map(({ commit }) => commit).sort()).toEqual([2, 3, 4, 5, 6, 7, 8, 9]);
      const log = await json(pecan, 'log');
      expect(log).toHaveLength(9);
      for (const { commit, summary } of answers) expect(log[commit - 1].summary).toBe(summary);
      const names = (await reportOf(pecan, 'HRS7350')).map((row) => row['Employee Name']!);
      expect(names.filter((name) => name.startsWith('Renamed'))).toHaveLength(7);
      await staff.expectPaid(pecan, 1);
    });

    it('pay eight shares of a payroll, and use no number twice', async () => {
      await done(pecan(...staff.import));
      const everyone = Array.from({ length: staff.size }, (_, at) => at + 1);
      await answersTo((index) => [...post(PAY_DATES[0]), '--employee', everyone.filter((n) => n % 8 === index).join()]);
      const numbers = (await reportOf(pecan, 'paychecks')).map((row) => row['Ck Nbr']);
      expect(new Set(numbers).size).toBe(staff.size);
      await staff.expectPaid(pecan, 1);
    });

    it('make one first import into an empty folder, with one key', async () => {
      env = { ...env, PECAN_DATA: join(scratchFolder(), 'not', 'there') };
      pecan = workers[0]!.at(env);
      const answers = await answersTo(() => staff.import);
      expect(answers.flatMap(({ commit }) => commit ?? [])).toEqual([1]);
      await done(pecan(...post(PAY_DATES[0])));
      // A bank file opens the secrets, so the key that stands must be the one that closed them.
      const out = join(scratchFolder(), 'bank.ach');
      await done(pecan('payroll', 'ach', '--frequency', '6', '--pay-date', PAY_DATES[0], '--out', out));
      await staff.expectPaid(pecan, 1);
    });
  });

  it('gives no wrong figure while rebuilds race with postings and reports', async () => {
    await done(pecan(...staff.import));
    const [writer, rebuilder, ...readers] = workers.map((worker) => worker.at(env));
    const headNow = async (reader: Pecan): Promise<number> => (await json(reader, 'status')).head;
    const payrollsAt = (commit: number) => Math.floor((commit - 1) / 3) + Number(commit % 3 === 2);

    // Fewer than the 20 rebuilds after which a command gives up with LEDGER_BUSY.
    const rebuilding = (async () => {
      for (let rebuilds = 0; rebuilds < 6; rebuilds++) await done(rebuilder!('rebuild'));
    })();
    const work = Promise.all([postings(writer!), rebuilding]);
    const reading = PAY_REPORTS.map((code, index) =>
      meanwhile(work, async () => {
        const reader = readers[index]!;
        const from = await headNow(reader);
        const seen = await staff.payrollsIn(reader, code);
        const commits = Array.from({ length: (await headNow(reader)) - from + 1 }, (_, at) => from + at);
        expect(commits.map(payrollsAt)).toContain(seen);
      }),
    );
    await allOf(work, ...reading);
    expect(await hashesOf(pecan)).toHaveLength(10);
    await staff.expectPaid(pecan, 3);
  });

  it('takes backups that verify while postings go on', async () => {
    await done(pecan(...staff.import));
    const folder = scratchFolder();
    const paths: string[] = [];
    await meanwhile(postings(workers[1]!.at(env)), async () => {
      paths.push(join(folder, `${paths.length}.backup`));
      await done(pecan('backup', '--out', paths.at(-1)!));
    });
    const hashes = await hashesOf(pecan);
    let commits = 0;
    for (const path of paths) {
      const found = await json(pecan, 'verify', '--backup', path);
      expect(found.commits).toBeGreaterThanOrEqual(commits);
      commits = found.commits;
      expect(found.head).toBe(hashes[commits - 1]);
    }
    expect(commits).toBe(10);
  });
});

/** Like `Promise.all`, but a failure leaves no command running into the next test. */
async function allOf(...work: Promise<unknown>[]) {
  await Promise.allSettled(work);
  await Promise.all(work);
}

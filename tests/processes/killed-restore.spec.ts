import { copyFileSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../support/district';
import { DEPLOYMENTS, onSqlite } from './support/deployments';
import { done, json, PATIENCE_MS, refusalCode, type Stage, Worker } from './support/processes';
import { hashesOf, PAY_DATES, post, Staff, undo } from './support/staff';

vi.setConfig({ testTimeout: PATIENCE_MS, hookTimeout: PATIENCE_MS });

const staff = new Staff(10);
const source = onSqlite();
const backup = join(scratchFolder(), 'ledger.backup');
let checker: Worker;
let hashes: string[];

beforeAll(async () => {
  checker = await Worker.start();
  const pecan = checker.at(source);
  for (const args of [staff.import, post(PAY_DATES[0]), post(PAY_DATES[1]), undo(3)]) await done(pecan(...args));
  await done(pecan('backup', '--out', backup));
  hashes = await hashesOf(pecan);
});

describe.each(DEPLOYMENTS)('a restore into %s', (_, newLedger) => {
  async function killedAt(stage: Stage, time: number) {
    const env = await newLedger();
    copyFileSync(join(source.PECAN_DATA!, 'pecan.key'), join(env.PECAN_DATA!, 'pecan.key'));
    const { status, out } = await (await Worker.start()).run(env, ['restore', backup], [stage, time]);
    expect([status === 0, out]).toEqual([false, '']);
    return checker.at(env);
  }

  it.each<[string, Stage, number, number]>([
    ['before its first commit', 'appending', 1, 0],
    ['between two commits', 'appended', 2, 2],
    ['after its last commit', 'appended', 4, 4],
  ])('that is killed %s stops other work, and can be run again', async (_, stage, time, head) => {
    const pecan = await killedAt(stage, time);
    expect(await json(pecan, 'status')).toMatchObject({ head, restoring: true });
    for (const args of [staff.import, post(PAY_DATES[2]), ['report', 'paychecks'], ['log'], ['verify'], ['rebuild']]) {
      expect([args[0], refusalCode(await pecan(...args))]).toEqual([args[0], 'RESTORE_UNFINISHED']);
    }

    expect(await json(pecan, 'restore', backup)).toMatchObject({ commits: 4, head: hashes[3] });
    expect(await hashesOf(pecan)).toEqual(hashes);
    await done(pecan(...post(PAY_DATES[1])));
    await staff.expectPaid(pecan, 2);
  });

  it('that is killed while it builds the projections leaves a whole ledger', async () => {
    const pecan = await killedAt('reset', 2);
    expect(await hashesOf(pecan)).toEqual(hashes);
    await staff.expectPaid(pecan, 1);
  });

  it('that is unfinished cannot be backed up as if it were a whole ledger', async () => {
    const pecan = await killedAt('appended', 2);
    const half = join(scratchFolder(), 'half.backup');
    expect(refusalCode(await pecan('backup', '--out', half))).toBe('RESTORE_UNFINISHED');
    expect(existsSync(half)).toBe(false);
  });
});

import { onServers, onSqlite } from './support/deployments';
import { done, type Env, json, PATIENCE_MS, type Pecan, refusalCode, Worker } from './support/processes';
import { hashesOf, keyed, PAY_DATES, post, Staff, undo } from './support/staff';

vi.setConfig({ testTimeout: PATIENCE_MS, hookTimeout: PATIENCE_MS });

// Their employee numbers, pay dates, commit numbers and idempotency keys are the same. Only the head count differs.
const [FEW, MORE] = [new Staff(3), new Staff(7)];

describe.each<[string, () => Promise<Env>]>([
  ['SQLite', async () => onSqlite()],
  ['EventStoreDB with MongoDB', onServers],
])('two districts on %s', (_, newDeployment) => {
  it('never see each other, though the name of one begins the name of the other', async () => {
    const [env, workers] = await Promise.all([newDeployment(), Worker.several(2)]);
    const name = env.PECAN_DISTRICT ?? '999-90';
    const district =
      (worker: number, named: string): Pecan =>
      (...args) =>
        workers[worker]!.run(env, ['--district', named, ...args]);
    const [short, long] = [district(0, name), district(1, `${name}-2`)];

    await done(long(...keyed(MORE.import, 'import')));
    expect(refusalCode(await short('report', 'paychecks'))).toBe('NO_DISTRICT');
    expect(await json(short, ...keyed(FEW.import, 'import'))).toMatchObject({ commit: 1, repeated: false });

    const posted = await Promise.all([short, long].map((pecan) => json(pecan, ...keyed(post(PAY_DATES[0])))));
    expect(posted).toMatchObject(Array(2).fill({ commit: 2, repeated: false }));
    await done(long(...post(PAY_DATES[1])));
    expect(refusalCode(await short(...undo(3)))).toBe('UNKNOWN_COMMIT');

    for (const [acting, other, args, few, more] of [
      [short, long, undo(2), 0, 2],
      [short, long, ['rebuild'], 0, 2],
      [short, long, post(PAY_DATES[0]), 1, 2],
      [long, short, undo(3), 1, 1],
      [long, short, ['rebuild'], 1, 1],
    ] as const) {
      // The status catches nothing up, so it would show projections that had been dropped.
      const before = await json(other, 'status');
      await done(acting(...args));
      expect(await json(other, 'status')).toEqual(before);
      await Promise.all([FEW.expectPaid(short, few), MORE.expectPaid(long, more)]);
    }

    const hashes = [...(await hashesOf(short)), ...(await hashesOf(long))];
    expect(new Set(hashes).size).toBe(8);
    const [[first], [second]] = await Promise.all([json(short, 'log'), json(long, 'log')]);
    expect(first.keyId).not.toBe(second.keyId);
    expect(await json(district(0, `${name}-none`), 'log')).toEqual([]);
  });
});

import { setTimeout as sleep } from 'node:timers/promises';
import { onSqlite, onStandIns } from './support/deployments';
import { done, type Env, json, launch, PATIENCE_MS, Worker } from './support/processes';
import { PAY_DATES, post, Staff, undo } from './support/staff';

vi.setConfig({ testTimeout: PATIENCE_MS, hookTimeout: PATIENCE_MS });

const staff = new Staff(5);

/** `pecan follow` on an imported district. The writer keeps projections of its own, so only the follower feeds these. */
async function following(env: Env, log: Env) {
  const worker = await Worker.start();
  const pecan = worker.at(env);
  const writer = worker.at(log);
  await done(writer(...staff.import));
  const { child, seen, ended } = launch(
    { ...env, PECAN_READ_STORE: `${env.PECAN_READ_STORE}&serverSelectionTimeoutMS=3000` },
    ['follow'],
  );

  async function until(holds: () => boolean) {
    while (!holds()) {
      if (child.exitCode !== null || child.signalCode) throw new Error(`The follower ended.\n${seen.err}`);
      await sleep(25);
    }
  }
  const reaches = (commit: number) => until(() => seen.out.includes(`Commit ${commit} by`));

  async function expectEndAt(head: number, payrolls: number) {
    await reaches(head);
    expect(await json(pecan, 'status')).toMatchObject({ head, lag: 0 });
    child.kill('SIGTERM');
    const { status, out } = await ended;
    // Windows has no signal that a process can catch.
    if (process.platform !== 'win32') expect(status).toBe(0);
    expect(out.match(/^Commit \d+/gm)).toEqual(Array.from({ length: head }, (_, at) => `Commit ${at + 1}`));
    await staff.expectPaid(pecan, payrolls);
  }
  await reaches(1);
  return { pecan, writer, seen, until, reaches, expectEndAt };
}

async function followingServers() {
  const { env, eventStore, mongo } = await onStandIns();
  return { eventStore, mongo, ...(await following(env, { ...env, PECAN_READ_STORE: 'sqlite:' })) };
}

describe('pecan follow', () => {
  it.concurrent('takes in what another process writes to SQLite', async () => {
    const { env } = await onStandIns();
    const log = onSqlite(env.PECAN_DATA);
    const { writer, expectEndAt } = await following({ ...env, PECAN_EVENT_STORE: 'sqlite:' }, log);
    for (const args of [post(PAY_DATES[0]), post(PAY_DATES[1]), undo(3)]) await done(writer(...args));
    await expectEndAt(4, 1);
  });

  it.concurrent('resumes each time that EventStoreDB restarts', async () => {
    const { eventStore, writer, until, reaches, expectEndAt } = await followingServers();
    for (const [index, payDate] of PAY_DATES.slice(0, 2).entries()) {
      await until(() => eventStore.subscriptions > 0);
      await eventStore.stop();
      await sleep(1000);
      await eventStore.restart();
      await done(writer(...post(payDate)));
      await reaches(index + 2);
    }
    await expectEndAt(3, 2);
  });

  it.concurrent('resumes when its subscription falls silent', async () => {
    const { eventStore, writer, until, expectEndAt } = await followingServers();
    await until(() => eventStore.subscriptions > 0);
    eventStore.silenceSubscriptions();
    await done(writer(...post(PAY_DATES[0])));
    await expectEndAt(2, 1);
  });

  it.concurrent('says that MongoDB is away, and catches up when it is back', async () => {
    const { mongo, writer, seen, until, expectEndAt } = await followingServers();
    await mongo.stop();
    for (const args of [post(PAY_DATES[0]), post(PAY_DATES[1]), undo(3)]) await done(writer(...args));
    await until(() => /^STORE_UNAVAILABLE: MongoDB at /m.test(seen.err));
    await mongo.restart();
    await expectEndAt(4, 1);
  });

  it.concurrent('holds its checkpoint while MongoDB has no room, and the lag shows', async () => {
    const { mongo, pecan, writer, seen, until, expectEndAt } = await followingServers();
    mongo.faults.add('out-of-disk', { when: ({ write }) => write, after: 3, times: Infinity });
    for (const payDate of PAY_DATES.slice(0, 2)) await done(writer(...post(payDate)));
    await until(() => /^DISK_FULL: MongoDB at /m.test(seen.err));
    expect(await json(pecan, 'status')).toMatchObject({ head: 3, projected: 1, lag: 2 });
    mongo.faults.clear();
    await expectEndAt(3, 2);
  });
});

import type { EventStoreCall, MongoCall } from '../stand-ins';
import { onStandIns } from './support/deployments';
import { done, json, PATIENCE_MS, refusalCode, type Result, Worker } from './support/processes';
import { hashesOf, keyed, PAY_DATES, post, Staff } from './support/staff';

vi.setConfig({ testTimeout: PATIENCE_MS, hookTimeout: PATIENCE_MS });

const SMALL = new Staff(5);
/** Its payroll goes to EventStoreDB in two parts. */
const LARGE = new Staff(44, 20);
const POSTING = [...keyed(post(PAY_DATES[0])), '--json'];

const isPart = ({ kind, stream }: EventStoreCall) => kind === 'append' && stream.includes('.');
const isClosing = ({ kind, stream }: EventStoreCall) => kind === 'append' && !stream.includes('.');
const isWrite = ({ write }: MongoCall) => write;
const movesCheckpoint = ({ write, collection }: MongoCall) => write && collection === 'pecan.checkpoints';

/** For a fault's `when`: the server goes away at the nth such call. */
function stopping<Call>(server: { stop(): Promise<void> }, matches: (call: Call) => boolean, nth = 1) {
  return {
    when(call: Call) {
      if (!matches(call) || --nth !== 0) return false;
      setImmediate(() => void server.stop());
      return true;
    },
  };
}

/** An imported district on stand-ins of its own. */
async function district(staff: Staff) {
  const [{ env, eventStore, mongo }, worker] = await Promise.all([onStandIns(), Worker.start()]);
  const pecan = worker.at(env);
  await done(pecan(...staff.import));
  const imported = await hashesOf(pecan);
  const impatient = worker.at({ ...env, PECAN_READ_STORE: `${mongo.url}&serverSelectionTimeoutMS=7000` });

  /** Once both are back, the posting is there or not as Pecan said, and a retry leaves exactly one. */
  async function expectRecovery({ landed, lag }: { landed: boolean; lag: number }) {
    await Promise.all([eventStore.restart(), mongo.restart()]);
    expect(await json(pecan, 'status')).toMatchObject({ head: landed ? 2 : 1, lag });
    expect(await done(pecan('status'))).toContain(`${lag} behind`);
    expect(await staff.payrollsIn(pecan, 'paychecks')).toBe(Number(landed));
    expect(await json(pecan, ...keyed(post(PAY_DATES[0])))).toMatchObject({ commit: 2, repeated: landed });
    expect(await hashesOf(pecan)).toEqual([...imported, expect.any(String)]);
    expect(await json(pecan, 'status')).toMatchObject({ head: 2, lag: 0 });
    await staff.expectPaid(pecan, 1);
    await worker.kill();
  }
  return { eventStore, mongo, pecan, impatient, expectRecovery };
}

function expectUnavailable(result: Result, server: string) {
  expect(refusalCode(result)).toBe('STORE_UNAVAILABLE');
  expect(result.err).toMatch(new RegExp(`${server} at \\w+://127\\.0\\.0\\.1:\\d+.*Check the server`));
  expect(result.out).toBe('');
}

async function expectBehind(result: Result) {
  const { commit, warnings } = JSON.parse(await done(result));
  expect(commit).toBe(2);
  expect(warnings).toContainEqual({
    code: 'PROJECTIONS_BEHIND',
    message: expect.stringMatching(/^Commit 2 is safe in the log.*MongoDB at /),
  });
}

// The adapters wait for a server before they give up, so these run side by side.
describe('EventStoreDB goes away', () => {
  it.concurrent('before a command', async () => {
    const { eventStore, pecan, expectRecovery } = await district(SMALL);
    await eventStore.stop();
    expectUnavailable(await pecan(...POSTING), 'EventStoreDB');
    await expectRecovery({ landed: false, lag: 0 });
  });

  it.concurrent('between the parts of a large posting', async () => {
    const { eventStore, pecan, expectRecovery } = await district(LARGE);
    eventStore.faults.add('hang', stopping(eventStore, isPart, 2));
    expectUnavailable(await pecan(...POSTING), 'EventStoreDB');
    await expectRecovery({ landed: false, lag: 0 });
  });

  it.concurrent.each([
    ['just before it stores a commit', 'hang', false],
    ['between storing a commit and saying so', 'hang-after', true],
  ] as const)('%s', async (_, fault, landed) => {
    const { eventStore, pecan, expectRecovery } = await district(SMALL);
    eventStore.faults.add(fault, stopping(eventStore, isClosing));
    const result = await pecan(...POSTING);
    expect(refusalCode(result)).toBe('OUTCOME_UNKNOWN');
    expect(result.err).toMatch(/Commit 2 .* may or may not be stored.*same idempotency key/);
    await expectRecovery({ landed, lag: Number(landed) });
  });

  it.concurrent('between a commit and its projection, which does not need it', async () => {
    const { eventStore, mongo, pecan, expectRecovery } = await district(SMALL);
    mongo.faults.add('drop-before', stopping(eventStore, isWrite));
    expect(await done(pecan(...POSTING))).not.toContain('PROJECTIONS_BEHIND');
    expect(mongo.faults.struck).toBe(1);
    await expectRecovery({ landed: true, lag: 0 });
  });
});

describe('MongoDB goes away', () => {
  it.concurrent('before a command', async () => {
    const { mongo, impatient, expectRecovery } = await district(SMALL);
    await mongo.stop();
    expectUnavailable(await impatient(...POSTING), 'MongoDB');
    await expectRecovery({ landed: false, lag: 0 });
  });

  it.concurrent('while a payroll reads its staff', async () => {
    const { mongo, impatient, expectRecovery } = await district(SMALL);
    const readsJobs = ({ collection }: MongoCall) => collection.endsWith('.jobs');
    mongo.faults.add('hang', stopping(mongo, readsJobs));
    expectUnavailable(await impatient(...POSTING), 'MongoDB');
    await expectRecovery({ landed: false, lag: 0 });
  });

  it.concurrent('between a commit and its projection', async () => {
    const { eventStore, mongo, impatient, expectRecovery } = await district(SMALL);
    eventStore.faults.add('slow', stopping(mongo, isClosing));
    await expectBehind(await impatient(...POSTING));
    await expectRecovery({ landed: true, lag: 1 });
  });

  it.concurrent.each([
    ['in the middle of the documents of a large posting', LARGE, isWrite, 6],
    ['with every document written but the checkpoint', SMALL, movesCheckpoint, 1],
  ])('%s', async (_, staff, matches, nth) => {
    const { mongo, impatient, expectRecovery } = await district(staff);
    mongo.faults.add('hang', stopping(mongo, matches, nth));
    await expectBehind(await impatient(...POSTING));
    await expectRecovery({ landed: true, lag: 1 });
  });
});

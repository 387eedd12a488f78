import { setTimeout as sleep } from 'node:timers/promises';
import { EventStoreEventLog } from '@pecan/ledger';
import { type EventStoreCall, type EventStoreStandIn, startEventStore } from '../stand-ins';
import { commit, digests, follow, paychecks } from './support/commits';
import { all, closedAfterEach, range, refusalOf, until } from './support/common';

const STREAM = 'pecan-grove';
const PATIENT = { deadlineMs: 60_000, giveUpMs: 60_000 };
const QUICK_TO_REPEAT = { deadlineMs: 300, giveUpMs: 60_000 };
const QUICK_TO_GIVE_UP = { deadlineMs: 60_000, giveUpMs: 100 };

const isClosing = ({ kind, stream }: EventStoreCall): boolean => kind === 'append' && stream === STREAM;
const isPart = ({ kind, stream }: EventStoreCall): boolean => kind === 'append' && stream !== STREAM;
const isRead = ({ kind }: EventStoreCall): boolean => kind === 'read';

const closed = closedAfterEach();
const large = commit(1, paychecks(400));
let server: EventStoreStandIn;
const open = (patience = PATIENT, url = server.url, district = 'grove'): EventStoreEventLog =>
  closed(new EventStoreEventLog(url, district, patience));
const stored = async (): Promise<object[]> => digests(await all(open().read(1)));

describe('the EventStoreDB log when calls fail', () => {
  beforeEach(async () => {
    server = closed(await startEventStore());
  });

  it.each(['unavailable', 'hang', 'fail-after', 'hang-after'] as const)(
    'makes one commit when a part and the closing record meet %s',
    async (fault) => {
      server.faults.add(fault, { when: isPart, after: 1 });
      server.faults.add(fault, { when: isClosing });
      expect(await open(QUICK_TO_REPEAT).append(large)).toBe('appended');
      expect(server.faults.struck).toBe(2);
      expect([...server.streams.values()].map(({ length }) => length)).toEqual([3, 1]);
      expect(await stored()).toEqual(digests([large]));
    },
  );

  it('knows its own commit after a lost reply, though another has followed it', async () => {
    server.faults.add('hang-after', { when: isClosing });
    const outcome = open(QUICK_TO_REPEAT).append(commit(1));
    await until(() => server.streams.has(STREAM));
    await open().append(commit(2));
    expect(await outcome).toBe('appended');
    expect(await stored()).toEqual(digests([commit(1), commit(2)]));
  });

  it.each([
    ['the same commit', large],
    ['another commit', commit(1, paychecks(200), 'rival')],
  ])('shows nothing of a writer that died between parts, and then takes %s', async (_, next) => {
    server.faults.add('unavailable', { when: isPart, after: 2, times: Infinity });
    expect((await refusalOf(open(QUICK_TO_GIVE_UP).append(large))).code).toBe('STORE_UNAVAILABLE');
    server.faults.clear();
    expect([...server.streams.values()].map(({ length }) => length)).toEqual([2]);
    expect(await open().head()).toBeUndefined();
    expect(await stored()).toEqual([]);
    expect(await open().append(next)).toBe('appended');
    expect(await stored()).toEqual(digests([next]));
  });

  it.each([
    ['fail-after', 1],
    ['unavailable', 0],
  ] as const)('says that the outcome is unknown when every closing append meets %s', async (fault, commits) => {
    const log = open(QUICK_TO_GIVE_UP);
    server.faults.add(fault, { when: isClosing, times: Infinity });
    const { code, message } = await refusalOf(log.append(commit(1)));
    expect([code, message]).toEqual(['OUTCOME_UNKNOWN', expect.stringContaining('Commit 1 was sent')]);
    expect(await stored()).toHaveLength(commits);
    server.faults.clear();
    expect(await log.append(commit(1))).toBe('appended');
    expect(await stored()).toHaveLength(1);
  });

  it('says that the outcome is unknown when a reply is lost and the repeat is refused', async () => {
    server.faults.add('hang-after', { when: isClosing });
    const refusal = refusalOf(open(QUICK_TO_REPEAT).append(commit(1)));
    await until(() => server.streams.has(STREAM));
    server.tombstone(STREAM);
    expect((await refusal).code).toBe('OUTCOME_UNKNOWN');
  });

  it.each(['hang', 'fail-after', 'hang-after'] as const)('reads everything though reads meet %s', async (fault) => {
    const commits = [large, commit(2), commit(3), commit(4)];
    for (const each of commits) await open().append(each);
    server.faults.add(fault, { when: (call) => isRead(call) && call.stream === STREAM });
    server.faults.add(fault, { when: (call) => isRead(call) && call.stream !== STREAM });
    expect(digests(await all(open(QUICK_TO_REPEAT).read(1)))).toEqual(digests(commits));
    expect(server.faults.struck).toBe(2);
  });

  it('does not take a read for finished when the failure of another call cuts it short', async () => {
    const log = open();
    for (const number of range(4, 1)) await log.append(commit(number));
    server.faults.add('hang-after', { when: isRead });
    const reading = all(log.read(1));
    await until(() => server.faults.struck === 1);
    server.faults.add('unavailable');
    await log.head();
    expect(await reading).toHaveLength(4);
  });

  it("leaves one district's append alone when another's fails", async () => {
    server.faults.add('slow', { when: isClosing });
    const slow = open().append(commit(1));
    await until(() => server.faults.struck === 1);
    server.faults.add('unavailable', { when: isPart });
    expect(await open(PATIENT, server.url, 'other').append(commit(1))).toBe('appended');
    expect(await slow).toBe('appended');
    await sleep(250);
    expect(server.calls.filter(isClosing)).toHaveLength(1);
  });

  it('refuses while the server is away, and carries on once it is back', async () => {
    const [hasty, patient] = [open(QUICK_TO_GIVE_UP), open()];
    await hasty.append(commit(1));
    await server.stop();
    const { code, message } = await refusalOf(hasty.head());
    expect([code, message]).toEqual(['STORE_UNAVAILABLE', expect.stringMatching(/127\.0\.0\.1:\d+ does not answer/)]);
    const waiting = patient.append(commit(2));
    await server.restart();
    expect(await waiting).toBe('appended');
    expect(await hasty.head()).toMatchObject({ number: 2 });
  });

  it('gives up a call that is under way when it is closed', async () => {
    const log = open();
    server.faults.add('hang');
    const refusal = refusalOf(log.head());
    await until(() => server.faults.struck === 1);
    await log.close();
    expect((await refusal).code).toBe('STORE_UNAVAILABLE');
    expect(server.calls).toHaveLength(1);
  });

  it.each([
    ['is dropped', PATIENT, () => server.dropSubscriptions()],
    ['loses its server for a while', QUICK_TO_GIVE_UP, () => server.stop().then(() => sleep(400))],
    ['goes silent', QUICK_TO_REPEAT, () => server.silenceSubscriptions()],
  ])('resumes a subscription that %s', async (what, patience, harm) => {
    await open().append(commit(1));
    const following = closed(follow(open(patience), 1));
    await until(() => server.subscriptions === 1);
    await harm();
    if (what.includes('server')) await server.restart();
    for (const number of [2, 3]) {
      await open().append(commit(number));
      await until(() => following.seen.includes(number));
    }
    await following.stop();
    expect(following.seen).toEqual([1, 2, 3]);
    await until(() => server.subscriptions === 0);
  });

  it('ends a subscription at the signal while its server does not answer', async () => {
    server.faults.add('hang');
    const following = follow(open(), 1);
    await until(() => server.faults.struck === 1);
    await expect(
      Promise.race([following.stop(), sleep(5000, 'still waiting', { ref: false })]),
    ).resolves.toBeUndefined();
  });
});

describe('the EventStoreDB log on a cluster', () => {
  beforeEach(async () => {
    server = closed(await startEventStore({ nodes: 2 }));
  });

  it('goes to the leader to write, and never reads from a follower that lags', async () => {
    server.lagFollowers();
    expect(await open(PATIENT, server.urlOf(1)).append(commit(1))).toBe('appended');
    expect(await open(PATIENT, server.urlOf(1)).head()).toMatchObject({ number: 1 });
    expect(server.calls.filter(({ node }) => node === 1)).toEqual([]);
  });

  it('finishes a commit when the leader changes between its parts', async () => {
    server.faults.add('slow', { when: isPart });
    const outcome = open(PATIENT, server.urlOf(0)).append(large);
    await until(() => server.faults.struck === 1);
    server.elect(1);
    expect(await outcome).toBe('appended');
    expect(server.calls.find(isClosing)).toMatchObject({ node: 1 });
    expect(await stored()).toEqual(digests([large]));
  });

  it('finds the new leader by gossip when the old one dies, and its subscription does too', async () => {
    const log = open();
    const { seen } = closed(follow(log, 1));
    await log.append(commit(1));
    await server.stopNode(0);
    server.elect(1);
    expect(await log.append(commit(2))).toBe('appended');
    await until(() => seen.includes(2));
    expect(seen).toEqual([1, 2]);
  });
});

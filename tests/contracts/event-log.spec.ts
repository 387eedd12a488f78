import { type EventLog, EventStoreEventLog, SqliteEventLog } from '@pecan/ledger';
import { startEventStore } from '../stand-ins';
import { commit, digests, follow, paychecks } from './support/commits';
import {
  all,
  type Backing,
  type Backings,
  closedAfterEach,
  inFolder,
  newDistrict,
  onServer,
  range,
  until,
} from './support/common';

const url = process.env.PECAN_TEST_EVENT_STORE;
const servers: Backings<EventLog> = url
  ? [['a real EventStoreDB', async () => onServer({ url }, EventStoreEventLog)]]
  : [true, false].map((batchAppend) => [
      `the EventStoreDB stand-in ${batchAppend ? 'with' : 'without'} batchAppend`,
      async () => onServer(await startEventStore({ batchAppend }), EventStoreEventLog),
    ]);
const backings: Backings<EventLog> = [['SQLite', () => inFolder((path) => new SqliteEventLog(path))], ...servers];

describe.each(backings)('the event log on %s', (_, start) => {
  const closed = closedAfterEach();
  let backing: Backing<EventLog>;
  let district: string;
  let log: EventLog;
  const open = (name = district): EventLog => closed(backing.open(name));
  const numbersFrom = async (from: number): Promise<number[]> =>
    (await all(log.read(from))).map(({ number }) => number);

  beforeAll(async () => {
    backing = await start();
  });
  afterAll(() => backing.stop());
  beforeEach(() => {
    district = newDistrict();
    log = open();
  });

  it('starts empty', async () => {
    expect(await log.head()).toBeUndefined();
    expect(await numbersFrom(1)).toEqual([]);
  });

  it.each([
    ['JSON that a parser would rewrite', ['{ "b":1.50,\t"a":"\\u00e9\\n", "2":1e3, "n":12345678901234567890 }\r']],
    ['text beyond ASCII', ['\ufeff"Peña, Nguyễn, e\u0301, \u2028, 🌰"']],
    ['no events', []],
    // One of these shifts puts any cut inside a character of four bytes.
    ['characters cut across parts', [`"${'🌰'.repeat(140_000)}"`, `"xy${'🌰'.repeat(140_000)}"`]],
    ['an event larger than 1 MiB', ['1', `"${'x'.repeat(1_200_000)}"`, '2']],
    ['events that end just where a part does', [`"${'x'.repeat(512 * 1024 - 3)}"`]],
    ['1,000 paychecks of 3 KB', paychecks(1000)],
    ['more parts than one read takes', paychecks(1500)],
  ])('hands back %s byte for byte', async (_, events) => {
    const commits = [commit(1, events, 'Peña "\\ 🌰'), commit(2)];
    for (const each of commits) {
      expect(await log.append(each)).toBe('appended');
      expect(await log.head()).toEqual({ number: each.number, header: each.header, hash: each.hash });
    }
    expect(digests(await all(open().read(1)))).toEqual(digests(commits));
  });

  describe.each([
    ['small', paychecks(1)],
    ['large', paychecks(400)],
  ])('with %s commits', (_, events) => {
    it('refuses another commit under a number that is taken', async () => {
      const commits = [commit(1, events), commit(2, events)];
      for (const each of commits) await log.append(each);
      expect(await log.append(commit(1, events, 'rival'))).toBe('conflict');
      expect(await log.append(commit(2, events, 'rival'))).toBe('conflict');
      expect(digests(await all(log.read(1)))).toEqual(digests(commits));
    });

    it('refuses a gap, and takes that commit once the gap is filled', async () => {
      expect(await log.append(commit(2, events))).toBe('conflict');
      await log.append(commit(1));
      expect(await log.append(commit(3, events))).toBe('conflict');
      expect(await numbersFrom(1)).toEqual([1]);
      expect(await log.append(commit(2, events))).toBe('appended');
    });

    it('stores the same commit once, whether it comes again at once, straight after or later', async () => {
      const first = commit(1, events);
      expect(await Promise.all([log.append(first), open().append(first)])).toEqual(['appended', 'appended']);
      expect(await log.append(first)).toBe('appended');
      await log.append(commit(2));
      expect(await open().append(first)).toBe('appended');
      expect(digests(await all(log.read(1)))).toEqual(digests([first, commit(2)]));
    });

    it('lets one of eight racing writers win, whole', async () => {
      await log.append(commit(1));
      const rivals = range(8).map((writer) => commit(2, [`${writer}`, ...events], `writer ${writer}`));
      const outcomes = await Promise.all(rivals.map((rival) => open().append(rival)));
      expect(outcomes.toSorted()).toEqual(['appended', ...range(7).map(() => 'conflict')]);
      expect(digests(await all(log.read(2)))).toEqual(digests([rivals[outcomes.indexOf('appended')]!]));
    });
  });

  it('reads from any number, across pages', async () => {
    for (const number of range(70, 1)) await log.append(commit(number));
    for (const from of [1, 2, 7, 32, 33, 39, 70, 71]) expect(await numbersFrom(from)).toEqual(range(71 - from, from));
    expect(await numbersFrom(0)).toEqual(range(70, 1));
    expect(await numbersFrom(500)).toEqual([]);
  });

  it('lets a reader stop early, and write while it reads', async () => {
    for (const number of [1, 2]) await log.append(commit(number));
    for await (const { number } of log.read(1)) {
      expect(await log.append(commit(number + 2))).toBe('appended');
      break;
    }
    expect(await numbersFrom(1)).toEqual([1, 2, 3]);
  });

  it('catches a subscriber up, and then delivers what another writer adds, once and in order', async () => {
    for (const number of [1, 2, 3]) await log.append(commit(number));
    const { seen } = closed(follow(log, 2));
    await until(() => seen.length === 2);
    const writer = open();
    for (const number of range(10, 4)) await writer.append(commit(number, paychecks(number === 8 ? 400 : 1)));
    await until(() => seen.includes(13));
    expect(seen).toEqual(range(12, 2));
  });

  it('follows an empty log, and from a number yet to come', async () => {
    const [fromFirst, fromThird] = [closed(follow(log, 1)), closed(follow(log, 3))];
    for (const number of [1, 2, 3]) await log.append(commit(number));
    await until(() => fromFirst.seen.includes(3) && fromThird.seen.includes(3));
    expect([fromFirst.seen, fromThird.seen]).toEqual([[1, 2, 3], [3]]);
  });

  it('ends a subscription at the signal: before it starts, while it catches up, and while it waits', async () => {
    for (const number of [1, 2, 3]) await log.append(commit(number));
    expect(await all(log.subscribe(1, AbortSignal.abort()))).toEqual([]);

    const abort = new AbortController();
    for await (const { number } of log.subscribe(1, abort.signal)) {
      expect(number).toBe(1);
      abort.abort();
    }

    const started = Date.now();
    expect(await all(log.subscribe(4, AbortSignal.timeout(100)))).toEqual([]);
    expect(Date.now() - started).toBeLessThan(5000);
  });

  it('keeps districts apart, even with one name the start of the other and the same commit in both', async () => {
    const neighbour = open(`${district}-2`);
    const large = commit(1, paychecks(200));
    await log.append(large);
    expect(await neighbour.head()).toBeUndefined();
    await neighbour.append(large);
    await neighbour.append(commit(2));
    expect(digests(await all(log.read(1)))).toEqual(digests([large]));
    expect(digests(await all(neighbour.read(1)))).toEqual(digests([large, commit(2)]));
  });
});

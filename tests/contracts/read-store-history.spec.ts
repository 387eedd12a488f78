import type { Batch, ReadStore, Where } from '@pecan/read-store';
import { batch, check, checks, COLLECTIONS, filled, fresh, notes, readStores } from './support/checks';
import { all, type Backing, closedAfterEach, newDistrict, range } from './support/common';

describe.each(readStores())('writes and history of the read store on %s', (_, start) => {
  const closed = closedAfterEach();
  let backing: Backing<ReadStore>;
  let district: string;
  let store: ReadStore;
  const open = (name = district): ReadStore => closed(backing.open(name));
  const [ann, raised, bob] = [check(9, 'ann', 100), check(9, 'ann', 150), check(9, 'bob', 200)];

  beforeAll(async () => {
    backing = await start();
  });
  afterAll(() => backing.stop());
  beforeEach(() => {
    district = newDistrict();
    store = open();
  });

  it('has no checkpoint until a reset, and moves it with every commit, even an empty one', async () => {
    expect(await store.checkpoint()).toBeUndefined();
    const first = fresh();
    await store.reset(undefined, first, COLLECTIONS);
    expect(await store.checkpoint()).toEqual(first);
    await store.write(first, batch(1, []));
    expect(await open().checkpoint()).toEqual({ ...first, commit: 1, hash: 'hash 1' });
  });

  it('answers as of each commit, through a change, a removal and a return', async () => {
    const at = await filled(store, [ann, bob], [raised], [[9, 'ann']], [], [ann]);
    for (const [commit, standing] of [[], [ann, bob], [raised, bob], [bob], [bob], [ann, bob]].entries()) {
      expect(await store.find(at(commit), checks, {})).toEqual(standing);
      const got = await store.get(at(commit), checks, [[9, 'ann']]);
      expect(got).toEqual([standing.find(({ employee }) => employee === 'ann')]);
      const [total] = await store.sum(at(commit), checks, { by: [], sum: ['net'] });
      expect(total?.sums[0] ?? 0).toBe(standing.reduce((sum, { net = 0 }) => sum + net, 0));
    }
  });

  it('never matches a version that has been replaced', async () => {
    const at = await filled(store, [ann], [raised]);
    expect(await store.find(at(2), checks, { where: { net: 100 } })).toEqual([]);
    expect(await store.find(at(1), checks, { where: { net: 100 } })).toEqual([ann]);
  });

  it('lists versions by key and commit up to the moment, with removals, even of what never was', async () => {
    const at = await filled(store, [check(10, 'ann'), bob], [ann, [9, 'cy']], [[9, 'bob']], [raised]);
    expect(await all(store.versions(at(3), checks))).toEqual([
      { key: [9, 'ann'], since: 2, document: ann },
      { key: [9, 'bob'], since: 1, document: bob },
      { key: [9, 'bob'], since: 3, document: null },
      { key: [9, 'cy'], since: 2, document: null },
      { key: [10, 'ann'], since: 1, document: check(10, 'ann') },
    ]);
    expect(await all(store.versions(at(4), notes))).toEqual([]);
  });

  it('gives the history of some keys up to the moment, each version with the commit that wrote it', async () => {
    const october = check(10, 'ann');
    const at = await filled(store, [october, bob], [ann], [], [raised], [[9, 'ann']], [ann]);
    const anns = [
      { key: [9, 'ann'], since: 2, document: ann },
      { key: [9, 'ann'], since: 4, document: raised },
      { key: [9, 'ann'], since: 5, document: null },
      { key: [9, 'ann'], since: 6, document: ann },
    ];
    const bobs = { key: [9, 'bob'], since: 1, document: bob };
    const octobers = { key: [10, 'ann'], since: 1, document: october };
    const history = (commit: number, where: Where) => store.history(at(commit), checks, where);
    expect(await history(6, { month: 9, employee: 'ann' })).toEqual(anns);
    expect(await history(4, { month: 9, employee: 'ann' })).toEqual(anns.slice(0, 2));
    expect(await history(1, { month: 9, employee: 'ann' })).toEqual([]);
    expect(await history(6, { employee: 'ann' })).toEqual([...anns, octobers]);
    expect(await history(6, { month: 9, employee: ['bob', 'cy', 'ann'] })).toEqual([...anns, bobs]);
    expect(await history(6, { month: { from: 10 }, employee: undefined })).toEqual([octobers]);
    expect(await history(6, { employee: [] })).toEqual([]);
    expect(await store.history(at(6), notes, {})).toEqual([]);
  });

  it('lists more versions than a page holds', async () => {
    const commits = [1, 2, 3].map((net) => range(701).map((month) => check(month, 'ann', net)));
    const at = await filled(store, ...commits);
    const expected = range(701).flatMap((month) =>
      [1, 2, 3].map((since) => ({ key: [month, 'ann'], since, document: check(month, 'ann', since) })),
    );
    expect(await all(store.versions(at(3), checks))).toEqual(expected);
  });

  it('ignores a write that is repeated, stale, early or of another generation', async () => {
    const at = await filled(store, [ann], [raised]);
    const before = await all(store.versions(at(9), checks));
    await store.write(at(1), batch(2, [raised]));
    await store.write(at(0), batch(1, [ann]));
    await store.write(at(3), batch(4, [bob]));
    await store.write({ ...fresh(), commit: 2 }, batch(3, [bob]));
    expect(await store.checkpoint()).toMatchObject(at(2));
    expect(await all(store.versions(at(9), checks))).toEqual(before);
  });

  it('keeps each version once when eight processes project the same commits', async () => {
    const at = await filled(store);
    const projecting = range(8).map(async () => {
      const own = open();
      for (const commit of range(6, 1)) await own.write(at(commit - 1), batch(commit, [check(9, 'ann', commit)]));
    });
    await Promise.all(projecting);
    expect(await store.checkpoint()).toMatchObject(at(6));
    expect(await all(store.versions(at(6), checks))).toEqual(
      range(6, 1).map((since) => ({ key: [9, 'ann'], since, document: check(9, 'ann', since) })),
    );
  });

  it('shows nothing of a batch that stopped half way, and takes it whole later', async () => {
    const at = await filled(store, [ann]);
    const before = await all(store.versions(at(1), checks));
    const whole = batch(2, [raised, bob], [{ id: 'a' }]);
    const dying = {
      key: ['a'],
      get json(): never {
        throw new Error('The writer died.');
      },
    };
    const half: Batch = { ...whole, changes: new Map([...whole.changes, [notes, [dying]]]) };
    await expect(store.write(at(1), half)).rejects.toThrow('The writer died.');
    expect(await store.checkpoint()).toMatchObject(at(1));
    expect(await store.find(at(1), checks, {})).toEqual([ann]);
    expect(await all(store.versions(at(1), checks))).toEqual(before);

    await open().write(at(1), whole);
    expect(await store.find(at(2), checks, {})).toEqual([raised, bob]);
    expect(await store.find(at(2), notes, {})).toEqual([{ id: 'a' }]);
  });

  it('starts empty after a reset, and ignores one from a generation that is gone', async () => {
    const old = await filled(store, [ann]);
    const at = await filled(store, [bob]);
    await store.reset(old(0).generation, fresh(), COLLECTIONS);
    await store.reset(undefined, fresh(), COLLECTIONS);
    expect(await store.checkpoint()).toMatchObject(at(1));
    expect(await store.find(at(1), checks, {})).toEqual([bob]);
  });

  it.each(['nothing', 'a generation'])('lets one of eight racing resets from %s win', async (origin) => {
    const from = origin === 'nothing' ? undefined : (await filled(store, [ann]))(1).generation;
    const rivals = range(8).map(fresh);
    const seen = await Promise.all(
      rivals.map(async (rival) => {
        const own = open();
        await own.reset(from, rival, COLLECTIONS);
        const { generation } = (await own.checkpoint())!;
        await own.write({ generation, commit: 0 }, batch(1, [bob]));
        return generation;
      }),
    );
    const winner = (await store.checkpoint())!;
    expect(rivals.map(({ generation }) => generation)).toContain(winner.generation);
    expect(seen).toEqual(rivals.map(() => winner.generation));
    expect(await store.find(winner, checks, {})).toEqual([bob]);
  });

  it('keeps districts apart, even with one name the start of the other', async () => {
    const neighbour = open(`${district}-2`);
    const theirs = await filled(neighbour, [bob]);
    expect(await store.checkpoint()).toBeUndefined();
    await filled(store, [ann]);
    const ours = await filled(store, [raised]);
    expect(await store.find(ours(1), checks, {})).toEqual([raised]);
    expect(await neighbour.find(theirs(1), checks, {})).toEqual([bob]);
  });
});

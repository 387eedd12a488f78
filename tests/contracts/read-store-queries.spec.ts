import type { Moment, Query, ReadStore, Where } from '@pecan/read-store';
import { batch, check, checks, filled, notes, readStores } from './support/checks';
import { type Backing, closedAfterEach, newDistrict, range } from './support/common';

const CHECKS = [
  check(10, 'ann', 300, { campus: 'high', taxes: { federal: 30 } }),
  check(9, 'bob', 100, { campus: 'high', taxes: { federal: 10 } }),
  check(11, 'Zoe', -50),
  check(9, 'ann', 200, { campus: 'middle', taxes: { federal: 20 } }),
  check(10, 'bob', 100, { campus: 'middle' }),
];

describe.each(readStores())('queries of the read store on %s', (_, start) => {
  const closed = closedAfterEach();
  let backing: Backing<ReadStore>;
  let store: ReadStore;
  const found = async (at: Moment, query: Query): Promise<string> =>
    (await store.find(at, checks, query)).map(({ month, employee }) => `${month} ${employee}`).join(', ');

  beforeAll(async () => {
    backing = await start();
  });
  afterAll(() => backing.stop());
  beforeEach(() => {
    store = closed(backing.open(newDistrict()));
  });

  it.each<[Where, string]>([
    [{}, '9 ann, 9 bob, 10 ann, 10 bob, 11 Zoe'],
    [{ month: undefined, net: {}, campus: { from: undefined } }, '9 ann, 9 bob, 10 ann, 10 bob, 11 Zoe'],
    [{ month: 9 }, '9 ann, 9 bob'],
    [{ month: '9' }, ''],
    [{ employee: 'bob' }, '9 bob, 10 bob'],
    [{ employee: 'zoe' }, ''],
    [{ campus: 'middle' }, '9 ann, 10 bob'],
    [{ month: [11, 9, 9] }, '9 ann, 9 bob, 11 Zoe'],
    [{ employee: ['Zoe', 'nobody'] }, '11 Zoe'],
    [{ net: [200, -50] }, '9 ann, 11 Zoe'],
    [{ month: [] }, ''],
    [{ campus: [] }, ''],
    [{ month: { from: 10 } }, '10 ann, 10 bob, 11 Zoe'],
    [{ month: { from: 10, through: 9 } }, ''],
    [{ employee: { through: 'ann' } }, '9 ann, 10 ann, 11 Zoe'],
    [{ net: { from: 100, through: 200 } }, '9 ann, 9 bob, 10 bob'],
    [{ net: { through: 0 } }, '11 Zoe'],
    [{ 'taxes.federal': 20 }, '9 ann'],
    [{ 'taxes.federal': { through: 20 } }, '9 ann, 9 bob'],
    [{ month: 10, employee: ['ann', 'bob'], campus: 'high' }, '10 ann'],
  ])('finds by %j', async (where, expected) => {
    expect(await found((await filled(store, CHECKS))(1), { where })).toBe(expected);
  });

  it.each<[Query, string]>([
    [{ sort: [{ field: 'net' }] }, '11 Zoe, 9 bob, 10 bob, 9 ann, 10 ann'],
    [{ sort: [{ field: 'net', descending: true }] }, '10 ann, 9 ann, 10 bob, 9 bob, 11 Zoe'],
    [{ sort: [{ field: 'employee' }] }, '11 Zoe, 9 ann, 10 ann, 9 bob, 10 bob'],
    [{ sort: [{ field: 'month', descending: true }] }, '11 Zoe, 10 bob, 10 ann, 9 bob, 9 ann'],
    [{ sort: [{ field: 'campus' }, { field: 'net', descending: true }] }, '11 Zoe, 10 ann, 9 bob, 9 ann, 10 bob'],
    [{ sort: [{ field: 'taxes.federal' }] }, '10 bob, 11 Zoe, 9 bob, 9 ann, 10 ann'],
    [{ sort: [{ field: 'net' }, { field: 'net', descending: true }], limit: 1 }, '11 Zoe'],
    [{ skip: 1, limit: 2 }, '9 bob, 10 ann'],
    [{ skip: 4 }, '11 Zoe'],
    [{ skip: 5, limit: 1 }, ''],
    [{ limit: 0 }, ''],
  ])('sorts and pages by %j', async (query, expected) => {
    expect(await found((await filled(store, CHECKS))(1), query)).toBe(expected);
  });

  it('sorts text by code point', async () => {
    const names = ['', '10', '9', 'Z', 'a', 'a b', 'ab', 'ñ', '\uff21', '🌰'];
    const at = await filled(store, names.map((name) => check(1, name)).reverse());
    expect((await store.find(at(1), checks, {})).map(({ employee }) => employee)).toEqual(names);
    const groups = await store.sum(at(1), checks, { by: ['employee'], sum: [] });
    expect(groups.flatMap(({ by }) => by)).toEqual(names);
  });

  it('pages through ties with none lost or repeated, and gets more keys than one call holds', async () => {
    const many = range(1200).map((month) => check(month, 'ann', month % 2));
    const at = (await filled(store, many))(1);
    const pages = [0, 500, 1000].map((skip) => store.find(at, checks, { sort: [{ field: 'net' }], skip, limit: 500 }));
    expect((await Promise.all(pages)).flat()).toEqual(many.toSorted((a, b) => a.net! - b.net!));
    expect(await store.get(at, checks, many.map(checks.keyOf))).toEqual(many);
    const mixed = range(47).map((step) => (step % 5 === 0 ? undefined : many[(step * 37) % 41]));
    const keys = mixed.map((check) => (check ? checks.keyOf(check) : [0, 'nobody']));
    expect(await store.get(at, checks, keys)).toEqual(mixed);
  });

  it('gets in the order asked, with gaps for what is not there', async () => {
    const at = (await filled(store, CHECKS))(1);
    const keys = [CHECKS[2]!, check(12, 'ann'), CHECKS[0]!, CHECKS[2]!].map(checks.keyOf);
    expect(await store.get(at, checks, keys)).toEqual([CHECKS[2], undefined, CHECKS[0], CHECKS[2]]);
    expect(await store.get(at, checks, [])).toEqual([]);
    expect(await store.get(at, notes, [['none']])).toEqual([undefined]);
  });

  it('sums in groups, in order, counting what is missing as zero', async () => {
    const at = (await filled(store, CHECKS))(1);
    expect(await store.sum(at, checks, { by: ['month'], sum: ['net', 'taxes.federal'] })).toEqual([
      { by: [9], count: 2, sums: [300, 30] },
      { by: [10], count: 2, sums: [400, 30] },
      { by: [11], count: 1, sums: [-50, 0] },
    ]);
    expect(await store.sum(at, checks, { where: { net: { through: 100 } }, by: ['campus', 'month'], sum: [] })).toEqual(
      [
        { by: [null, 11], count: 1, sums: [] },
        { by: ['high', 9], count: 1, sums: [] },
        { by: ['middle', 10], count: 1, sums: [] },
      ],
    );
    expect(await store.sum(at, checks, { by: [], sum: ['net'] })).toEqual([{ by: [], count: 5, sums: [650] }]);
    expect(await store.sum(at, checks, { where: { month: 1 }, by: [], sum: ['net'] })).toEqual([]);
  });

  it('keeps, finds and sums cents beyond 2^31 exactly, and below zero', async () => {
    const nets = [
      [2 ** 31 - 1, 1],
      [-(2 ** 31), -(2 ** 40)],
      [Number.MAX_SAFE_INTEGER - 1, 1],
      [2 ** 40, -(2 ** 40)],
    ];
    const large = nets.flatMap((pair, month) => pair.map((net, index) => check(month, `${index}`, net)));
    const at = (await filled(store, large))(1);
    expect(await store.find(at, checks, {})).toEqual(large);
    expect(await found(at, { where: { net: [2 ** 40] } })).toBe('3 0');
    expect(await found(at, { where: { net: { from: 2 ** 31 } } })).toBe('2 0, 3 0');
    const groups = await store.sum(at, checks, { by: ['month'], sum: ['net'] });
    expect(groups.flatMap(({ sums }) => sums)).toEqual([2 ** 31, -(2 ** 31) - 2 ** 40, Number.MAX_SAFE_INTEGER, 0]);
  });

  it('takes hostile text as a value and nothing more', async () => {
    const texts = ["O'Hara", '"', '\\', '$ne', '$net', '{"$ne":null}', "' OR 1=1; DROP TABLE x; --", '%', '.*', '?'];
    const hostile = texts.map((text) => check(1, text, 1, { campus: text }));
    const at = (await filled(store, hostile))(1);
    for (const [index, text] of texts.entries()) {
      for (const condition of [text, [text], { from: text, through: text }]) {
        expect(await store.find(at, checks, { where: { employee: condition } })).toEqual([hostile[index]]);
        const groups = await store.sum(at, checks, { where: { campus: condition }, by: ['campus'], sum: [] });
        expect(groups).toEqual([{ by: [text], count: 1, sums: [] }]);
      }
    }
    expect(await store.get(at, checks, hostile.map(checks.keyOf))).toEqual(hostile);
    for (const field of ['$where', "net') OR ('1"]) {
      await expect(store.find(at, checks, { where: { [field]: 1 } })).rejects.toThrow('cannot name');
    }
  });

  // Verification compares documents as JSON text, so the order of fields counts too.
  it('hands a document back as JSON would', async () => {
    const body = {
      z: [1, undefined, { b: null }],
      gone: undefined,
      yes: true,
      rate: 0.5,
      zero: -0,
      '199.6': {},
      2: [],
    };
    const at = await filled(store);
    await store.write(at(0), batch(1, [], [{ id: 'a', body }]));
    const stored = await store.get(at(1), notes, [['a']]);
    expect(JSON.stringify(stored)).toBe(JSON.stringify([{ id: 'a', body }]));
    expect(stored[0]?.body).toMatchObject({ zero: 0 });
  });
});

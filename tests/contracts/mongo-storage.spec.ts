import { MongoReadStore, type Query } from '@pecan/read-store';
import type { Document } from 'mongodb';
import { type MongoStandIn, startMongo } from '../stand-ins';
import { batch, check, checks, COLLECTIONS, filled, fresh } from './support/checks';
import { all, closedAfterEach, range, refusalOf } from './support/common';

const closed = closedAfterEach();
const [ann, raised, bob] = [check(9, 'ann', 100), check(9, 'ann', 150), check(9, 'bob', 200)];
const CHECKS = /\.checks$/;

function numberTypesIn(value: unknown): string[] {
  if (typeof value !== 'object' || value === null) return [];
  return '_bsontype' in value ? [String(value._bsontype)] : Object.values(value).flatMap(numberTypesIn);
}

describe('what the MongoDB store keeps and asks', () => {
  let server: MongoStandIn;
  let store: MongoReadStore;
  const open = (url = server.url): MongoReadStore => closed(new MongoReadStore(url, 'grove'));

  beforeEach(async () => {
    server = closed(await startMongo());
    store = open();
  });

  it('stores large cents as Longs, and no whole number as a double', async () => {
    const large = check(2 ** 31, 'ann', -(2 ** 40), { taxes: { federal: 2 ** 31 } });
    await filled(store, [large, check(9, 'bob', -0)], [[9, 'bob']]);
    const [{ document } = {}] = server.collection(CHECKS).findTyped({ k1: 'ann' });
    expect(numberTypesIn(document)).toEqual(['Long', 'Long', 'Long']);
    const everything = [...server.collections.values()].map((collection) => collection.findTyped());
    expect(numberTypesIn(everything)).not.toContain('Double');
  });

  it('writes to a majority and reads from the primary, whatever the URL says', async () => {
    const lax = open(`${server.url}&w=0&readPreference=secondaryPreferred`);
    await filled(lax, [ann]);
    await filled(lax, [ann], [raised]);
    const writes = server.calls.filter(({ write }) => write);
    expect(new Set(writes.map(({ name }) => name))).toEqual(new Set(['createIndexes', 'insert', 'update', 'drop']));
    for (const { command } of writes) expect(command.writeConcern).toEqual({ w: 'majority', wtimeout: 30_000 });
    for (const { command } of server.calls) expect(command.$readPreference?.mode ?? 'primary').toBe('primary');
  });

  it.each([
    ['/payroll?', 'payroll'],
    ['/?', 'pecan'],
    ['?appName=a/b&', 'pecan'],
  ])('takes the database of a URL with %s to be %s', async (path, database) => {
    await filled(open(server.url.replace('/pecan?', path)));
    expect(server.collections.has(`${database}.pecan.checkpoints`)).toBe(true);
  });

  it('has an index for every query on key fields, which also gives the order', async () => {
    const at = (await filled(store, [ann, bob], [raised]))(2);
    const queries: Query[] = [
      {},
      { where: { month: 9 } },
      { where: { month: { from: 9 } }, sort: [{ field: 'month', descending: true }] },
      { where: { month: 9, employee: 'ann' } },
      { where: { employee: 'ann' } },
      { sort: [{ field: 'employee' }] },
    ];
    for (const query of queries) await store.find(at, checks, query);
    await store.get(at, checks, [[9, 'ann']]);
    await store.sum(at, checks, { where: { employee: ['ann'] }, by: ['month'], sum: ['net'] });
    await all(store.versions(at, checks));

    const indexes = [...server.collection(CHECKS).indexes.values()].map((key) => Object.keys(key));
    const asked = server.calls
      .filter(({ name, collection }) => CHECKS.test(collection) && /find|aggregate|update/.test(name))
      .map(({ command }): Document => ({
        filter: command.filter ?? command.pipeline?.[0].$match ?? command.updates[0].q,
        sort: command.sort ?? {},
      }));
    // An index serves when it starts with the key fields asked for, and goes on, in one direction, as the sort does.
    const served = ({ filter, sort }: Document): boolean => {
      const keys = Object.keys(filter).filter((field) => /^k(ey|\d+)$/.test(field));
      const varies = (field: string): boolean => filter[field]?.$eq === undefined;
      const order = Object.keys(sort).filter(varies);
      return indexes.some(
        (fields) =>
          fields.slice(0, keys.length).toSorted().join() === keys.toSorted().join() &&
          fields.filter(varies).slice(0, order.length).join() === order.join() &&
          new Set(order.map((field) => sort[field])).size <= 1,
      );
    };
    expect(asked).toHaveLength(queries.length + 5);
    expect(asked.filter((each) => !served(each))).toEqual([]);
  });

  it.each<[string, Document, Document]>([
    ['an old version made to hold on', { k1: 'ann', since: 1 }, { $set: { until: 3 } }],
    ['an old version ended early', { k1: 'ann', since: 1 }, { $set: { until: 1 } }],
    ['a standing version ended', { k1: 'bob' }, { $set: { until: 2 } }],
    ['a standing version ended by text', { k1: 'bob' }, { $set: { until: '9' } }],
    ['a standing version with no end', { k1: 'bob' }, { $unset: { until: 1 } }],
    ['an edited key', { k1: 'bob' }, { $set: { key: '9\tcy' } }],
    ['an edited key field', { k1: 'bob' }, { $set: { k1: 'cy' } }],
    ['an edited amount', { k1: 'bob' }, { $set: { 'document.net': 1 } }],
  ])('shows %s in its versions', async (_, filter, update) => {
    const at = (await filled(store, [ann, bob], [raised]))(2);
    const before = await all(store.versions(at, checks));
    expect(server.collection(CHECKS).update(filter, update).nModified).toBe(1);
    expect(await all(store.versions(at, checks))).not.toEqual(before);
  });

  it('refuses a newer format, and writes nothing', async () => {
    const at = await filled(store, [ann]);
    server.collection(/\.checkpoints$/).update({}, { $set: { storeFormat: 2 } });
    server.calls.length = 0;
    const calls = [
      () => store.checkpoint(),
      () => store.write(at(1), batch(2, [bob])),
      () => store.reset(at(1).generation, fresh(), COLLECTIONS),
    ];
    for (const call of calls) expect((await refusalOf(call())).code).toBe('NEWER_RELEASE');
    expect(server.calls.filter(({ write }) => write)).toEqual([]);
  });

  it('leaves only the winning generation after racing resets', async () => {
    const { generation } = (await filled(store, [ann]))(1);
    await Promise.all(range(4).map(() => open().reset(generation, fresh(), COLLECTIONS)));
    const winner = (await store.checkpoint())?.generation;
    expect([...server.collections.keys()].toSorted()).toEqual([
      'pecan.pecan.checkpoints',
      ...COLLECTIONS.map(({ name }) => `pecan.pecan.grove.${winner}.${name}`),
    ]);
  });

  it('closes its cursor when a reader of versions stops early', async () => {
    const many = range(1100).map((month) => check(month, 'ann'));
    for await (const version of store.versions((await filled(store, many))(1), checks)) {
      expect([version.since, server.cursors]).toEqual([1, 1]);
      break;
    }
    expect(server.cursors).toBe(0);
  });
});

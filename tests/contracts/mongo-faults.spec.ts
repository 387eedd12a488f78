import { inspect } from 'node:util';
import { MongoReadStore } from '@pecan/read-store';
import { type MongoCall, type MongoStandIn, startMongo } from '../stand-ins';
import { batch, check, checks, COLLECTIONS, filled, fresh } from './support/checks';
import { all, closedAfterEach, range, refusalOf, until } from './support/common';

const closed = closedAfterEach();
const [ann, raised, bob] = [check(9, 'ann', 100), check(9, 'ann', 150), check(9, 'bob', 200)];
const open = (url: string): MongoReadStore => closed(new MongoReadStore(url, 'grove'));
const isWrite = ({ write }: MongoCall): boolean => write;
const named = (name: string) => (call: MongoCall) => call.name === name;

describe.each([false, true])('the MongoDB store when calls fail, with replicaSet %s', (replicaSet) => {
  let server: MongoStandIn;
  let store: MongoReadStore;

  beforeEach(async () => {
    server = closed(await startMongo({ replicaSet }));
    // Without it the driver waits half a second before it looks at a server again.
    store = open(`${server.url}&minHeartbeatFrequencyMS=10`);
  });

  it.each(['drop-before', 'drop-after', 'not-primary', 'write-concern'] as const)(
    'stores each version once when every kind of write meets %s',
    async (fault) => {
      for (const name of ['createIndexes', 'insert']) server.faults.add(fault, { when: named(name) });
      await filled(store);
      server.faults.add(fault, { when: named('drop') });
      const at = await filled(store, [ann]);
      server.faults.add(fault, { when: named('insert') });
      server.faults.add(fault, { when: (call) => call.name === 'update' && call.collection.endsWith('.checks') });
      server.faults.add(fault, { when: (call) => isWrite(call) && call.collection.endsWith('.checkpoints') });
      await store.write(at(1), batch(2, [raised, bob]));

      expect(server.faults.struck).toBe(6);
      expect(server.collections.size).toBe(COLLECTIONS.length + 1);
      expect(await store.checkpoint()).toMatchObject(at(2));
      expect((await all(store.versions(at(2), checks))).map(({ document }) => document)).toEqual([ann, raised, bob]);
    },
  );

  it('holds the checkpoint while no majority confirms the documents, though a repeat finds them there', async () => {
    const at = await filled(store);
    server.faults.add('write-concern', { when: named('insert'), times: Infinity });
    expect((await refusalOf(store.write(at(0), batch(1, [ann])))).code).toBe('STORE_UNAVAILABLE');
    expect(await store.checkpoint()).toMatchObject(at(0));
  });

  it.each([0, 1, 2])('shows nothing of a batch when the disk fills after %i writes', async (after) => {
    const at = await filled(store, [ann]);
    server.faults.add('out-of-disk', { when: isWrite, after, times: Infinity });
    expect((await refusalOf(store.write(at(1), batch(2, [raised, bob])))).code).toBe('DISK_FULL');
    expect(await store.checkpoint()).toMatchObject(at(1));
    expect(await store.find(at(1), checks, {})).toEqual([ann]);
    server.faults.clear();
    await store.write(at(1), batch(2, [raised, bob]));
    expect(await store.find(at(2), checks, {})).toEqual([raised, bob]);
  });

  it('starts a query again when it loses its cursor, and ends a list of versions with a refusal', async () => {
    const many = range(1100).map((month) => check(month, 'ann'));
    const at = (await filled(store, many))(1);
    server.faults.add('drop-after', { when: named('getMore') });
    expect(await store.find(at, checks, {})).toEqual(many);
    server.faults.add('drop-before', { when: named('getMore') });
    expect((await refusalOf(all(store.versions(at, checks)))).code).toBe('STORE_UNAVAILABLE');
    expect(server.faults.struck).toBe(2);
  });

  it('repeats a call that hangs', async () => {
    const hasty = open(`${server.url}&socketTimeoutMS=300&minHeartbeatFrequencyMS=10`);
    server.faults.add('hang', { when: named('insert') });
    const at = await filled(hasty, [ann]);
    expect(await hasty.find(at(1), checks, {})).toEqual([ann]);
  });

  it('refuses while the server is away, and carries on once it is back', async () => {
    const url = `${server.url}&serverSelectionTimeoutMS=300&minHeartbeatFrequencyMS=10`;
    const [connected, unconnected] = [open(url), open(url)];
    const at = await filled(connected, [ann]);
    await server.stop();
    for (const { code, message } of await Promise.all([connected, unconnected].map((s) => refusalOf(s.checkpoint())))) {
      expect([code, message]).toEqual(['STORE_UNAVAILABLE', expect.stringMatching(/MongoDB at .*127\.0\.0\.1:\d+/)]);
    }
    await server.restart();
    for (const each of [connected, unconnected]) expect(await each.find(at(1), checks, {})).toEqual([ann]);
  });

  it('gives up a call that is under way when it is closed', async () => {
    server.faults.add('hang');
    const refusal = refusalOf(store.checkpoint());
    await until(() => server.faults.struck === 1);
    await store.close();
    expect((await refusal).code).toBe('STORE_UNAVAILABLE');
    await until(() => server.connections === 0);
  });

  it('does not connect again for a repeat once it is closed', async () => {
    const at = await filled(store);
    server.faults.add('write-concern', { when: named('insert'), times: Infinity });
    const refusal = refusalOf(store.write(at(0), batch(1, [ann])));
    await until(() => server.faults.struck > 0);
    await new Promise((resolve) => setTimeout(resolve, 30));
    await store.close();
    await refusal;
    await until(() => server.connections === 0);
  });
});

describe('the MongoDB store, over TLS with credentials', () => {
  const account = { user: 'pecan', password: 'hush/hush@1' };

  it('works', async () => {
    const store = open(closed(await startMongo({ tls: true, account })).url);
    const at = await filled(store, [ann]);
    expect(await store.find(at(1), checks, {})).toEqual([ann]);
  });

  it.each([
    ['a wrong password', '%401', '%402', 'STORE_DENIED', /denies access/],
    ['no password', /\/\/.*@/, '//', 'STORE_DENIED', /requires authentication/],
    ['a certificate that is not trusted', /&tlsCAFile=[^&]*/, '', 'STORE_UNAVAILABLE', /self.signed certificate/],
    ['no TLS', /tls=true&[^&]*/, 'tls=false', 'STORE_UNAVAILABLE', /TLS options/],
    ['a certificate file that is missing', '.pem', '.gone', 'BAD_SETTING', /no such file/],
    ['an option that is unknown', 'tls=true', 'tsl=true', 'BAD_SETTING', /option/],
    ['a password that is not escaped', '%2F', '/', 'BAD_SETTING', /Write it like/],
    ['a password with a stray percent sign', '%2F', '%', 'BAD_SETTING', /Write it like/],
  ])('refuses %s clearly, and never shows the password', async (_, right, wrong, code, words) => {
    const server = closed(await startMongo({ tls: true, account }));
    const url = `${server.url.replace(right, wrong)}&serverSelectionTimeoutMS=400`;
    const refusal = await refusalOf(open(url).checkpoint());
    expect([refusal.code, refusal.message]).toEqual([code, expect.stringMatching(words)]);
    expect(inspect(refusal)).not.toContain('hush');
  });

  it('says what a user who may only read lacks', async () => {
    const server = closed(await startMongo());
    server.faults.add('unauthorized', { when: isWrite, times: Infinity });
    const { code, message } = await refusalOf(open(server.url).reset(undefined, fresh(), COLLECTIONS));
    expect([code, message]).toEqual(['STORE_DENIED', expect.stringContaining('readWrite')]);
  });
});

import * as os from 'node:os';
import { type Collection, type Document, MongoClient } from 'mongodb';
import { type MongoOptions, type MongoStandIn, startMongo } from './server';

// A stand-in that is lax would let a wrong adapter pass, so its strictness is checked with the bare driver.
describe('the MongoDB stand-in', () => {
  let server: MongoStandIn;
  let client: MongoClient;

  async function start(options?: MongoOptions): Promise<Collection<Document & { _id: number }>> {
    server = await startMongo(options);
    client = await new MongoClient(server.url, { runtimeAdapters: { os } }).connect();
    return client.db().collection('c');
  }

  afterEach(async () => {
    await client.close();
    await server.stop();
  });

  it('keeps the type of each number through an update, over TLS with credentials', async () => {
    const collection = await start({ tls: true, account: { user: 'pecan', password: 'p@ss word' } });
    await collection.insertOne({ _id: 1, small: 1, long: 5n, large: 2 ** 40 });
    await collection.updateOne({ _id: 1 }, { $set: { later: 7n } });
    const [stored = {}] = server.collection(/\.c$/).findTyped();
    expect(Object.values(stored).map((value) => value._bsontype)).toEqual(['Int32', 'Int32', 'Long', 'Double', 'Long']);
  });

  it('stops an ordered insert at a duplicate, and lets an unordered one go on', async () => {
    const collection = await start();
    await expect(collection.insertMany([{ _id: 1 }, { _id: 1 }, { _id: 2 }])).rejects.toMatchObject({ code: 11000 });
    const unordered = collection.insertMany([{ _id: 1 }, { _id: 3 }], { ordered: false });
    await expect(unordered).rejects.toMatchObject({ code: 11000 });
    expect(await collection.find().sort({ _id: 1 }).toArray()).toEqual([{ _id: 1 }, { _id: 3 }]);
  });

  it('refuses a document over 16 MiB', async () => {
    const collection = await start();
    const half = 'x'.repeat(8 * 1024 * 1024);
    await collection.insertOne({ _id: 1, half });
    await expect(collection.updateOne({ _id: 1 }, { $set: { more: half } })).rejects.toMatchObject({ code: 10334 });
  });

  it('hands out 101 documents at first, and loses its cursors in a restart', async () => {
    const collection = await start();
    await collection.insertMany(Array.from({ length: 250 }, (_, _id) => ({ _id })));
    expect(await collection.find().toArray()).toHaveLength(250);
    expect(server.calls.map(({ name }) => name)).toEqual(['insert', 'find', 'getMore']);
    const cursor = collection.find();
    await cursor.next();
    await server.restart();
    await expect(cursor.toArray()).rejects.toThrow();
  });

  it('as a replica set, answers a retried write without doing it again', async () => {
    const collection = await start({ replicaSet: true });
    server.faults.add('drop-after');
    await collection.insertOne({ _id: 1 });
    expect(server.calls.map(({ name }) => name)).toEqual(['insert', 'insert']);
  });
});

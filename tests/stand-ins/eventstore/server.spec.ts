import { randomUUID } from 'node:crypto';
import { binaryEvent, type EventData, EventStoreDBClient, type ReadStreamOptions } from '@eventstore/db-client';
import { type EventStoreOptions, type EventStoreStandIn, startEventStore } from './server';

const event = (size = 1, id = randomUUID()): EventData => binaryEvent({ id, type: 'T', data: new Uint8Array(size) });

// A stand-in that is lax would let a wrong adapter pass, so its strictness is checked with the bare client.
describe.each([true, false])('the EventStoreDB stand-in, with batchAppend %s', (batchAppend) => {
  let server: EventStoreStandIn;
  let client: EventStoreDBClient;

  async function start(options: EventStoreOptions = {}, node = 0): Promise<void> {
    server = await startEventStore({ batchAppend, ...options });
    client = EventStoreDBClient.connectionString(server.urlOf(node));
  }

  async function revisions(options: ReadStreamOptions = {}): Promise<number[]> {
    const found: number[] = [];
    for await (const { event } of client.readStream('s', options)) found.push(Number(event?.revision));
    return found;
  }

  afterEach(async () => {
    await client.dispose();
    await server.stop();
  });

  it('appends and reads in both directions, over TLS with credentials', async () => {
    await start({ account: { user: 'admin', password: 'p@ss word' } });
    await expect(revisions()).rejects.toMatchObject({ type: 'stream-not-found' });
    await client.appendToStream('s', [event(), event(), event()], { expectedRevision: 'no_stream' });
    expect(server.calls.at(-1)).toMatchObject({ kind: 'append', batch: batchAppend });
    expect(await revisions({ fromRevision: 1n })).toEqual([1, 2]);
    expect(await revisions({ fromRevision: 3n })).toEqual([]);
    expect(await revisions({ fromRevision: 'end', direction: 'backwards', maxCount: 2 })).toEqual([2, 1]);
  });

  it('refuses an append over 1 MiB, in which the type counts', async () => {
    await start();
    const refused = client.appendToStream('s', [event(512 * 1024), event(512 * 1024)]);
    await expect(refused).rejects.toMatchObject({ type: 'maximum-append-size-exceeded' });
    await client.appendToStream('s', event(1024 * 1024 - 1));
    expect(await revisions()).toEqual([0]);
  });

  it('knows a repeat only by the same ids at the same expected revision', async () => {
    await start();
    const [first, second] = [event(), event()];
    const wrong = { type: 'wrong-expected-version' };
    await client.appendToStream('s', [first, second], { expectedRevision: 'no_stream' });
    await client.appendToStream('s', [first, second], { expectedRevision: 'no_stream' });
    expect(await revisions()).toEqual([0, 1]);
    const partly = client.appendToStream('s', [first, event()], { expectedRevision: 'no_stream' });
    await expect(partly).rejects.toMatchObject(wrong);
    await expect(client.appendToStream('s', first, { expectedRevision: 0n })).rejects.toMatchObject(wrong);
    await expect(client.appendToStream('s', event(), { expectedRevision: 2n })).rejects.toMatchObject(wrong);
    await client.appendToStream('s', first, { expectedRevision: 1n });
    expect(await revisions()).toEqual([0, 1, 2]);
  });

  it('has a follower that lags, and that names the leader to a call that demands one', async () => {
    await start({ nodes: 2 }, 1);
    await client.appendToStream('s', event());
    server.lagFollowers();
    await client.appendToStream('s', event());
    expect(await revisions()).toEqual([0]);
    await expect(revisions({ requiresLeader: true })).rejects.toMatchObject({ type: 'not-leader' });
    await new Promise((resolve) => setImmediate(resolve));
    expect(await revisions({ requiresLeader: true })).toEqual([0, 1]);
  });

  it('starts a subscription after its revision', async () => {
    await start();
    await client.appendToStream('s', [event(), event()]);
    const subscription = client.subscribeToStream('s', { fromRevision: 0n });
    const events = subscription[Symbol.asyncIterator]();
    expect((await events.next()).value.event.revision).toBe(1n);
    await client.appendToStream('s', event());
    expect((await events.next()).value.event.revision).toBe(2n);
    server.dropSubscriptions();
    await expect(events.next()).rejects.toMatchObject({ type: 'unavailable' });
  });
});

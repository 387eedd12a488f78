import { inspect } from 'node:util';
import { EventStoreEventLog } from '@pecan/ledger';
import { startEventStore, type StoredEvent } from '../stand-ins';
import { commit, digests, paychecks } from './support/commits';
import { all, closedAfterEach, refusalOf, until } from './support/common';

const STREAM = 'pecan-grove';
const account = { user: 'pecan', password: 'hush/hush@1' };

const closed = closedAfterEach();
const open = (url: string): EventStoreEventLog => closed(new EventStoreEventLog(url, 'grove', { giveUpMs: 100 }));

describe('the EventStoreDB log, over TLS with credentials', () => {
  it.each(['esdb', 'kurrentdb'])('works with a URL that starts %s://', async (scheme) => {
    const server = closed(await startEventStore({ account }));
    const log = open(server.url.replace('esdb', scheme));
    await log.append(commit(1));
    expect(await all(log.read(1))).toEqual([commit(1)]);
  });

  it.each([
    ['a wrong password', '%401', '%402', 'STORE_DENIED', /denies access/],
    ['no password', /\/\/.*@/, '//', 'STORE_DENIED', /denies access/],
    ['a certificate that is not trusted', /&tlsCAFile=.*/, '', 'STORE_UNAVAILABLE', /self.signed certificate/],
    ['no TLS', /\?.*/, '?tls=false', 'STORE_UNAVAILABLE', /TLS options/],
    ['a certificate file that is missing', '.pem', '.gone', 'BAD_SETTING', /certificate file/],
    ['TLS to an address', 'localhost', '127.0.0.1', 'BAD_SETTING', /name on its certificate/],
    ['a bad option', 'tls=true', 'tls=perhaps', 'BAD_SETTING', /true or false/],
    ['an option that is unknown', 'tls=true', 'tsl=true', 'BAD_SETTING', /tsl/],
    ['an option that the client ignores', 'tls=true', 'tlsVerifyCert=false', 'BAD_SETTING', /tlsCAFile/],
    ['a password that is not escaped', 'hush%2Fhush%401', 'hush@x:hush:hush', 'BAD_SETTING', /cannot be used/],
  ])('refuses %s clearly, and never shows the password', async (_, right, wrong, code, words) => {
    const server = closed(await startEventStore({ account }));
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const refusal = await refusalOf(open(server.url.replace(right, wrong)).head());
    const shown = inspect([refusal, warn.mock.calls]);
    warn.mockRestore();
    expect([refusal.code, refusal.message]).toEqual([code, expect.stringMatching(words)]);
    expect(shown).not.toContain('hush');
  });

  it('hangs up once it is closed', async () => {
    const server = closed(await startEventStore({ account }));
    const log = open(server.url);
    await log.head();
    await log.close();
    await until(() => server.connections === 0);
  });

  it('says that nothing was stored when an append is denied', async () => {
    const server = closed(await startEventStore({ account }));
    expect((await refusalOf(open(server.url.replace('%401', '%402')).append(commit(1)))).code).toBe('STORE_DENIED');
  });
});

describe('the EventStoreDB log, when the server or its data is not as it should be', () => {
  it('names the setting when the server takes smaller appends than usual', async () => {
    const server = closed(await startEventStore({ maxAppendSize: 100_000 }));
    const { message } = await refusalOf(open(server.url).append(commit(1, paychecks(100))));
    expect(message).toContain('MaxAppendSize');
  });

  it('refuses a log that has been deleted', async () => {
    const server = closed(await startEventStore());
    server.tombstone(STREAM);
    expect((await refusalOf(open(server.url).head())).code).toBe('STORE_DAMAGED');
    expect((await refusalOf(open(server.url).append(commit(1)))).code).toBe('STORE_DAMAGED');
  });

  it('refuses a newer layout', async () => {
    const server = closed(await startEventStore());
    const log = open(server.url);
    await log.append(commit(1));
    const [record] = server.streams.get(STREAM) as [StoredEvent];
    record.data = Buffer.from(record.data.toString().replace('"layout":1', '"layout":2'));
    expect((await refusalOf(log.head())).code).toBe('NEWER_RELEASE');
    expect((await refusalOf(all(log.read(1)))).code).toBe('NEWER_RELEASE');
  });

  // The chain of hashes names the bad commit, so the adapter must hand it over, under its own number.
  it.each<[string, (closing: StoredEvent, parts: StoredEvent[]) => unknown]>([
    ['an edited part', (_, parts) => parts[1]!.data.write('y')],
    ['a dropped part', (_, parts) => parts.pop()],
    ['no parts', (_, parts) => parts.splice(0)],
    ['parts out of order', (_, parts) => parts.reverse()],
    ['a mangled closing record', (closing) => closing.data.write('!')],
    ['a foreign event', (closing) => Object.assign(closing, { type: 'Other', contentType: 'application/json' })],
  ])('hands over a commit with %s as it finds it', async (_, tamper) => {
    const server = closed(await startEventStore());
    const log = open(server.url);
    const commits = [commit(1, paychecks(200)), commit(2)];
    for (const each of commits) await log.append(each);
    tamper(server.streams.get(STREAM)![0]!, server.streams.get(`${STREAM}.${commits[0]!.hash}`)!);
    const [first, second] = digests(await all(log.read(1)));
    expect(first).toMatchObject({ number: 1 });
    expect(first).not.toEqual(digests(commits)[0]);
    expect(second).toEqual(digests(commits)[1]);
  });
});

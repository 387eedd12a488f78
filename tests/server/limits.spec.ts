import { once } from 'node:events';
import { scratchFolder, type TestDistrict } from '../support/district';
import { headOf } from '../support/mesquite';
import { TestServer } from '../support/server';
import { Answer, Client, type Sent } from './support/client';
import { office, UNPAID } from './support/office';

const MEGABYTE = 1024 * 1024;
const [JSON_TYPE, FORM, UPLOAD] = [
  'application/json',
  'application/x-www-form-urlencoded',
  'multipart/form-data; boundary=b',
];
const GRANT = '/api/access/grant';

let ledger: TestDistrict;
let admin: Client;
let head: number;

beforeAll(async () => {
  ledger = await office(scratchFolder());
  admin = Client.of(await TestServer.start(ledger.folder), 'admin');
  head = await headOf(ledger);
});

afterEach(async () => {
  expect(await headOf(ledger)).toBe(head);
  expect(admin.server.log).not.toContain('"fault"');
});

/** The answer to a request whose body is begun and never finished. With no length, it is sent in chunks. */
async function unfinished(path: string, type: string, length?: number, start = '', client = admin) {
  const headers = { 'content-type': type, ...(length && { 'content-length': String(length) }) };
  const request = client.begin(path, { method: 'POST', headers });
  request.flushHeaders();
  request.write(start);
  return Answer.to(request).finally(() => request.destroy());
}

const filePart = (name: string) =>
  `--b\r\nContent-Disposition: form-data; name="files"; filename="${name}"\r\n\r\nA,B\r\n`;

describe('a body past a limit is refused before it has been sent', () => {
  it.each([
    [GRANT, JSON_TYPE, MEGABYTE + 1, '1 MB'],
    ['/sign-in', FORM, MEGABYTE + 1, '1 MB'],
    ['/payroll/run', FORM, MEGABYTE + 1, '1 MB'],
    ['/api/import', UPLOAD, 52 * MEGABYTE, '50 MB'],
    ['/commands/import', UPLOAD, 52 * MEGABYTE, '50 MB'],
  ])('at %s, by its stated length', async (path, type, length, limit) => {
    const { outcome, text } = await unfinished(path, type, length);
    expect([outcome, text]).toEqual(['413 TOO_LARGE', expect.stringContaining(limit)]);
  });

  it('when it states no length, and goes on too long', async () => {
    expect((await unfinished(GRANT, JSON_TYPE, undefined, ' '.repeat(MEGABYTE + 1))).outcome).toBe('413 TOO_LARGE');
    expect((await unfinished('/api/import', UPLOAD)).outcome).toBe('411 LENGTH_REQUIRED');
  });

  it('at the file that is one too many', async () => {
    const start = Array.from({ length: 202 }, (_, at) => filePart(`${at}.csv`)).join('');
    const { outcome, text } = await unfinished('/api/import', UPLOAD, MEGABYTE, start);
    expect([outcome, text]).toEqual(['413 TOO_LARGE', expect.stringContaining('200 files')]);
  });

  it('when its sender may not send it, or the route takes no files', async () => {
    const [auditor, stranger] = [Client.of(admin.server, 'auditor'), new Client(admin.server)];
    expect((await unfinished('/api/import', UPLOAD, MEGABYTE, '', stranger)).outcome).toBe('401 NOT_SIGNED_IN');
    for (const path of ['/api/import', '/commands/import'])
      expect((await unfinished(path, UPLOAD, MEGABYTE, '', auditor)).outcome).toBe('403 FORBIDDEN');
    for (const path of [GRANT, '/sign-in'])
      expect((await unfinished(path, UPLOAD, MEGABYTE)).outcome).toBe('415 UNSUPPORTED_TYPE');
  });

  it('and a sender that asks first, as curl does, is told to go on only with a body that will be read', async () => {
    const body = JSON.stringify(UNPAID);
    const asking = (length: number) => {
      const headers = { 'content-type': JSON_TYPE, 'content-length': String(length), expect: '100-continue' };
      return admin.begin('/api/payroll/run', { method: 'POST', headers });
    };
    const [large, goOn] = [asking(MEGABYTE + 1), vi.fn()];
    expect((await Answer.to(large.on('continue', goOn))).outcome).toBe('413 TOO_LARGE');
    large.destroy();
    expect(goOn).not.toHaveBeenCalled();
    const small = asking(body.length);
    await once(small, 'continue');
    expect((await Answer.to(small.end(body))).outcome).toBe('200');
  });
});

it('reads a body of just the limit, and refuses too many fields', async () => {
  const post = (path: string, type: string, body: string) =>
    admin.send(path, { method: 'POST', headers: { 'content-type': type }, body });
  expect((await post('/api/payroll/run', JSON_TYPE, JSON.stringify(UNPAID).padEnd(MEGABYTE))).outcome).toBe('200');
  expect((await post('/payroll/run', FORM, 'a=1&'.repeat(20_001))).outcome).toBe('413 TOO_LARGE');
});

it.each(['/api/employees', '/api/commits', '/api/projections/paychecks', '/api/reports/general-journal'])(
  'refuses a page of %s that is too long, or is no page',
  async (path) => {
    const { outcome, text } = await admin.get(path, { limit: 1001 });
    expect([outcome, text]).toEqual(['400 INVALID_INPUT', expect.stringMatching(/Limit.*1,?000/)]);
    for (const query of ['limit=0', 'limit=1e3', 'offset=-1', 'limit=1&limit=2', 'limit[a]=1', '__proto__=1'])
      expect([query, (await admin.get(`${path}?${query}`)).outcome]).toEqual([query, '400 INVALID_INPUT']);
  },
);

describe('a body that makes no sense', () => {
  const raw = (body: string, headers: Sent['headers'] = {}, path = GRANT) =>
    admin.send(path, { method: 'POST', body, headers: { 'content-type': JSON_TYPE, ...headers } });
  const withMore = (more: string) => `{"user":"una","role":"finance",${more}}`;

  it.each([
    ...['', '{"user":"899-55-1001', 'null', '7', '"text"', '[]'],
    ...['{"user":{"a":1},"role":"finance"}', '{"user":"una","role":[["admin"]]}', '{"user":{"toString":1},"role":2}'],
    ...['"campuses":[{"toString":1}]', '"dryRun":{}', '"reason":{"text":"a"}', '"reviewed":[1]'].map(withMore),
    ...['"__proto__":{"actor":"payroll"}', '"constructor":{"prototype":{}}', '"actor":"payroll"'].map(withMore),
    ...['"idempotencyKey":"k"', '"files":[]'].map(withMore),
  ])('is refused: %s', async (body) => {
    const { outcome, text } = await raw(body);
    expect([outcome, text.includes('899-55')]).toEqual(['400 INVALID_INPUT', false]);
  });

  it('is refused when it is nested deeply, and with a short answer when it has thousands of faults', async () => {
    const deep = await raw(withMore(`"fullName":${'['.repeat(100_000)}${']'.repeat(100_000)}`));
    const many = await raw(withMore(Array.from({ length: 50_000 }, (_, at) => `"a${at}":1`).join()));
    const long = await raw(withMore(`"${'a'.repeat(500_000)}":1`));
    for (const { outcome, text } of [deep, many, long])
      expect([outcome, text.length < 50_000]).toEqual(['400 INVALID_INPUT', true]);
  });

  it('is refused when it is of another type, compressed, or cut short', async () => {
    expect((await raw('{}', { 'content-type': 'text/plain' })).outcome).toBe('415 UNSUPPORTED_TYPE');
    expect((await raw('{}', { 'content-encoding': 'gzip' })).outcome).toBe('400 INVALID_INPUT');
    for (const type of [UPLOAD, 'multipart/form-data'])
      expect((await raw(filePart('funds.csv'), { 'content-type': type }, '/api/import')).outcome).toBe(
        '400 INVALID_INPUT',
      );
  });

  it('cannot name the actor in a form either', async () => {
    const clerk = Client.of(admin.server, 'payroll');
    const { location } = await clerk.submit('/commands/reveal', { employee: 1, actor: 'admin' });
    await clerk.submit(location, { actor: 'admin' });
    expect((await admin.get('/api/commit', { commit: ++head })).json.actor).toBe('payroll');
  });
});

it('refuses a moment in a cookie that cannot be read, and offers the way back', async () => {
  const client = admin.with({ cookies: { ...admin.cookies, 'pecan-as-of': 'whenever' } });
  const { outcome, text } = await client.get('/employees');
  expect([outcome, text]).toEqual(['400 INVALID_INPUT', expect.stringContaining('Return to now')]);
  await client.submit('/as-of');
  expect((await client.get('/employees')).outcome).toBe('200');
});

it('takes a bad request for a file of the site for no fault of its own', async () => {
  for (const path of ['/assets/htmx.min.js', '/assets/pecan.js'])
    expect((await admin.get(path, {}, { range: 'bytes=99999999-' })).outcome).toBe('400 INVALID_INPUT');
});

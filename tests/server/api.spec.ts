import { commands, projections, reports } from '@pecan/app';
import { commandLine } from '../support/command-line';
import { scratchFolder, type TestDistrict } from '../support/district';
import { ANN, CAL, headOf, lines, OCTOBER, salary } from '../support/mesquite';
import { TestServer } from '../support/server';
import { Client, until } from './support/client';
import { COMMITS, office, PAID, SECRETS, UNPAID } from './support/office';

let ledger: TestDistrict;
let server: TestServer;
let admin: Client;

beforeAll(async () => {
  ledger = await office(scratchFolder());
  server = await TestServer.start(ledger.folder);
  admin = Client.of(server, 'admin');
});

const grant = (user: string, headers = {}) => admin.post('/api/access/grant', { user, role: 'reporting' }, headers);

describe('OpenAPI', () => {
  type Operation = { operationId: string; parameters?: { name: string; in: string }[] };
  let document: { paths: Record<string, Record<string, Operation>> };
  beforeAll(async () => (document = (await new Client(server).get('/openapi.json')).json));

  it('lists every command, report and projection, and no page', () => {
    const listed = Object.entries(document.paths).flatMap(([path, item]) =>
      Object.keys(item).map((m) => `${m} ${path}`),
    );
    const wanted = [
      ...commands.map(({ name }) => `post /api/${name.replaceAll(' ', '/')}`),
      ...reports.map(({ code }) => `get /api/reports/${code}`),
      ...projections.flatMap(({ collections }) => collections.map(({ name }) => `get /api/projections/${name}`)),
    ];
    expect(listed).toEqual(expect.arrayContaining(wanted));
    expect(listed.filter((route) => !route.includes(' /api/'))).toEqual(['get /health', 'get /ready']);
  });

  it('gives each query parameter and header with its type, and whether it is needed', () => {
    const of = (path: string) => Object.values(document.paths[path]!)[0]!.parameters;
    const including = (...some: object[]) => expect.arrayContaining(some.map((one) => expect.objectContaining(one)));
    expect(of('/api/reports/HRS3000')).toEqual(
      including(
        { name: 'employee', in: 'query', required: false, schema: expect.objectContaining({ type: 'array' }) },
        { name: 'frequency', schema: expect.objectContaining({ enum: [4, 5, 6] }) },
        ...['year', 'asOf', 'since', 'format', 'offset', 'limit'].map((name) => ({ name, in: 'query' })),
      ),
    );
    expect(of('/api/explain')).toEqual(including({ name: 'payDate', in: 'query', required: true }));
    expect(of('/api/undo')).toEqual(
      including({ name: 'dryRun', in: 'query' }, { name: 'Idempotency-Key', in: 'header', required: false }),
    );
  });

  it('has unique operation ids and parameters, a refusal for each operation, and references that lead somewhere', () => {
    const operations = Object.values(document.paths).flatMap((item) => Object.values(item));
    expect(new Set(operations.map(({ operationId }) => operationId)).size).toBe(operations.length);
    for (const operation of operations) {
      const { parameters = [] } = operation;
      expect(new Set(parameters.map((one) => `${one.in} ${one.name}`)).size).toBe(parameters.length);
      expect(operation).toHaveProperty(['responses', 'default', 'content', 'application/problem+json']);
    }
    const references = [...JSON.stringify(document).matchAll(/"\$ref":"#\/([^"]+)"/g)];
    expect(references.length).toBeGreaterThan(operations.length);
    for (const path of new Set(references.map(([, own]) => own!))) expect(document).toHaveProperty(path.split('/'));
  });
});

it('an empty value is refused, and never taken for everyone or for no review', async () => {
  const run = { frequency: 6, payDate: '2025-10-24' };
  for (const empty of [{ employee: [] }, { employee: '' }, { employee: [''] }, { reviewed: ' ' }])
    expect((await admin.post('/api/payroll/run', { ...run, ...empty })).outcome).toBe('400 INVALID_INPUT');
  expect((await admin.get('/api/reports/paychecks', { employee: '' })).outcome).toBe('400 INVALID_INPUT');
  expect((await admin.post('/api/payroll/run', { ...run, payDate: '2025-09-25' })).json.detail).toContain(
    'add unpaid or employee',
  );
});

describe('Idempotency-Key', () => {
  it('gives the first answer to a repeat, and refuses other input or another user', async () => {
    const key = { 'idempotency-key': 'first' };
    const first = (await grant('ida', key)).json;
    expect(first).toMatchObject({ commit: await headOf(ledger), repeated: false });
    expect((await grant('ida', { 'idempotency-key': '"first"' })).json).toEqual({ ...first, repeated: true });
    expect((await grant('ivy', key)).outcome).toBe('422 IDEMPOTENCY_KEY_REUSED');
    const other = await Client.of(server, 'payroll').post('/api/reveal', { employee: ANN }, key);
    expect(other.outcome).toBe('422 IDEMPOTENCY_KEY_REUSED');
    expect(await headOf(ledger)).toBe(first.commit);
  });

  it('makes one commit of several at once', async () => {
    const commit = (await headOf(ledger)) + 1;
    const send = () => admin.post('/api/reveal', { employee: ANN }, { 'idempotency-key': 'at once' });
    const answers = (await Promise.all([send(), send(), send()])).map(({ json }) => json);
    expect(answers.map((one) => [one.commit, one.repeated]).sort()).toEqual(
      [false, true, true].map((is) => [commit, is]),
    );
    expect(await headOf(ledger)).toBe(commit);
  });
});

describe('a dry run', () => {
  const run = { ...UNPAID, post: true, employee: [CAL] };

  it('writes nothing, however it is asked for', async () => {
    const head = await headOf(ledger);
    const ways = {
      '?dryRun=true': undefined,
      '': true,
      '?dryRun=false': true,
      '?dryRun=Y': false,
      '?dryRun': undefined,
    };
    for (const [query, dryRun] of Object.entries(ways))
      expect([query, (await admin.post(`/api/payroll/run${query}`, { ...run, dryRun })).json.dryRun]).toEqual([
        query,
        true,
      ]);
    for (const query of ['?dryrun=true', '?dryRun=perhaps'])
      expect((await admin.post(`/api/payroll/run${query}`, run)).outcome).toBe('400 INVALID_INPUT');
    expect(await headOf(ledger)).toBe(head);
  });

  it('lets only what was reviewed be posted', async () => {
    const review = async () => (await admin.post('/api/payroll/run?dryRun=true', run)).json.review;
    const reviewed = await review();
    await ledger.import(salary(CAL, 66000));
    const stale = await admin.post('/api/payroll/run', { ...run, reviewed });
    expect([stale.outcome, stale.text]).toEqual(['409 CHANGED_SINCE_REVIEW', expect.stringContaining(CAL)]);
    const posted = await admin.post('/api/payroll/run', { ...run, reviewed: await review() });
    expect(posted.json).toMatchObject({ commit: await headOf(ledger), dryRun: false });
  });
});

describe('reading', () => {
  it('goes back to a commit or a time', async () => {
    const net = async (asOf?: number | string) =>
      (await admin.get('/api/reports/paychecks', { ...PAID, employee: CAL, asOf })).json.totals.Net;
    // Cal's paycheck is commit 2, at 12:02, and its void is commit 5.
    expect([await net(4), await net('2025-09-01T12:04:30Z'), await net(5), await net()]).toEqual([
      '4482.50',
      '4482.50',
      '0.00',
      '0.00',
    ]);
    expect((await admin.get('/api/projections/paychecks', { asOf: 1 })).json).toMatchObject({ commit: 1, total: 0 });
    expect((await admin.get('/api/employees', { asOf: 9999 })).outcome).toBe('404 UNKNOWN_COMMIT');
  });

  it.each([
    ['/api/employees', 'items'],
    ['/api/commits', 'items'],
    ['/api/projections/paychecks', 'items'],
    ['/api/reports/general-journal', 'rows'],
  ])('gives %s in pages that add up', async (path, list) => {
    const whole = (await admin.get(path, { limit: 1000 })).json;
    const limit = Math.ceil(whole.total / 3);
    const pages = [];
    for (const offset of [0, 1, 2, 3].map((at) => at * limit))
      pages.push((await admin.get(path, { offset, limit })).json);
    expect(whole[list]).toHaveLength(whole.total);
    expect(pages[0][list].length).toBeLessThan(whole.total);
    expect(pages.flatMap((page) => page[list])).toEqual(whole[list]);
    for (const page of pages) expect([page.total, page.totals]).toEqual([whole.total, whole.totals]);
  });

  it('sees what the command line writes meanwhile', async () => {
    const { status } = await commandLine({ PECAN_DATA: ledger.folder })('access grant zed --role finance');
    const head = await headOf(ledger);
    expect([status, (await Client.of(server, 'zed').get('/api/me')).json.grants]).toMatchObject([
      0,
      [{ role: 'finance' }],
    ]);
    expect((await admin.get('/api/status')).json).toMatchObject({ head, projected: head, lag: 0 });
  });
});

describe('a refusal', () => {
  it('is problem+json that places each problem and names its request', async () => {
    const { json, headers } = await admin.post('/api/payroll/void', { frequency: 9, payDate: 'soon' });
    expect(headers['content-type']).toMatch(/^application\/problem\+json/);
    expect(json).toMatchObject({ title: 'Bad Request', status: 400, code: 'INVALID_INPUT' });
    expect(json.requestId).toBe(headers['x-request-id']);
    const places = json.problems.map(({ place }: { place: string }) => place);
    expect(places.sort()).toEqual(['Employee', 'Frequency', 'Pay Date', 'Reason']);
  });

  it('has a status that says what to do', async () => {
    const stranger = await new Client(server).get('/api/me');
    expect([stranger.outcome, stranger.headers['www-authenticate']]).toEqual(['401 NOT_SIGNED_IN', 'Bearer']);
    const answers = [
      await admin.get('/api/employee', { employee: 99 }),
      await admin.get('/api/nothing'),
      await admin.get('/api/undo'),
      await admin.get('/api/jobs/%E0%A4'),
      await admin.post('/api/payroll/void', { ...PAID, employee: CAL, reason: 'Again' }),
      await admin.post('/api/undo', { commit: COMMITS.september, reason: 'Too late' }),
      await admin.post('/api/undo', { commit: 9999, reason: 'No such' }),
      await admin.post('/api/access/revoke', { user: 'admin', role: 'admin' }),
    ];
    expect(answers.map(({ outcome }) => outcome)).toEqual([
      ...['404 UNKNOWN_EMPLOYEE', '404 NOT_FOUND', '404 NOT_FOUND', '400 INVALID_INPUT', '409 CHECK_ALREADY_VOID'],
      ...['409 LATER_COMMITS_DEPEND', '422 UNKNOWN_COMMIT', '403 OWN_ACCESS'],
    ]);
    expect((await admin.send('/api/employee?employee=99', { method: 'HEAD' })).status).toBe(404);
  });
});

describe('Prefer: respond-async', () => {
  const eager = () => admin.with({ headers: { prefer: 'respond-async' } });

  // A program that sets the header once sends it with every request, so also when it asks after a job.
  async function inTheEnd(location: string) {
    return until(async () => {
      const answer = await eager().get(location);
      if (answer.status !== 202) return answer;
      expect(answer.location).toBe(location);
      return undefined;
    });
  }

  it('answers with a job, which gives the answer to its user alone', async () => {
    const { status, location } = await eager().post('/api/access/grant', { user: 'jo', role: 'finance' });
    expect(status).toBe(202);
    expect((await inTheEnd(location)).json.commit).toBe(await headOf(ledger));
    expect((await Client.of(server, 'auditor').get(location)).outcome).toBe('404 UNKNOWN_JOB');
  });

  it('gives a refusal as it would have been given at once', async () => {
    const { location } = await eager().post('/api/undo', { commit: 9999, reason: 'No such' });
    expect((await inTheEnd(location)).outcome).toBe('422 UNKNOWN_COMMIT');
  });
});

describe('files', () => {
  it.each([
    ['CSV', 'general-ledger.csv'],
    ['ledger', 'general-ledger.txt'],
  ])('names the %s export by its format', async (format, name) => {
    expect((await admin.get('/api/finance/export', { format })).headers['content-disposition']).toContain(name);
  });

  it('gives the bank file as bytes or as base64, and never in a dry run', async () => {
    const copy = { ...PAID, copy: COMMITS.bankFile };
    const accept = { accept: 'application/octet-stream' };
    const { bytes, text, headers } = await admin.post('/api/payroll/ach', copy, accept);
    expect(headers['pecan-commit']).toBe(String(await headOf(ledger)));
    expect(headers['content-disposition']).toMatch(/^attachment/);
    expect(
      new Set(
        text
          .trimEnd()
          .split(/\r?\n/)
          .map((line) => line.length),
      ),
    ).toEqual(new Set([94]));
    // Ann's account, and her 3,586.00 less 25.00 to the credit union.
    expect(text).toMatch(/^62211100002500770011223 +0000356100/m);
    expect(Buffer.from((await admin.post('/api/payroll/ach', copy)).json.file, 'base64')).toEqual(bytes);
    const preview = await admin.post('/api/payroll/ach?dryRun=true', copy, accept);
    expect([preview.json.file, SECRETS.test(preview.text)]).toEqual([undefined, false]);
  });

  it('imports a multipart upload whole or not at all, and repeats no secret', async () => {
    const send = (ssn: string) =>
      admin.send('/api/import', {
        ...{ method: 'POST', form: { reason: 'A new campus' } },
        files: {
          'campuses.csv': lines('Campus,Name', '102,Señora Elementary'),
          'employees.csv': lines('Emp Nbr,SSN', `3,${ssn}`),
        },
      });
    const campus = async () => (await admin.get('/api/projections/campuses', { campus: 102 })).json.items;
    const refused = await send('899-55-10099');
    expect([refused.outcome, await campus()]).toEqual(['422 IMPORT_REFUSED', []]);
    const done = await send('899-55-1009');
    expect(await campus()).toMatchObject([{ name: 'Señora Elementary' }]);
    expect((await admin.get('/api/commit', { commit: done.json.commit })).json).toMatchObject({
      actor: 'admin',
      reason: 'A new campus',
    });
    expect(refused.text + done.text).not.toMatch(SECRETS);
  });
});

it('tells anyone that it is alive and ready, and tells the lag behind a writer that stopped halfway', async () => {
  const stranger = new Client(server);
  expect((await stranger.get('/health')).json).toEqual({ status: 'ok' });
  expect((await stranger.get('/ready')).json).toEqual({ status: 'ready', lag: 0 });
  vi.spyOn(ledger.pecan.ledger, 'project').mockRejectedValueOnce(new Error('Stopped'));
  const { commit } = await ledger.post(6, OCTOBER, { employee: ANN });
  expect((await stranger.get('/ready')).json).toEqual({ status: 'ready', lag: 1 });
  expect((await admin.get('/api/status')).json).toMatchObject({ head: commit, projected: commit, lag: 0 });
});

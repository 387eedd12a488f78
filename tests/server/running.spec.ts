import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { scratchFolder, TestDistrict } from '../support/district';
import { ANN, headOf, mesquiteFiles } from '../support/mesquite';
import { PASSWORD, TestServer } from '../support/server';
import { Answer, Client, until } from './support/client';
import { PAID } from './support/office';

/** One server's life, in order: from an empty folder to SIGTERM. */
let server: TestServer;
let owner: Client;
let code: string;

beforeAll(async () => {
  server = await TestServer.start(scratchFolder(), { PECAN_LOG_LEVEL: 'debug' });
  code = await until(() => /first-run\?district=default&code=(\S+)/.exec(server.out)?.[1]);
  owner = new Client(server);
});

/** The processes that this server started. */
const workers = () =>
  execFileSync('ps', ['-A', '-o', 'pid=,ppid='], { encoding: 'utf8' })
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number))
    .flatMap(([pid, parent]) => (parent === server.child.pid ? pid! : []));

/** Holds the workers still, so that a request which needs one stays in hand. */
function heldWorkers() {
  const pids = workers();
  for (const pid of pids) process.kill(pid, 'SIGSTOP');
  return pids;
}

describe('the first run', () => {
  const form = (user: string, given = code) => ({ code: given, user, password: PASSWORD, again: PASSWORD });

  it('needs the code that was printed', async () => {
    expect([(await owner.get('/')).location, (await owner.get('/sign-in')).location]).toEqual([
      '/sign-in',
      '/first-run',
    ]);
    expect((await owner.get('/first-run')).text).not.toContain(code);
    for (const wrong of ['', code.slice(1)])
      expect((await owner.submit('/first-run', form('olga', wrong))).outcome).toBe('403 FIRST_RUN_CLOSED');
  });

  it('does not keep out a user who was added on the command line', async () => {
    await (await TestDistrict.open(server.folder)).do('access grant', { user: 'carl', role: 'payroll' });
    await server.setPassword('carl');
    expect((await owner.get('/sign-in')).outcome).toBe('200');
  });

  it('makes one admin, also when two try at once', async () => {
    const clients = [owner.with({}), owner.with({})];
    const answers = await Promise.all(clients.map((client, at) => client.submit('/first-run', form(`olga${at}`))));
    expect(answers.map(({ outcome }) => outcome).sort()).toEqual(['303 /', '403 FIRST_RUN_CLOSED']);
    expect((await owner.submit('/first-run', form('late'))).outcome).toBe('403 FIRST_RUN_CLOSED');
    const won = answers.findIndex(({ status }) => status === 303);
    // A browser drops a Secure cookie that comes over plain HTTP.
    expect(answers[won]!.headers['set-cookie']!.join()).not.toContain('Secure');
    owner = clients[won]!;
  });

  it("lets the admin import the district's files", async () => {
    expect((await owner.get('/')).text).toContain('Welcome');
    const files = Object.fromEntries(Object.entries(mesquiteFiles()).map(([name, text]) => [`${name}.csv`, text]));
    await owner.submit((await owner.submit('/commands/import', {}, { files })).location);
    expect((await owner.get('/employees')).text).toContain('Alder');
  });
});

it('logs JSON lines that say who asked for which route, and hold no secret', async () => {
  const token = /class="secret">([^<]+)/.exec((await owner.submit('/account/tokens', { name: 'A script' })).text)![1]!;
  const invitation = /\/invitations\/([^<]+)/.exec((await owner.submit('/users/invitation', { user: 'carl' })).text)!;
  const stranger = new Client(server);
  await stranger.get(invitation[0]);
  await stranger.get(`${invitation[0]}/mistyped`);
  await stranger.get('/first-run', { code });
  await stranger.submit('/sign-in', { user: 'my secret phrase', password: PASSWORD });
  await owner.get('/search', { q: 'Dogwood' });
  expect((await owner.submit('/reveal', { employee: ANN })).text).toMatch(/899-?55-?1001/);
  const { headers } = await owner.with({ token }).get('/api/employee', { employee: '899-55-1001' });
  const requestId = String(headers['x-request-id']);
  await until(() => server.log.includes(requestId) && server.log.endsWith('\n'));
  const lines = server.log
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(lines.find((line) => line.requestId === requestId)).toMatchObject({
    ...{ method: 'GET', route: '/api/employee', status: 400, code: 'INVALID_INPUT' },
    ...{ district: 'default', user: expect.stringMatching(/^olga/) },
  });
  const secrets = [token, invitation[1]!, code, owner.csrf!, ...Object.values(owner.cookies)];
  for (const secret of [
    ...secrets.map((text) => text.slice(-16)),
    PASSWORD,
    'my secret',
    'Dogwood',
    '899-55',
    '899551001',
  ])
    expect(server.log).not.toContain(secret);
});

it('refuses a port that is in use', async () => {
  const second = TestServer.start(scratchFolder(), {}, ['--port', new URL(server.url).port]);
  await expect(second).rejects.toThrow(/CANNOT_LISTEN.*Another program is using it.*--port/s);
});

it('says so when a worker is killed, and goes on', async () => {
  const pids = heldWorkers();
  const prefer = { prefer: 'respond-async', 'x-csrf-token': owner.csrf!, 'idempotency-key': 'september' };
  const post = () => owner.post('/api/payroll/run', { ...PAID, post: true }, prefer);
  const jobs = [await owner.get('/api/verify', {}, prefer), await post()];
  for (const pid of pids) process.kill(pid, 'SIGKILL');
  const endOf = ({ location }: Answer) => until(() => owner.get(location).then((one) => one.status !== 202 && one));
  expect(await Promise.all(jobs.map(endOf))).toMatchObject([
    { outcome: '503 WORKER_LOST' },
    { outcome: '503 OUTCOME_UNKNOWN' },
  ]);
  expect(await endOf(await post())).toMatchObject({ json: { repeated: false, commit: expect.any(Number) } });
});

it('finishes the requests in hand at SIGTERM, and leaves no worker', async () => {
  const pids = heldWorkers();
  const body = JSON.stringify({ user: 'last', role: 'finance' });
  const headers = { 'x-csrf-token': owner.csrf!, 'content-type': 'application/json', expect: '100-continue' };
  const request = owner.begin('/api/access/grant', { method: 'POST', headers });
  const [answer, closed] = [Answer.to(request), once(server.child, 'close')];
  try {
    await once(request, 'continue');
    server.child.kill('SIGTERM');
    await until(() =>
      Answer.to(owner.begin('/health', {}).end()).then(
        () => false,
        () => true,
      ),
    );
    request.end(body);
  } finally {
    for (const pid of pids) process.kill(pid, 'SIGCONT');
  }
  expect((await answer).json.commit).toBe(await headOf(await TestDistrict.open(server.folder)));
  expect(await closed).toEqual([0, null]);
  expect(pids.length).toBeGreaterThan(0);
  for (const pid of pids) expect(() => process.kill(pid, 0)).toThrow('ESRCH');
});

it('serves a demo, and prints a sign-in that works', async () => {
  const demo = await TestServer.start(scratchFolder(), {}, ['--port', '0', '--demo']);
  const password = await until(() => /The password of each is (\S+)/.exec(demo.out)?.[1]);
  const clerk = new Client(demo);
  await clerk.get('/sign-in');
  expect(demo.out).toMatch(/^clerk +payroll/m);
  expect((await clerk.submit('/sign-in', { user: 'clerk', password })).outcome).toBe('303 /');
  expect((await clerk.get('/')).outcome).toBe('200');
  expect((await clerk.get('/api/employees')).json.total).toBeGreaterThan(10);
});

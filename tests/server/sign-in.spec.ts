import { commandLine } from '../support/command-line';
import { scratchFolder, type TestDistrict } from '../support/district';
import { lines } from '../support/mesquite';
import { PASSWORD, TestServer } from '../support/server';
import type { OpenIdStandIn } from '../stand-ins/openid';
import { type Answer, Client, unescaped, type Values } from './support/client';
import { backFromProvider, office, singleSignOn } from './support/office';

const OTHER_PASSWORD = 'cypress harbor evening';

let ledger: TestDistrict;
let server: TestServer;
let provider: OpenIdStandIn;
let pecan: ReturnType<typeof commandLine>;

beforeAll(async () => {
  ledger = await office(scratchFolder());
  const [standIn, env] = await singleSignOn();
  [provider, server] = [standIn, await TestServer.start(ledger.folder, { ...env, PECAN_PROXIES: '1' })];
  pecan = commandLine({ PECAN_DATA: ledger.folder, PECAN_URL: server.url });
  await server.setPassword('payroll');
});

afterAll(() => provider.close());

/** A new browser opens a form, and sends it. */
async function filled(path: string, form: Values, headers = {}): Promise<[Answer, Client]> {
  const client = new Client(server).with({ headers });
  await client.get(path);
  return [await client.submit(path, form), client];
}

const signIn = (user: string, password = PASSWORD, next?: string) => filled('/sign-in', { user, password, next });
const whoIs = async (client: Client) => (await client.get('/api/me')).json.user as string | undefined;
const both = (client: Client) => Promise.all([whoIs(client.with({ token: undefined })), whoIs(client)]);
const secretIn = ({ text }: Answer) => unescaped(/<code class="secret">([^<]+)/.exec(text)![1]!);
const NOBODY = [undefined, undefined];

describe('the form', () => {
  it('signs in, leads back to the page that was wanted, and signs out', async () => {
    const asked = await new Client(server).get('/reports/HRS3000?year=2025');
    const next = new URL(asked.location, server.url).searchParams.get('next')!;
    const [{ outcome, headers }, client] = await signIn(' Payroll ', PASSWORD, next);
    expect([outcome, await whoIs(client)]).toEqual(['303 /reports/HRS3000?year=2025', 'payroll']);
    const cookie = headers['set-cookie']!.find((line) => line.startsWith('pecan-session='))!;
    expect(cookie.split('; ').slice(1).sort()).toEqual(['HttpOnly', 'Path=/', 'SameSite=Lax', 'Secure']);
    await client.get('/account');
    const copy = client.with({});
    await client.submit('/sign-out');
    expect([client.cookies['pecan-session'], await whoIs(copy)]).toEqual(NOBODY);
  });

  it('answers a wrong password and an unknown user alike', async () => {
    const answers = await Promise.all([signIn('payroll', OTHER_PASSWORD), signIn('nobody', OTHER_PASSWORD)]);
    const [wrong, unknown] = answers.map(([{ text }]) => text.replace(/value="[^"]*"/g, ''));
    expect([answers[0][0].outcome, wrong]).toEqual(['401 SIGN_IN_FAILED', unknown]);
    expect(answers[0][0].text).not.toContain(OTHER_PASSWORD);
  });

  it('makes an address wait after five wrong guesses, even with the right password, and no other', async () => {
    const from = async (address: string, password: string) =>
      (await filled('/sign-in', { user: 'payroll', password }, { 'x-forwarded-for': address }))[0].outcome;
    const guesses = await Promise.all([1, 2, 3, 4, 5].map((at) => from('192.0.2.1', `guess ${at}`)));
    expect(new Set(guesses)).toEqual(new Set(['401 SIGN_IN_FAILED']));
    expect(await from('192.0.2.1', PASSWORD)).toBe('429 TOO_MANY_ATTEMPTS');
    // Only the last address is the proxy's word.
    expect(await from('192.0.2.2, 192.0.2.1', PASSWORD)).toBe('429 TOO_MANY_ATTEMPTS');
    expect(await from('192.0.2.2', PASSWORD)).toBe('303 /');
  });

  it.each(['https://other.example/', '//other.example', '/\\other.example', '/\t/other.example', 'javascript:x'])(
    'never leads on to %j',
    async (next) => {
      expect((await new Client(server).get('/sign-in', { next })).text).toContain('name="next" value="/"');
      expect((await Client.of(server, 'finance').submit('/as-of', { next })).outcome).toBe('303 /');
      const client = new Client(server);
      provider.signInAs('finance@mesquite.example');
      expect((await client.get(await backFromProvider(client, { next }))).outcome).toBe('303 /');
    },
  );

  it('does not lead off the site when the form itself is changed', async () => {
    expect((await signIn('payroll', PASSWORD, '//other.example'))[0].outcome).toBe('303 /');
  });
});

describe("an admin's change takes effect at the next request", () => {
  it('when a role is revoked, also for the answers that were waiting', async () => {
    await ledger.do('access grant', { user: 'rae', role: 'auditor' });
    const client = Client.of(server, 'rae');
    const { location } = await client.get('/api/commits', {}, { prefer: 'respond-async' });
    expect((await client.get('/timeline')).outcome).toBe('200');
    await Client.of(server, 'admin').post('/api/access/revoke', { user: 'rae', role: 'auditor' });
    for (const path of ['/timeline', '/api/commits', '/api/commits?asOf=8'])
      expect((await client.get(path)).outcome).toBe('403 FORBIDDEN');
    expect((await client.get(location)).outcome).toBe('404 UNKNOWN_JOB');
  });

  it('when a user is made inactive', async () => {
    await server.setPassword('reporting');
    const client = Client.of(server, 'reporting');
    expect(await both(client)).toEqual(['reporting', 'reporting']);
    await ledger.import({ users: lines('User,Active', 'reporting,N') });
    expect(await both(client)).toEqual(NOBODY);
    expect((await signIn('reporting'))[0].outcome).toBe('401 SIGN_IN_FAILED');
    provider.signInAs('reporting@mesquite.example');
    expect((await client.get(await backFromProvider(client))).outcome).toBe('401 OPENID_FAILED');
  });

  it('when sessions and tokens are ended', async () => {
    const client = Client.of(server, 'finance');
    await Client.of(server, 'admin').submit('/users/sign-out', { user: 'finance' });
    expect(await both(client)).toEqual(NOBODY);
  });
});

describe('a password', () => {
  it('is changed with the current one, which signs out every other browser', async () => {
    await server.setPassword('personnel');
    const [client, other] = [0, 1].map(() => Client.of(server, 'personnel').with({ token: undefined })) as [
      Client,
      Client,
    ];
    const change = async (current: string, again = OTHER_PASSWORD) =>
      (await client.submit('/account/password', { current, password: OTHER_PASSWORD, again })).outcome;
    expect([await change('a guess'), await change(PASSWORD, 'a slip')]).toEqual([
      '401 SIGN_IN_FAILED',
      '400 INVALID_INPUT',
    ]);
    // Others are signing in, so the change waits for longer than a page does before it becomes a job.
    const crowd = Array.from({ length: 10 }, (_, at) => signIn(`visitor${at}`));
    await Promise.race(crowd);
    expect(await change(PASSWORD)).toBe('303 /account?changed=Y');
    await Promise.all(crowd);
    expect([await whoIs(client), await whoIs(other)]).toEqual(['personnel', undefined]);
    const tries = await Promise.all([signIn('personnel'), signIn('personnel', OTHER_PASSWORD)]);
    expect(tries.map(([{ status }]) => status)).toEqual([401, 303]);
  });

  it.each([
    [
      'the page',
      async () => secretIn(await Client.of(server, 'admin').submit('/users/invitation', { user: 'auditor' })),
    ],
    ['the command line', async () => (await pecan('access invite auditor')).out.trim()],
  ])('is chosen once at a link from %s, which ends older sessions and tokens', async (_, invite) => {
    const older = Client.of(server, 'auditor');
    const { pathname } = new URL(await invite());
    expect((await filled(pathname, { password: 'short', again: 'short' }))[0].outcome).toBe('422 WEAK_PASSWORD');
    const [{ outcome }, client] = await filled(pathname, { password: PASSWORD, again: PASSWORD });
    expect([outcome, await whoIs(client), await both(older)]).toEqual(['303 /', 'auditor', NOBODY]);
    const again = await client.submit(pathname, { password: OTHER_PASSWORD, again: OTHER_PASSWORD });
    expect(again.outcome).toBe('403 INVITATION_INVALID');
  });
});

describe('an API token', () => {
  it('is shown once on the page, opens no page, and can be revoked by its user alone', async () => {
    const client = Client.of(server, 'employee');
    const made = await client.submit('/account/tokens', { name: 'My script', days: 1 });
    const program = new Client(server).with({ token: secretIn(made) });
    expect((await client.get('/account')).text).not.toContain(program.token);
    expect((await program.get('/account', {}, { authorization: `Bearer ${program.token}` })).status).toBe(303);
    const revoke = /\/account\/tokens\/[^/]+\/revoke/.exec(made.text)![0];
    await Client.of(server, 'finance').submit(revoke);
    expect(await whoIs(program)).toBe('employee');
    await client.submit(revoke);
    expect(await whoIs(program)).toBeUndefined();
  });

  it('comes from the command line, and is no session', async () => {
    const token = (await pecan('access token finance --name Nightly')).out.trim();
    expect(await both(new Client(server).with({ token, cookies: { 'pecan-session': token } }))).toEqual([
      undefined,
      'finance',
    ]);
    expect((await pecan('access token nobody --name Nightly')).err).toContain('UNKNOWN_USER');
  });
});

describe('single sign-on', () => {
  it('finds the user by address, once, and only in the browser that began it', async () => {
    const client = new Client(server);
    provider.signInAs('Finance@Mesquite.example');
    const back = await backFromProvider(client, { next: '/reports' });
    const copy = client.with({});
    expect((await new Client(server).get(back)).outcome).toBe('401 OPENID_FAILED');
    expect([(await client.get(back)).outcome, await whoIs(client)]).toEqual(['303 /reports', 'finance']);
    expect([(await copy.get(back)).outcome, await whoIs(copy)]).toEqual(['401 OPENID_FAILED', undefined]);
  });

  it.each(['stranger', 'denied', 'wrong-state', 'wrong-signature'] as const)('signs nobody in: %s', async (fault) => {
    const client = new Client(server);
    provider.signInAs(`${fault === 'stranger' ? fault : 'finance'}@mesquite.example`);
    if (fault !== 'stranger') provider.fail(fault);
    const { outcome } = await client.get(await backFromProvider(client));
    expect([outcome, await whoIs(client)]).toEqual(['401 OPENID_FAILED', undefined]);
  });
});

it('sends a strict policy with every answer, lets no record be cached, and loads only its own files', async () => {
  const client = Client.of(server, 'admin');
  const files = new Set<string>();
  for (const path of ['/sign-in', '/', '/api', '/api/me', '/nothing', '/api/nothing', '/tables/funds?format=csv']) {
    const { headers, text } = await client.get(path);
    const policy = String(headers['content-security-policy']).split(';');
    const strict = ["default-src 'none'", "script-src 'self'", "style-src 'self'", "form-action 'self'"];
    expect(policy).toEqual(expect.arrayContaining([...strict, "frame-ancestors 'none'", "base-uri 'none'"]));
    expect(headers).toMatchObject({
      ...{ 'cache-control': 'no-store', 'x-content-type-options': 'nosniff', 'referrer-policy': 'no-referrer' },
      'strict-transport-security': expect.stringMatching(/^max-age=\d{8}/),
    });
    expect([headers['x-powered-by'], headers['access-control-allow-origin']]).toEqual(NOBODY);
    for (const [, file] of text.matchAll(/<(?:script|link|img)\b[^>]*(?:src|href)="([^"]+)"/g)) files.add(file!);
  }
  expect(files).toContain('/assets/htmx.min.js');
  for (const file of files)
    expect([file, (await new Client(server).get(file)).status]).toEqual([expect.stringMatching(/^\/assets\//), 200]);
});

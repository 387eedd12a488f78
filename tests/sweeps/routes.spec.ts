import type { OpenIdStandIn } from '../stand-ins/openid';
import { PostOffice } from '../stand-ins/post-office';
import { scratchFolder } from '../support/district';
import { headOf } from '../support/mesquite';
import { TestServer } from '../support/server';
import { busyOffice } from '../server/support/busy-office';
import { type Answer, Client } from '../server/support/client';
import { DERIVED } from '../server/support/derived-routes';
import type { Attempt, Expectation, Scene } from '../server/support/expectation';
import { type Role, ROLES, SECRETS, singleSignOn, withRequest } from '../server/support/office';
import { ROUTES } from '../server/support/routes';
import { WRITTEN } from '../server/support/written-routes';

const EXPECTED = { ...DERIVED, ...WRITTEN };
const GUARDED = Object.entries(EXPECTED).filter(([, { who }]) => who !== 'anyone');
const OPEN = Object.entries(EXPECTED).filter(([, { who }]) => who === 'anyone');
const NAMES_IN_A = /Alder|Muñoz|Cedar|Dogwood/;

let server: TestServer;
let provider: OpenIdStandIn;
let postOffice: PostOffice;
const districts: Record<string, Pick<Scene, 'ledger' | 'request'>> = {};
/** For each route, a request that district a's admin would have served. */
const admins = new Map<string, Attempt>();

const sceneOf = (user: string, district = 'a'): Scene => ({
  ...{ user, district, provider, ...districts[district]! },
  client: Client.of(server, user, district),
});

const prepared = async (expected: Expectation, scene: Scene): Promise<Attempt> => ({
  ...expected,
  ...(await expected.prepare?.(scene)),
});

function attempt(client: Client, route: string, { path, query, json, form, files }: Attempt) {
  const [method, own = ''] = route.split(' ');
  if (method === 'GET') return client.get(path ?? own, query);
  if (own.startsWith('/api/')) return client.send(own, { method, query, json, files, form: files && form });
  return client.submit(path ?? own, form, { files });
}

function expectNoSecret(route: string, { text }: Answer) {
  if (!EXPECTED[route]!.showsSecrets) expect([route, SECRETS.exec(text)?.[0]]).toEqual([route, undefined]);
}

/** Tries routes, and lists those whose outcome is not the expected one. Refused writes are sent in earnest. */
async function surprises(first: Scene, routes = Object.entries(EXPECTED), look?: (answer: Answer) => void) {
  let scene = first;
  const found = [];
  for (const [route, expected] of routes) {
    const { who, served = /^200$/, refused = 'FORBIDDEN' } = expected;
    const may = who === 'anyone' || who.includes(scene.user as Role);
    // A route that signs someone in changes the cookies, so it gets a browser of its own.
    const client = who === 'anyone' ? scene.client.with({}) : scene.client;
    const sent = may ? await prepared(expected, { ...scene, client }) : admins.get(route)!;
    const dryRun = may && route.startsWith('POST /api/') ? { query: { dryRun: true } } : {};
    const answer = await attempt(client, route, { ...sent, ...dryRun });
    if (!(may ? served : new RegExp(`^4\\d\\d ${refused}$`)).test(answer.outcome))
      found.push(`${route}: ${answer.outcome}`);
    expectNoSecret(route, answer);
    look?.(answer);
    if (expected.endsSession) scene = sceneOf(scene.user, scene.district);
  }
  return found;
}

/** The guarded routes that do not give this client that outcome. It must also leave the ledger as it was. */
async function notRefused(client: Client, outcome: RegExp, routes = GUARDED, changed = (sent: Attempt) => sent) {
  const head = await headOf(districts.a!.ledger);
  const found = [];
  for (const [route] of routes) {
    const answer = await attempt(client.with({}), route, changed(admins.get(route)!));
    if (!outcome.test(answer.outcome) || NAMES_IN_A.test(answer.text)) found.push(`${route}: ${answer.outcome}`);
  }
  expect(await headOf(districts.a!.ledger)).toBe(head);
  return found;
}

let owner: Scene;

beforeAll(async () => {
  const folder = scratchFolder();
  for (const name of ['a', 'b']) {
    const renamed = (text: string) => (name === 'a' ? text : text.replace(RegExp(NAMES_IN_A, 'g'), 'Birch'));
    const ledger = await busyOffice(folder, name, renamed);
    await ledger.do('access grant', { user: 'leaver', role: 'reporting', email: 'leaver@mesquite.example' });
    districts[name] = { ledger, request: await withRequest(ledger) };
  }
  const [standIn, env] = await singleSignOn();
  postOffice = await PostOffice.open();
  const mail = { PECAN_SMTP_URL: postOffice.url(), PECAN_MAIL_FROM: 'payroll@mesquite.example' };
  [provider, server] = [standIn, await TestServer.start(folder, { ...env, ...mail })];
  owner = sceneOf('admin');
  for (const [route, expected] of Object.entries(EXPECTED))
    admins.set(route, await prepared(expected, { ...owner, client: owner.client.with({}) }));
});

afterAll(() => Promise.all([provider.close(), postOffice.close()]));

it('has an expectation for every route, and for no other', () => {
  expect(Object.keys(EXPECTED).sort()).toEqual(ROUTES.toSorted());
});

const SIGNED_OUT = /^(401 NOT_SIGNED_IN|303 \/sign-in(\?next=.*)?)$/;

describe('someone who is signed out', () => {
  it('is asked to sign in by every route but the open ones', async () => {
    expect(await notRefused(new Client(server), SIGNED_OUT)).toEqual([]);
  });

  it('is served by the open ones', async () => {
    expect(await surprises({ ...sceneOf('leaver'), client: new Client(server) }, OPEN)).toEqual([]);
  });
});

describe('a request that its user did not mean', () => {
  const posts = Object.entries(EXPECTED).filter(([route]) => route.startsWith('POST'));
  const REFUSED = /^403 CSRF_REFUSED$/;
  const browser = (changes: Partial<Client>) => owner.client.with({ token: undefined, ...changes });
  const untokened = (sent: Attempt) => ({ ...sent, form: { ...sent.form, csrf: undefined } });

  it('is refused by every POST route when it has cookies and no CSRF token', async () => {
    expect(await notRefused(browser({}), REFUSED, posts, untokened)).toEqual([]);
  });

  it("is refused with another session's token", async () => {
    const headers = { 'x-csrf-token': sceneOf('admin').client.csrf! };
    expect(await notRefused(browser({ headers }), REFUSED, posts, untokened)).toEqual([]);
  });

  it('is refused with the right token, when the browser says that it comes from another site', async () => {
    const csrf = owner.client.csrf!;
    const cookies = { ...owner.client.cookies, 'pecan-form': csrf };
    const headers = { 'x-csrf-token': csrf, 'sec-fetch-site': 'cross-site' };
    expect(await notRefused(browser({ cookies, headers }), REFUSED, posts)).toEqual([]);
  });
});

describe("another district's admin, who has the same user name", () => {
  it('is nobody when the district in the cookie and the token is changed', async () => {
    const { client } = sceneOf('admin', 'b');
    const swapped = (text = '') => text.replace(/^b\./, 'a.');
    const cookies = { 'pecan-session': swapped(client.cookies['pecan-session']) };
    expect(await notRefused(client.with({ cookies, token: swapped(client.token) }), SIGNED_OUT)).toEqual([]);
  });

  it('is refused when the request names this district', async () => {
    const client = sceneOf('admin', 'b').client.with({ headers: { 'pecan-district': 'a' } });
    expect(await notRefused(client, /^403 OTHER_DISTRICT$/)).toEqual([]);
  });

  it("cannot use this district's previews, jobs, tokens or invitations", async () => {
    const { client } = sceneOf('admin', 'b');
    const byId = GUARDED.filter(([route]) => /(previews|jobs)\/:id/.test(route));
    expect(await notRefused(client, /^4\d\d UNKNOWN_(PREVIEW|JOB)$/, byId)).toEqual([]);
    const preview = admins.get('GET /previews/:id')!.path!.split('/').at(-1);
    expect((await client.get('/reports/paychecks', { show: 'Y', preview })).outcome).toBe('404 UNKNOWN_PREVIEW');
    const revoke = admins.get('POST /account/tokens/:id/revoke')!.path!;
    await client.submit(revoke);
    expect((await owner.client.get('/account')).text).toContain(revoke);
    const invitation = admins.get('POST /invitations/:code')!.path!;
    expect((await client.get(invitation.replace('/a.', '/b.'))).outcome).toBe('403 INVITATION_INVALID');
    expect((await owner.client.with({}).get(invitation)).outcome).toBe('200');
  });

  it('is served by every route from their own district alone', async () => {
    const head = await headOf(districts.a!.ledger);
    let all = '';
    expect(
      await surprises(
        sceneOf('admin', 'b'),
        GUARDED.filter(([, one]) => !one.endsSession),
        ({ text }) => (all += text),
      ),
    ).toEqual([]);
    expect([NAMES_IN_A.exec(all)?.[0], all.includes('Birch')]).toEqual([undefined, true]);
    expect(await headOf(districts.a!.ledger)).toBe(head);
  });
});

describe('every route', () => {
  // A reveal is recorded, whoever asks. A clerk also asks for an approval, and makes a bank file.
  const clerks = ['reveal', 'payroll issue', 'payroll ach'];
  const WRITES: Record<Role, string[]> = {
    ...{ admin: clerks, payroll: clerks, finance: [], reporting: [] },
    ...{ personnel: ['reveal'], auditor: ['reveal'], employee: ['reveal'] },
  };

  it.each(ROLES.toReversed())('serves or refuses the role %s', async (role) => {
    const head = await headOf(districts.a!.ledger);
    expect(await surprises(sceneOf(role))).toEqual([]);
    const { items } = (await sceneOf('auditor').client.get('/api/commits')).json;
    const made = (items as { number: number; command: string }[]).filter(({ number }) => number > head);
    expect(made.map(({ command }) => command).reverse()).toEqual(WRITES[role]);
  });
});

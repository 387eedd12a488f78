import { OpenIdSignIn, type OpenIdSettings } from '@pecan/sign-in';
import { type OpenIdFault, type OpenIdOptions, type OpenIdStandIn, startOpenIdProvider } from '../stand-ins/openid';
import { closedAfterEach } from './support/common';

const closed = closedAfterEach();
const redirectUri = 'https://payroll.mesquite.example/sign-in/openid';
const failed = (words: string) => ({ code: 'OPENID_FAILED', message: expect.stringContaining(words) });

let provider: OpenIdStandIn;
let now: number;

async function start(options?: OpenIdOptions): Promise<void> {
  provider = closed(await startOpenIdProvider(options));
}

function client(settings: Partial<OpenIdSettings> = {}, timeoutSeconds?: number): OpenIdSignIn {
  const { issuer, clientId, clientSecret } = provider;
  const clock = () => new Date(now);
  return new OpenIdSignIn({ issuer, clientId, clientSecret, redirectUri, ...settings }, clock, timeoutSeconds);
}

async function visit(openId: OpenIdSignIn): Promise<[callback: URL, pending: string]> {
  const { url, pending } = await openId.begin();
  const response = await fetch(url, { redirect: 'manual' });
  return [new URL(response.headers.get('location') ?? ''), pending];
}

const signIn = async (openId = client()) => openId.finish(...(await visit(openId)));

beforeEach(async () => {
  now = Date.now();
  await start();
});

describe('a good sign-in', () => {
  it.each(['client_secret_basic', 'client_secret_post', 'none'] as const)('gives the email, with %s', async (proof) => {
    await start({ proof });
    provider.signInAs('Rosa.Vela@Mesquite.example');
    expect(await signIn(client(proof === 'none' ? { clientSecret: undefined } : {}))).toBe(
      'rosa.vela@mesquite.example',
    );
  });

  it('gives another claim', async () => {
    provider.signInAs({ preferred_username: 'RVela', email: 'rosa@mesquite.example', email_verified: false });
    expect(await signIn(client({ claim: 'preferred_username' }))).toBe('rvela');
  });

  it('asks for a claim that the ID token leaves out', async () => {
    provider.fail('subject-only');
    expect(await signIn()).toBe('dana@mesquite.example');
    expect(provider.faults.struck).toBe(1);
  });

  it('works behind a proxy', async () => {
    const [callback, pending] = await visit(client());
    const seen = new URL(`http://127.0.0.1/inner${callback.search}`);
    expect(await client().finish(seen, pending)).toBe('dana@mesquite.example');
  });
});

describe('a refused sign-in', () => {
  it.each<[OpenIdFault, string]>([
    ['wrong-state', '(state)'],
    ['wrong-nonce', '(nonce)'],
    ['wrong-audience', '(aud)'],
    ['wrong-issuer', '(iss)'],
    ['wrong-signature', '(signature)'],
    ['expired-token', '(exp)'],
    ['denied', '(access_denied)'],
  ])('%s', async (fault, words) => {
    provider.fail(fault);
    await expect(signIn()).rejects.toMatchObject(failed(words));
  });

  it('a replayed code, which the message does not quote', async () => {
    const [callback, pending] = await visit(client());
    await client().finish(callback, pending);
    const refusal: unknown = await client()
      .finish(callback, pending)
      .catch((error: unknown) => error);
    expect(refusal).toMatchObject(failed('(invalid_grant)'));
    expect(String(refusal)).not.toContain(callback.searchParams.get('code'));
  });

  it("another browser's code", async () => {
    const [mine, pending] = await visit(client());
    const [theirs] = await visit(client());
    mine.searchParams.set('code', theirs.searchParams.get('code') ?? '');
    await expect(client().finish(mine, pending)).rejects.toMatchObject(failed('(invalid_grant)'));
  });

  it.each([
    [{ email: 'rosa@mesquite.example', email_verified: false }, 'not verified'],
    [{ email: 'rosa@mesquite.example', email_verified: 'false' }, 'not verified'],
    [{ email: '\u212Aim@mesquite.example' }, 'look-alike'],
    [{ name: 'Rosa Vela' }, 'no "email" claim'],
  ])('the claims %j', async (claims, words) => {
    provider.signInAs(claims);
    await expect(signIn()).rejects.toMatchObject(failed(words));
  });

  it('a wrong client secret', async () => {
    await expect(signIn(client({ clientSecret: 'stale' }))).rejects.toMatchObject(failed('(invalid_client)'));
  });

  it('a cookie that is altered, missing, for another client or ten minutes old', async () => {
    const [callback, pending] = await visit(client());
    const notBegun = failed('not begun');
    expect(pending).toMatch(/^[\w-]+$/);
    for (const text of [(pending.startsWith('A') ? 'B' : 'A') + pending.slice(1), pending.slice(0, -8), ''])
      await expect(client().finish(callback, text)).rejects.toMatchObject(notBegun);
    await expect(client({ clientId: 'other' }).finish(callback, pending)).rejects.toMatchObject(notBegun);
    now += 600_000;
    await expect(client().finish(callback, pending)).rejects.toMatchObject(notBegun);
    now -= 1;
    expect(await client().finish(callback, pending)).toBe('dana@mesquite.example');
  });
});

describe('the provider', () => {
  it('is asked again after it was down, and not once it has answered', async () => {
    const openId = client();
    await provider.listener.stop();
    await expect(openId.begin()).rejects.toMatchObject(failed('could not be reached'));
    await provider.listener.start();
    await signIn(openId);
    provider.faults.add('unavailable', { when: (call) => call === 'discovery' });
    expect(await signIn(openId)).toBe('dana@mesquite.example');
  });

  it('is not waited for without end', async () => {
    provider.faults.add('silent');
    await expect(client({}, 0.25).begin()).rejects.toMatchObject(failed('too long'));
  });

  it.each(['http://id.example', 'http://127.0.0.1.example', 'id.example'])('cannot be %s', (issuer) => {
    expect(() => client({ issuer })).toThrow(expect.objectContaining({ code: 'BAD_SETTING' }));
  });
});

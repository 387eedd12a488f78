import { createHash, generateKeyPairSync, randomBytes, sign } from 'node:crypto';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';
import { Faults } from './faults';
import { HOST, Listener } from './listener';

type Claims = Record<string, unknown>;

export type OpenIdCall = 'discovery' | 'authorize' | 'token' | 'keys' | 'userinfo';

export type OpenIdFault =
  | 'unavailable'
  | 'silent'
  | 'denied'
  | 'wrong-state'
  | 'wrong-nonce'
  | 'wrong-audience'
  | 'wrong-issuer'
  | 'wrong-signature'
  | 'expired-token'
  | 'subject-only';

export interface OpenIdOptions {
  /** How the client must prove itself. */
  readonly proof?: 'client_secret_basic' | 'client_secret_post' | 'none';
}

const CALLS: Record<string, OpenIdCall> = {
  '/.well-known/openid-configuration': 'discovery',
  '/authorize': 'authorize',
  '/token': 'token',
  '/keys': 'keys',
  '/userinfo': 'userinfo',
};

const random = (): string => randomBytes(24).toString('base64url');
const encoded = (value: object): string => Buffer.from(JSON.stringify(value)).toString('base64url');
let keys: ReturnType<typeof newKeys> | undefined;
const newKeys = () => generateKeyPairSync('rsa', { modulusLength: 2048 });

/** An identity provider that asks for no password: /authorize sends the browser straight back. */
export class OpenIdStandIn {
  readonly clientId = 'pecan';
  readonly clientSecret = random();
  /** `unavailable` and `silent` strike the call that their plan names. Use `fail` for the others. */
  readonly faults = new Faults<OpenIdFault, OpenIdCall>();
  private person: Claims = {};
  private readonly keys = (keys ??= newKeys());
  private readonly codes = new Map<string, { asked: URLSearchParams; person: Claims }>();
  private readonly accessTokens = new Map<string, Claims>();
  private readonly http = createServer((request, response) => void this.serve(request, response));
  readonly listener = new Listener((socket) => this.http.emit('connection', socket));

  constructor(private readonly proof: OpenIdOptions['proof'] = 'client_secret_basic') {}

  get issuer(): string {
    return `http://${HOST}:${this.listener.port}`;
  }

  /** Who signs in from now on: a verified email address, or any claims. */
  signInAs(person: string | Claims): void {
    this.person = { sub: random(), ...(typeof person === 'string' ? { email: person, email_verified: true } : person) };
  }

  /** Spoils the next sign-in. */
  fail(fault: OpenIdFault): void {
    const at = fault === 'denied' || fault === 'wrong-state' ? 'authorize' : 'token';
    this.faults.add(fault, { when: (call) => call === at });
  }

  close(): Promise<void> {
    return this.listener.stop();
  }

  private async serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const url = new URL(request.url ?? '/', this.issuer);
    const call = CALLS[url.pathname];
    const fault = call && this.faults.take(call);
    const json = (body: object) =>
      void response
        .writeHead('error' in body ? 400 : 200, { 'content-type': 'application/json' })
        .end(JSON.stringify(body));

    if (!call || fault === 'unavailable') return void response.writeHead(call ? 503 : 404).end();
    if (fault === 'silent') return;
    if (call === 'discovery') return json(this.metadata());
    if (call === 'keys') return json({ keys: [{ ...this.keys.publicKey.export({ format: 'jwk' }), kid: 'only' }] });
    const { authorization = '' } = request.headers;
    if (call === 'userinfo') return json(this.accessTokens.get(authorization.slice(7)) ?? { error: 'invalid_token' });
    if (call === 'token') return json(this.redeem(new URLSearchParams(await text(request)), authorization, fault));
    const location = this.authorize(url.searchParams, fault);
    return location ? void response.writeHead(302, { location }).end() : json({ error: 'invalid_request' });
  }

  private metadata(): object {
    return {
      issuer: this.issuer,
      authorization_endpoint: `${this.issuer}/authorize`,
      token_endpoint: `${this.issuer}/token`,
      userinfo_endpoint: `${this.issuer}/userinfo`,
      jwks_uri: `${this.issuer}/keys`,
      response_types_supported: ['code'],
      subject_types_supported: ['public'],
      id_token_signing_alg_values_supported: ['RS256'],
      code_challenge_methods_supported: ['S256'],
      token_endpoint_auth_methods_supported: [this.proof],
    };
  }

  private authorize(asked: URLSearchParams, fault?: OpenIdFault): string | undefined {
    const required = { client_id: this.clientId, response_type: 'code', code_challenge_method: 'S256' };
    const back = asked.get('redirect_uri') ?? '';
    if (Object.entries(required).some(([name, value]) => asked.get(name) !== value)) return undefined;
    if (!URL.canParse(back) || !asked.get('scope')?.split(' ').includes('openid')) return undefined;
    const code = random();
    this.codes.set(code, { asked, person: this.person });
    const state = fault === 'wrong-state' ? random() : (asked.get('state') ?? '');
    const answer = new URLSearchParams(fault === 'denied' ? { error: 'access_denied', state } : { code, state });
    return new URL(`?${answer}`, back).href;
  }

  private redeem(form: URLSearchParams, authorization: string, fault?: OpenIdFault): object {
    if (!this.isClient(form, authorization)) return { error: 'invalid_client' };
    const code = form.get('code') ?? '';
    const grant = this.codes.get(code);
    this.codes.delete(code);
    const challenge = createHash('sha256')
      .update(form.get('code_verifier') ?? '')
      .digest('base64url');
    if (
      grant?.asked.get('code_challenge') !== challenge ||
      grant.asked.get('redirect_uri') !== form.get('redirect_uri')
    )
      return { error: 'invalid_grant', error_description: `The code ${code} is not good.` };

    const accessToken = random();
    this.accessTokens.set(accessToken, grant.person);
    const idToken = this.idToken(grant.person, grant.asked.get('nonce'), fault);
    return { access_token: accessToken, token_type: 'Bearer', id_token: idToken };
  }

  private isClient(form: URLSearchParams, authorization: string): boolean {
    const [id, secret] =
      this.proof === 'client_secret_basic'
        ? atob(authorization.slice(6)).split(':').map(decodeURIComponent)
        : [form.get('client_id'), form.get('client_secret')];
    return id === this.clientId && (this.proof === 'none' || secret === this.clientSecret);
  }

  private idToken(person: Claims, nonce: string | null, fault?: OpenIdFault): string {
    const iat = Math.floor(Date.now() / 1000) - (fault === 'expired-token' ? 3600 : 0);
    const content = `${encoded({ alg: 'RS256', kid: 'only' })}.${encoded({
      ...(fault === 'subject-only' ? { sub: person.sub } : person),
      iss: fault === 'wrong-issuer' ? `${this.issuer}/other` : this.issuer,
      aud: fault === 'wrong-audience' ? 'another-program' : this.clientId,
      nonce: fault === 'wrong-nonce' ? random() : nonce,
      iat,
      exp: iat + 300,
    })}`;
    const signed = Buffer.from(fault === 'wrong-signature' ? 'something else' : content);
    return `${content}.${sign('sha256', signed, this.keys.privateKey).toString('base64url')}`;
  }
}

export async function startOpenIdProvider({ proof }: OpenIdOptions = {}): Promise<OpenIdStandIn> {
  const provider = new OpenIdStandIn(proof);
  provider.signInAs('dana@mesquite.example');
  await provider.listener.start();
  return provider;
}

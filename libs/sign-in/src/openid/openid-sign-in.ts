import { newSecret } from '../secrets';
import { MINUTE_MS, systemClock } from '../time';
import { openIdFailed, refusalFor } from './failure';
import { openPending, type Pending, sealPending } from './pending';
import { discover, type Provider } from './provider';
import { checkSettings, type OpenIdSettings } from './settings';

const PENDING_MS = 10 * MINUTE_MS;
const TIMEOUT_SECONDS = 10;

type Claims = Readonly<Record<string, unknown>>;

/** OpenID Connect's authorization code flow, with PKCE. */
export class OpenIdSignIn {
  private readonly claim: string;
  private readonly purpose: string;
  private discovery: Promise<Provider> | undefined;

  constructor(
    private readonly settings: OpenIdSettings,
    private readonly clock = systemClock,
    private readonly timeoutSeconds = TIMEOUT_SECONDS,
  ) {
    checkSettings(settings);
    this.claim = settings.claim ?? 'email';
    this.purpose = JSON.stringify([settings.issuer, settings.clientId, settings.redirectUri]);
  }

  /** Where to send the browser, and the text that it must bring back to `finish`. */
  async begin(): Promise<{ url: string; pending: string }> {
    const [state, nonce, verifier] = [newSecret(), newSecret(), newSecret()];
    const url = await this.withProvider(async ({ client, config }) =>
      client.buildAuthorizationUrl(config, {
        redirect_uri: new URL(this.settings.redirectUri).href,
        scope: this.claim === 'email' ? 'openid email' : 'openid email profile',
        state,
        nonce,
        code_challenge: await client.calculatePKCECodeChallenge(verifier),
        code_challenge_method: 'S256',
      }),
    );
    const expires = this.clock().getTime() + PENDING_MS;
    return { url: url.href, pending: sealPending({ state, nonce, verifier, expires }, this.purpose) };
  }

  /** Returns the name of whoever signed in, in lower case. */
  async finish(callbackUrl: URL, pending: string): Promise<string> {
    const begun = openPending(pending, this.purpose);
    if (!begun || begun.expires <= this.clock().getTime())
      throw openIdFailed('it was not begun in this browser in the last 10 minutes');
    // Behind a proxy, the address that the server sees is not the one that the provider knows.
    const answer = new URL(this.settings.redirectUri);
    answer.search = callbackUrl.search;
    return this.userIn(await this.withProvider((provider) => this.claimsFor(provider, answer, begun)));
  }

  private async claimsFor({ client, config }: Provider, answer: URL, begun: Pending): Promise<Claims> {
    const tokens = await client.authorizationCodeGrant(config, answer, {
      expectedState: begun.state,
      expectedNonce: begun.nonce,
      pkceCodeVerifier: begun.verifier,
    });
    const claims = tokens.claims();
    if (!claims) throw openIdFailed('the identity provider sent no ID token');
    if (this.claim in claims || !config.serverMetadata().userinfo_endpoint) return claims;
    // A provider may leave all but the subject out of the ID token.
    return { ...claims, ...(await client.fetchUserInfo(config, tokens.access_token, claims.sub)) };
  }

  private userIn(claims: Claims): string {
    const name = claims[this.claim];
    if (typeof name !== 'string' || !name) throw openIdFailed(`the identity provider sent no "${this.claim}" claim`);
    // Some providers send the flag as text.
    if (name === claims.email && String(claims.email_verified) === 'false')
      throw openIdFailed('the identity provider has not verified that email address');
    // The Kelvin sign, for one, would turn into another user's k.
    if (name !== name.normalize('NFKC')) throw openIdFailed(`the "${this.claim}" claim has look-alike characters`);
    return name.toLowerCase();
  }

  private async withProvider<T>(work: (provider: Provider) => Promise<T>): Promise<T> {
    this.discovery ??= discover(this.settings, this.timeoutSeconds).catch((error: unknown) => {
      this.discovery = undefined;
      throw error;
    });
    try {
      return await work(await this.discovery);
    } catch (error) {
      throw refusalFor(error);
    }
  }
}

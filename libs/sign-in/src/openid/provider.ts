import type * as OpenId from 'openid-client' with { 'resolution-mode': 'import' };
import type { OpenIdSettings } from './settings';

export interface Provider {
  readonly client: typeof OpenId;
  readonly config: OpenId.Configuration;
}

export async function discover(settings: OpenIdSettings, timeoutSeconds: number): Promise<Provider> {
  // The package is an ES module, and most districts never need it.
  const client = await import('openid-client');
  const issuer = new URL(settings.issuer);
  // Checks the ID token's signature, instead of relying on the connection alone.
  const execute = [client.enableNonRepudiationChecks];
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- checkSettings allows http only on this machine
  if (issuer.protocol === 'http:') execute.push(client.allowInsecureRequests);
  const proof = proofOf(client, settings.clientSecret);
  const config = await client.discovery(issuer, settings.clientId, {}, proof, { execute, timeout: timeoutSeconds });
  return { client, config };
}

// Providers differ on how a secret in the header is encoded, so it goes in the body wherever that is offered.
function proofOf(client: typeof OpenId, secret: string | undefined): OpenId.ClientAuth {
  if (!secret) return client.None();
  return (server, ...request) => {
    const inBody = server.token_endpoint_auth_methods_supported?.includes('client_secret_post');
    (inBody ? client.ClientSecretPost(secret) : client.ClientSecretBasic(secret))(server, ...request);
  };
}

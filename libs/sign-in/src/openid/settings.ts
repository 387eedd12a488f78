import { Refusal } from '@pecan/kernel';

export interface OpenIdSettings {
  readonly issuer: string;
  readonly clientId: string;
  readonly clientSecret?: string;
  readonly redirectUri: string;
  /** The claim that holds the user name: `email`, if it is left out. */
  readonly claim?: string;
}

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;

export function checkSettings({ issuer, clientId, redirectUri }: OpenIdSettings): void {
  if (!URL.canParse(issuer) || !isPrivateInTransit(new URL(issuer)))
    throw new Refusal('BAD_SETTING', 'The OpenID issuer must be an https address, or an http one on this machine.');
  if (!URL.canParse(redirectUri))
    throw new Refusal('BAD_SETTING', 'The OpenID redirect address must be a whole address, starting with https://.');
  if (!clientId) throw new Refusal('BAD_SETTING', 'The OpenID client id is empty. Copy it from the identity provider.');
}

function isPrivateInTransit({ protocol, hostname }: URL): boolean {
  return protocol === 'https:' || (protocol === 'http:' && LOOPBACK.test(hostname));
}

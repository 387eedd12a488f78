import type { Settings } from '@pecan/app';
import { quoted, Refusal } from '@pecan/kernel';
import type { OpenIdSettings } from '@pecan/sign-in';
import { levels } from 'pino';

export interface ServerSettings {
  readonly stores: Settings;
  readonly host: string;
  readonly port: number;
  /** Where users reach it, when that is through a proxy. */
  readonly publicUrl?: string;
  /** How many proxies stand in front, whose word on the client's address is taken. */
  readonly proxies: number;
  readonly logLevel: string;
  readonly openId?: OpenIdSettings;
}

type Env = Readonly<Record<string, string | undefined>>;

export const OPEN_ID_RETURN = '/sign-in/openid/return';

const bad = (name: string, value: string, remedy: string): Refusal =>
  new Refusal('BAD_SETTING', `${name} is ${quoted(value)}. ${remedy}`);

export function publicUrlIn({ PECAN_URL: url }: Env): string | undefined {
  if (!url) return undefined;
  if (/^https?:\/\/[^/?#@\s]+\/?$/.test(url) && URL.canParse(url)) return new URL(url).origin;
  throw bad('PECAN_URL', url, 'Give a URL with no path, like https://payroll.example.org.');
}

function openIdIn(env: Env, publicUrl: string | undefined): OpenIdSettings | undefined {
  const { PECAN_OIDC_ISSUER: issuer, PECAN_OIDC_CLIENT_ID: clientId } = env;
  if (!issuer) return undefined;
  if (!clientId || !publicUrl)
    throw new Refusal('BAD_SETTING', 'PECAN_OIDC_ISSUER needs PECAN_OIDC_CLIENT_ID and PECAN_URL. Set them too.');
  const [clientSecret, claim] = [env.PECAN_OIDC_CLIENT_SECRET || undefined, env.PECAN_OIDC_CLAIM || undefined];
  return { issuer, clientId, clientSecret, claim, redirectUri: publicUrl + OPEN_ID_RETURN };
}

export function serverSettingsIn(env: Env): Omit<ServerSettings, 'stores' | 'host' | 'port'> {
  const publicUrl = publicUrlIn(env);
  const proxies = env.PECAN_PROXIES || '0';
  if (!/^\d$/.test(proxies)) throw bad('PECAN_PROXIES', proxies, 'Give how many proxies stand in front of Pecan.');
  const logLevel = env.PECAN_LOG_LEVEL || 'info';
  const known = [...Object.keys(levels.values), 'silent'];
  if (!known.includes(logLevel)) throw bad('PECAN_LOG_LEVEL', logLevel, `Use one of ${known.join(', ')}.`);
  return { publicUrl, proxies: Number(proxies), logLevel, openId: openIdIn(env, publicUrl) };
}

import { createHash, timingSafeEqual } from 'node:crypto';
import { credentialText } from '@pecan/app';
import { Refusal } from '@pecan/kernel';
import type { District } from '../district';
import type { Reply } from './reply';
import { COOKIES, type Visit } from './visit';
import type { Credential } from './visitor';

export async function credentialOf({ request, cookies, site, isApi }: Visit): Promise<Credential | undefined> {
  const token = isApi ? /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1] : undefined;
  const [name = '', secret = ''] = (token ?? cookies[COOKIES.session] ?? '').split('.');
  const district = site.districts.get(name);
  if (!district) return undefined;
  const session = token ? undefined : district.signIn.sessions.find(secret);
  const user = token ? district.signIn.tokens.userOf(secret) : session?.user;
  if (user === undefined) return undefined;
  const roster = await district.sharedRoster();
  const member = roster.members.get(user);
  return member?.active
    ? { district, roster, member, session: session && { id: secret, csrf: session.csrf } }
    : undefined;
}

export function signedIn(district: District, user: string, next: string): Reply {
  const session = credentialText(district.settings, district.signIn.sessions.start(user));
  return {
    redirect: next,
    cookies: { [COOKIES.session]: session, [COOKIES.asOf]: undefined, [COOKIES.openId]: undefined },
  };
}

export function isSameSecret(one: string, other: string): boolean {
  const [a, b] = [one, other].map((text) => createHash('sha256').update(text).digest()) as [Buffer, Buffer];
  return timingSafeEqual(a, b);
}

const forged = (): Refusal =>
  new Refusal('CSRF_REFUSED', 'This form is out of date, or came from another site. Open the page again and retry.');

/** Browsers say where a request comes from. It is asked before the body is read. */
export function refuseOtherSites({ request }: Visit): void {
  if (/^(cross-site|same-site)$/.test(request.get('sec-fetch-site') ?? '')) throw forged();
}

export function refuseWithoutCsrfToken(visit: Visit): void {
  const given = visit.request.get('x-csrf-token') ?? visit.form.csrf;
  if (!given || !isSameSecret(given, visit.csrf)) throw forged();
}

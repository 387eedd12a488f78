import { Controller, Get, Post } from '@nestjs/common';
import { invalidInput, Refusal } from '@pecan/kernel';
import type { OpenIdSignIn } from '@pecan/sign-in';
import type { District } from '../district';
import { signedIn } from '../http/credentials';
import { Admits, TheVisit, TheVisitor } from '../http/needs';
import { localAddress, page, type Reply } from '../http/reply';
import { statusOf } from '../http/statuses';
import { COOKIES, type Texts, type Visit } from '../http/visit';
import type { Visitor } from '../http/visitor';
import { OPEN_ID_RETURN } from '../settings';
import { orRefusal } from './forms';

export function districtFor({ site }: Visit, name: string | undefined): District {
  const [only, another] = site.districts.values();
  const district = !name && !another ? only : site.districts.get(name ?? '');
  if (!district) throw invalidInput([{ place: 'District', message: 'This server has no such district. Choose one.' }]);
  return district;
}

export function newPasswordIn({ password = '', again }: Texts): string {
  if (password === again) return password;
  throw invalidInput([{ place: 'Password again', message: 'The two passwords differ. Type both again.' }]);
}

function openIdOf({ site }: Visit): OpenIdSignIn {
  if (site.openId) return site.openId;
  throw new Refusal('NOT_FOUND', 'Single sign-on is not set up here. Sign in with a password.');
}

async function signInPage(visit: Visit, values: Texts, refusal?: Refusal): Promise<Reply> {
  const { site } = visit;
  const districts = [];
  for (const district of site.districts.size > 1 ? site.districts.values() : []) {
    // One district's outage must not keep the others' users out.
    const title = await district.roster().then(
      (roster) => roster.title,
      () => undefined,
    );
    districts.push({ name: district.name, title: title ?? district.name, isChosen: district.name === values.district });
  }
  const data = {
    title: 'Sign in',
    districts,
    refusal,
    user: values.user,
    next: localAddress(values.next),
    hasOpenId: site.openId !== undefined,
  };
  return page('sign-in', data, refusal && statusOf(refusal, 'POST'));
}

async function orSignInPage(visit: Visit, values: Texts, work: () => Promise<Reply>): Promise<Reply> {
  const reply = await orRefusal(work);
  return reply instanceof Refusal ? signInPage(visit, values, reply) : reply;
}

/** An invitation's code begins with its district. */
function invitationIn(visit: Visit): { district: District; code: string; user: string } {
  const [name = '', code = ''] = (visit.path.code ?? '').split('.');
  const district = visit.site.districts.get(name);
  const user = district?.signIn.passwords.invited(code);
  if (district && user) return { district, code, user };
  throw new Refusal('INVITATION_INVALID', 'This link has been used, or is out of date. Ask an admin for a new one.');
}

@Controller()
@Admits('anyone')
export class SignInPages {
  @Get('sign-in')
  async form(@TheVisit() visit: Visit): Promise<Reply> {
    const { site } = visit;
    if (await site.isNew()) return { redirect: '/first-run' };
    return signInPage(visit, visit.query);
  }

  @Post('sign-in')
  signIn(@TheVisit() visit: Visit): Promise<Reply> {
    const { form, request } = visit;
    return orSignInPage(visit, form, async () => {
      const district = districtFor(visit, form.district);
      const user = (form.user ?? '').trim().toLowerCase().slice(0, 100);
      await district.signIn.passwords.check(user, form.password ?? '', request.ip ?? '');
      if (!(await district.roster()).members.get(user)?.active)
        throw new Refusal('SIGN_IN_FAILED', 'This account is not active. Ask an admin.');
      return signedIn(district, user, localAddress(form.next));
    });
  }

  @Get('sign-in/openid')
  beginOpenId(@TheVisit() visit: Visit): Promise<Reply> {
    const openId = openIdOf(visit);
    const { query } = visit;
    return orSignInPage(visit, query, async () => {
      const district = districtFor(visit, query.district);
      const { url, pending } = await openId.begin();
      return {
        redirect: url,
        cookies: { [COOKIES.openId]: [district.name, pending, localAddress(query.next)].join(' ') },
      };
    });
  }

  @Get(OPEN_ID_RETURN)
  finishOpenId(@TheVisit() visit: Visit): Promise<Reply> {
    const openId = openIdOf(visit);
    const [name, pending = '', next] = (visit.cookies[COOKIES.openId] ?? '').split(' ');
    return orSignInPage(visit, { next }, async () => {
      const email = await openId.finish(new URL(visit.request.originalUrl, visit.origin), pending);
      const district = districtFor(visit, name);
      const { members } = await district.roster();
      const member = [...members.values()].find((one) => one.active && one.email?.toLowerCase() === email);
      if (!member)
        throw new Refusal('OPENID_FAILED', `No user of this district has the address ${email}. Ask an admin.`);
      return signedIn(district, member.user, localAddress(next));
    });
  }

  @Post('sign-out')
  @Admits('any user')
  signOut(@TheVisitor() { district, credential }: Visitor): Reply {
    district.signIn.sessions.end(credential.session?.id ?? '');
    return { redirect: '/sign-in', cookies: { [COOKIES.session]: undefined, [COOKIES.asOf]: undefined } };
  }

  @Get('invitations/:code')
  invitation(@TheVisit() visit: Visit): Reply {
    return page('invitation', { title: 'Choose your password', user: invitationIn(visit).user });
  }

  @Post('invitations/:code')
  async accept(@TheVisit() visit: Visit): Promise<Reply> {
    const { district, code, user } = invitationIn(visit);
    const done = await orRefusal(() => district.signIn.passwords.accept(code, newPasswordIn(visit.form)));
    if (done instanceof Refusal)
      return page('invitation', { title: 'Choose your password', user, refusal: done }, statusOf(done, 'POST'));
    // A new password often means that the old one got out, and with it whatever it made.
    district.signIn.tokens.revokeAll(user);
    return signedIn(district, user, '/');
  }
}

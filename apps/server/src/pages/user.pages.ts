import { Controller, Get, Post } from '@nestjs/common';
import { credentialText, pageOf, pagingParameters } from '@pecan/app';
import { quoted, readFields, Refusal } from '@pecan/kernel';

import { Admits, TheVisitor } from '../http/needs';
import { page, type Reply } from '../http/reply';
import type { Visitor } from '../http/visitor';
import { pagerOf } from './links';

async function usersPage(visitor: Visitor, invitation?: { user: string; link: string }): Promise<Reply> {
  const { district, visit } = visitor;
  const { q = '', offset } = visit.query;
  const everyone = [...(await district.roster(visitor.asOf)).members.values()];
  const matching = everyone.filter(({ user, fullName = '' }) =>
    `${user} ${fullName}`.toLowerCase().includes(q.toLowerCase()),
  );
  const found = pageOf(matching, readFields(pagingParameters, { offset }));
  const members = found.items.map((member) => ({ ...member, hasPassword: district.signIn.passwords.has(member.user) }));
  const mayChange = visitor.mayNow('change access');
  return page('users', { title: 'Users', members, q, invitation, mayChange, pager: pagerOf(found, '/users', { q }) });
}

function userIn({ visit, credential }: Visitor): string {
  const { user = '' } = visit.form;
  if (credential.roster.members.has(user)) return user;
  throw new Refusal('UNKNOWN_USER', `There is no user ${quoted(user)}. Grant them a role first.`);
}

@Controller('users')
export class UserPages {
  @Get()
  @Admits('read access')
  users(@TheVisitor() visitor: Visitor): Promise<Reply> {
    return usersPage(visitor);
  }

  /** The user chooses their own password, so no admin ever knows it. */
  @Post('invitation')
  @Admits('change access')
  invite(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const { district, visit } = visitor;
    const user = userIn(visitor);
    const code = credentialText(district.settings, district.signIn.passwords.invite(user));
    visit.site.log.info({ district: district.name, user: visitor.user, invited: user }, 'invitation');
    return usersPage(visitor, { user, link: `${visit.origin}/invitations/${code}` });
  }

  @Post('sign-out')
  @Admits('change access')
  signOut(@TheVisitor() visitor: Visitor): Reply {
    const { sessions, tokens } = visitor.district.signIn;
    sessions.endAll(userIn(visitor));
    tokens.revokeAll(userIn(visitor));
    return { redirect: '/users' };
  }
}

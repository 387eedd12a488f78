import { Controller, Get, Post } from '@nestjs/common';
import { credentialText, tokenFields } from '@pecan/app';
import { readFields, Refusal } from '@pecan/kernel';
import { signedIn } from '../http/credentials';
import { Admits, NeverAJob, TheVisitor } from '../http/needs';
import { page, type Reply } from '../http/reply';
import { statusOf } from '../http/statuses';
import type { Visitor } from '../http/visitor';
import { formFields, orRefusal, valuesFor } from './forms';
import { newPasswordIn } from './sign-in.pages';

function accountPage(
  { district: { signIn }, user, credential, visit }: Visitor,
  more: { refusal?: Refusal; token?: string } = {},
): Reply {
  const data = {
    ...{ title: 'Your account', member: credential.member, isChanged: visit.query.changed, ...more },
    ...{ hasPassword: signIn.passwords.has(user), tokens: signIn.tokens.list(user) },
    fields: formFields(tokenFields, {}, more.refusal),
  };
  return page('account', data, more.refusal && statusOf(more.refusal, 'POST'));
}

@Controller('account')
@Admits('any user')
export class AccountPages {
  @Get()
  account(@TheVisitor() visitor: Visitor): Reply {
    return accountPage(visitor);
  }

  @Post('password')
  @NeverAJob()
  async password(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const { district, user, visit } = visitor;
    const refusal = await orRefusal(async () => {
      const password = newPasswordIn(visit.form);
      await district.signIn.passwords.check(user, visit.form.current ?? '', visit.request.ip ?? '');
      await district.signIn.passwords.set(user, password);
    });
    return refusal ? accountPage(visitor, { refusal }) : signedIn(district, user, '/account?changed=Y');
  }

  @Post('tokens')
  async makeToken(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const { district, user, visit } = visitor;
    const made = await orRefusal(() => {
      const { name, days } = readFields(tokenFields, valuesFor(tokenFields, visit.form));
      return district.signIn.tokens.create(user, name, days);
    });
    return accountPage(
      visitor,
      made instanceof Refusal ? { refusal: made } : { token: credentialText(district.settings, made.secret) },
    );
  }

  @Post('tokens/:id/revoke')
  revokeToken(@TheVisitor() { district, user, visit }: Visitor): Reply {
    district.signIn.tokens.revoke(user, visit.path.id ?? '');
    return { redirect: '/account' };
  }
}

import { Controller, Get, Post } from '@nestjs/common';
import { GrantRole, userColumns } from '@pecan/access';
import { openStores, Pecan } from '@pecan/app';
import { readFields, Refusal, without } from '@pecan/kernel';
import { checkPassword } from '@pecan/sign-in';
import { isSameSecret, signedIn } from '../http/credentials';
import { Admits, TheVisit } from '../http/needs';
import { page, type Reply } from '../http/reply';
import { statusOf } from '../http/statuses';
import type { Texts, Visit } from '../http/visit';
import { formFields, orRefusal, valuesFor } from './forms';
import { districtFor, newPasswordIn } from './sign-in.pages';

const FIELDS = without(userColumns, 'email', 'employee', 'active');

function formPage(values: Texts, refusal?: Refusal): Reply {
  const data = {
    title: 'Set up Pecan',
    refusal,
    code: values.code,
    district: values.district,
    fields: formFields(FIELDS, values, refusal),
  };
  return page('first-run', data, refusal && statusOf(refusal, 'POST'));
}

async function makeAdmin(visit: Visit): Promise<Reply> {
  const { form, site } = visit;
  if (!isSameSecret(form.code?.trim() ?? '', site.firstRunCode))
    throw new Refusal('FIRST_RUN_CLOSED', 'That is not the code. Open the link that Pecan printed when it started.');
  const district = districtFor(visit, form.district);
  if (!(await site.withoutAdmin()).includes(district))
    throw new Refusal('FIRST_RUN_CLOSED', 'This district has an admin already. Sign in.');
  const { user, fullName } = readFields(FIELDS, valuesFor(FIELDS, form));
  const password = newPasswordIn(form);
  checkPassword(user, password);
  // Nobody has a role yet. The code shows that this is whoever runs the server, who could do it on the command line.
  const operator = await Pecan.open(openStores(district.settings));
  await operator
    .execute(GrantRole, { actor: user, user, fullName, role: 'admin', reason: 'First run' })
    .finally(() => operator.close());
  await district.signIn.passwords.set(user, password);
  return signedIn(district, user, '/');
}

@Controller('first-run')
@Admits('anyone')
export class FirstRunPages {
  private last: Promise<unknown> = Promise.resolve();

  @Get()
  async form(@TheVisit() { site, query }: Visit): Promise<Reply> {
    return (await site.withoutAdmin()).length > 0 ? formPage(query) : { redirect: '/sign-in' };
  }

  @Post()
  async create(@TheVisit() visit: Visit): Promise<Reply> {
    // One at a time, or two could both find that there is no admin yet.
    const turn = Promise.allSettled([this.last]).then(() => makeAdmin(visit));
    this.last = turn;
    const reply = await orRefusal(() => turn);
    return reply instanceof Refusal ? formPage(visit.form, reply) : reply;
  }
}

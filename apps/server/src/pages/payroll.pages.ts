import { randomUUID } from 'node:crypto';
import { Controller, Get, Post } from '@nestjs/common';
import { approvalRequests, calculationReports, commands, runChoices, staffSearch } from '@pecan/app';
import { FREQUENCIES } from '@pecan/district';
import { capitalised, invalidInput, readFields, Refusal, without } from '@pecan/kernel';
import { type AnswerOf, commandNamed } from '@pecan/ledger';
import { payrollName } from '@pecan/payroll';
import { Admits, TheVisitor } from '../http/needs';
import { fragment, link, page, type Reply } from '../http/reply';
import type { Texts } from '../http/visit';
import type { Visitor } from '../http/visitor';
import { binderReply } from '../reporting';
import { orRefusal } from './forms';
import { commandLink, reportLink } from './links';
import { type Preview, Previews } from './previews';
import { inputOf, optionsPage, runPayroll, WHICH } from './run-options';
import { reportsOn } from './run-reports';

const OPEN_SHOWN = 8;
const POSTED_SHOWN = 30;
const LONGEST_ADDRESS = 4000;

type PayDate = AnswerOf<typeof runChoices>['dates'][number];

function dateRow(date: PayDate): object {
  const given = { frequency: date.frequency, payDate: date.payDate };
  return {
    ...{ ...date, name: FREQUENCIES[date.frequency].name },
    ...{ runIt: commandLink('payroll run', given), bankFile: commandLink('payroll ach', given) },
    ...{ register: reportLink('HRS2200', given), messages: reportLink('payroll-messages', given) },
    reports: link('/payroll/reports', given),
  };
}

/** A later calculation of the same pay date takes the place of an earlier one, posted or not. */
function unposted(visitor: Visitor): Preview[] {
  const runs = new Previews(visitor).all().filter(({ command }) => command === runPayroll.name);
  const byDate = Map.groupBy(runs, ({ previewed: { details } }) =>
    JSON.stringify([details.frequency, details.payDate]),
  );
  return [...byDate.values()].flatMap(([newest]) => (newest && !newest.done ? newest : []));
}

/** An address can only be so long, so a long selection of staff waits in memory. */
function wayBack(input: Texts, visitor: Visitor): string {
  const whole = commandLink(runPayroll.name, input);
  if (whole.length < LONGEST_ADDRESS) return whole;
  const typed = randomUUID();
  visitor.visit.site.uploads.keep(`${visitor.owner}/${typed}`, input, []);
  // Once that is gone the form must not fall back to paying everyone.
  const staff = input.employee ? 'employee' : 'except';
  return commandLink(runPayroll.name, { ...without(input, 'employee', 'except'), staff, typed });
}

@Controller()
@Admits('post')
export class PayrollPages {
  @Get('payrolls')
  async payrolls(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const { dates, begun } = await visitor.ask(runChoices);
    const [open, posted] = [dates.filter((date) => date.isOpen), dates.filter((date) => date.postedIn.length > 0)];
    const isAll = visitor.visit.query.all !== undefined;
    return page('payrolls', {
      title: 'Run payroll',
      mayRun: visitor.mayNow('post'),
      open: (isAll ? dates.filter((date) => date.postedIn.length === 0) : open.slice(0, OPEN_SHOWN)).map(dateRow),
      posted: posted
        .slice(isAll ? 0 : -POSTED_SHOWN)
        .map(dateRow)
        .reverse(),
      waiting: (await visitor.ask(approvalRequests)).items.filter(({ command }) => command === runPayroll.name),
      calculations: unposted(visitor).slice(0, 5),
      isAll,
      begun: begun.map((one) => {
        const given = { frequency: one.frequency, payDate: one.payDate };
        const own = unposted(visitor).find(
          ({ previewed: { details } }) => details.payDate === one.payDate && details.frequency === one.frequency,
        );
        // With the options that this user last calculated it with.
        return {
          ...one,
          name: payrollName(one),
          runIt: own ? `/previews/${own.id}` : commandLink(runPayroll.name, given),
        };
      }),
    });
  }

  @Get('payroll/run')
  options(@TheVisitor() visitor: Visitor): Reply | Promise<Reply> {
    visitor.requireNow('post');
    const { query, site } = visitor.visit;
    const typed = site.uploads.get(`${visitor.owner}/${query.typed ?? ''}`) as Texts | undefined;
    return query.payDate ? optionsPage(visitor, typed ?? query) : { redirect: '/payrolls' };
  }

  @Get('payroll/run/staff')
  async staff(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const { q, frequency, payCampus, sort } = visitor.visit.query;
    return fragment('staff-choices', await visitor.ask(staffSearch, { q, frequency, payCampus, sort, limit: 200 }));
  }

  @Post('payroll/run')
  async calculate(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const { form } = visitor.visit;
    const preview = await orRefusal(async () => {
      const input = inputOf(form);
      const made = await new Previews(visitor).make(runPayroll, { ...input, post: 'Y' }, wayBack(input, visitor));
      await visitor.execute(commandNamed('payroll open', commands), {
        frequency: form.frequency,
        payDate: form.payDate,
      });
      return made;
    });
    return preview instanceof Refusal ? optionsPage(visitor, form, preview) : { redirect: `/previews/${preview.id}` };
  }

  @Post('payroll/cancel')
  async cancel(@TheVisitor() visitor: Visitor): Promise<Reply> {
    visitor.requireNow('post');
    const { frequency, payDate } = visitor.visit.form;
    const outcome = await orRefusal(() =>
      visitor.execute(commandNamed('payroll cancel', commands), { frequency, payDate }),
    );
    if (outcome instanceof Refusal && outcome.code !== 'NOT_OPEN') throw outcome;
    return { redirect: '/payrolls' };
  }

  @Get('payroll/reports')
  @Admits('read pay')
  reports(@TheVisitor() visitor: Visitor): Reply | Promise<Reply> {
    const { frequency, payDate, preview, reports, sort, format } = visitor.visit.query;
    const which = readFields(WHICH, { frequency, payDate });
    if (!format)
      return page('payroll-reports', {
        title: capitalised(payrollName(which)),
        reports: reportsOn(which, undefined, visitor),
      });
    if (!reports) throw invalidInput([{ place: 'Reports', message: 'None is selected. Go back and select some.' }]);
    return binderReply(
      visitor,
      calculationReports,
      { frequency, payDate, reports, sort, format },
      new Previews(visitor).pendingNamed(preview),
    );
  }

  @Get('approvals')
  @Admits({ anyOf: ['post', 'read log'] })
  async approvals(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const requests = (await visitor.ask(approvalRequests)).items.map((request) => ({
      ...request,
      isOwn: request.askedBy === visitor.user,
      mayAnswer: visitor.mayNow(commandNamed(request.command, commands).needs),
    }));
    return page('approvals', { title: 'Approvals', requests, mayChange: visitor.mayNow('change access') });
  }
}

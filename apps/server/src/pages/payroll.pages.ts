import { Controller, Get, Post } from '@nestjs/common';
import { approvalRequests, commands, MOST_ON_A_PAGE, runChoices, staffSearch } from '@pecan/app';
import { FREQUENCIES, frequency } from '@pecan/district';
import { capitalised, groupBy, invalidInput, readFields, Refusal, required, types, without } from '@pecan/kernel';
import { type AnswerOf, commandNamed } from '@pecan/ledger';
import { payrollName, printedNumber } from '@pecan/payroll';
import { Admits, TheVisitor } from '../http/needs';
import { fragment, page, type Reply } from '../http/reply';
import { statusOf } from '../http/statuses';
import type { Texts } from '../http/visit';
import type { Visitor } from '../http/visitor';
import { askedFor } from './command.pages';
import { formFields, orRefusal, valuesFor } from './forms';
import { commandLink, reportLink } from './links';
import { type Preview, Previews } from './previews';

const runPayroll = commandNamed('payroll run', commands);
const INPUTS = askedFor(runPayroll);
/** The inputs that have a control of their own. Any other is a plain field under Options. */
const OPTIONS = without(
  INPUTS,
  'frequency',
  'payDate',
  'post',
  'supplemental',
  'regular',
  'employee',
  'except',
  'unpaid',
);
const WHICH = { frequency: required('Frequency', frequency), payDate: required('Pay Date', types.date) };
const OPEN_SHOWN = 8;
const POSTED_SHOWN = 30;

type PayDate = AnswerOf<typeof runChoices>['dates'][number];

function dateRow(date: PayDate): object {
  const given = { frequency: date.frequency, payDate: date.payDate };
  return {
    ...{ ...date, name: FREQUENCIES[date.frequency].name },
    ...{ runIt: commandLink('payroll run', given), bankFile: commandLink('payroll ach', given) },
    ...{ register: reportLink('HRS2200', given), messages: reportLink('payroll-messages', given) },
    checks: reportLink('check-register', given),
  };
}

/** A later calculation of the same pay date takes the place of an earlier one, posted or not. */
function unposted(visitor: Visitor): Preview[] {
  const runs = new Previews(visitor).all().filter(({ command }) => command === runPayroll.name);
  const byDate = groupBy(runs, ({ previewed: { details } }) => JSON.stringify([details.frequency, details.payDate]));
  return [...byDate.values()].flatMap(([newest]) => (newest && !newest.done ? newest : []));
}

async function optionsPage(visitor: Visitor, values: Texts, refusal?: Refusal): Promise<Reply> {
  const { dates, next } = await visitor.ask(runChoices);
  const asked = readFields(WHICH, valuesFor(WHICH, values));
  const date = dates.find(({ frequency, payDate }) => frequency === asked.frequency && payDate === asked.payDate);
  if (!date)
    throw new Refusal('UNKNOWN_PAY_DATE', 'That is no pay date of that frequency. Choose one under Run payroll.');
  const named = values.employee ?? values.except ?? values.chosen;
  const chosen = named ? (await visitor.ask(staffSearch, { employee: named, limit: MOST_ON_A_PAGE })).items : [];
  const hints: Texts = { checkNbr: printedNumber(next?.checkNbr), referenceNbr: printedNumber(next?.referenceNbr) };
  const data = {
    ...{ title: capitalised(payrollName(date)), date, refusal },
    run: values.run ?? (values.supplemental ? 'Supplemental' : values.regular ? 'Regular' : date.run),
    staff: values.staff ?? ['employee', 'except', 'unpaid'].find((name) => values[name]) ?? 'all',
    chosen: named?.split(',').map((employee) => chosen.find((one) => one.employee === employee) ?? { employee }),
    fields: formFields(OPTIONS, values, refusal).map((field) => ({ ...field, hint: hints[field.name] ?? field.hint })),
  };
  return page('run-payroll', data, refusal && statusOf(refusal, 'POST'));
}

function inputOf(form: Texts): Texts {
  const { frequency, payDate, run, staff = 'all', chosen } = form;
  const isByName = staff === 'employee' || staff === 'except';
  if (isByName && !chosen)
    throw invalidInput([{ place: 'Staff', message: 'Nobody is selected. Select someone, or choose Everyone.' }]);
  return {
    ...{ frequency, payDate, ...valuesFor(OPTIONS, form) },
    [run === 'Supplemental' ? 'supplemental' : 'regular']: 'Y',
    ...(isByName && { [staff]: chosen }),
    ...(staff === 'unpaid' && { unpaid: 'Y' }),
  };
}

@Controller()
@Admits('post')
export class PayrollPages {
  @Get('payrolls')
  async payrolls(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const { dates } = await visitor.ask(runChoices);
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
      calculations: unposted(visitor).slice(0, 5),
      isAll,
    });
  }

  @Get('payroll/run')
  options(@TheVisitor() visitor: Visitor): Reply | Promise<Reply> {
    visitor.requireNow('post');
    const { query } = visitor.visit;
    return query.payDate ? optionsPage(visitor, query) : { redirect: '/payrolls' };
  }

  @Get('payroll/run/staff')
  async staff(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const { q, frequency, payCampus } = visitor.visit.query;
    return fragment('staff-choices', await visitor.ask(staffSearch, { q, frequency, payCampus, limit: 200 }));
  }

  @Post('payroll/run')
  async calculate(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const { form } = visitor.visit;
    const preview = await orRefusal(() => {
      const input = inputOf(form);
      const back = commandLink(runPayroll.name, input);
      // An address can only be so long.
      return new Previews(visitor).make(runPayroll, { ...input, post: 'Y' }, back.length < 4000 ? back : '/payrolls');
    });
    return preview instanceof Refusal ? optionsPage(visitor, form, preview) : { redirect: `/previews/${preview.id}` };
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

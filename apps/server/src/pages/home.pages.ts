import { Controller, Get, Post } from '@nestjs/common';
import { commands, overview } from '@pecan/app';
import { FREQUENCIES } from '@pecan/district';
import { daysFromTo, type IsoDate, isoMonth, monthNumberOf, yearOf } from '@pecan/kernel';
import { commandNamed } from '@pecan/ledger';
import { Admits, TheVisitor } from '../http/needs';
import { localAddress, page, type Reply } from '../http/reply';
import { COOKIES } from '../http/visit';
import type { Visitor } from '../http/visitor';
import { costCharts } from './charts';
import { wordsFor } from './command-words';
import { momentOf } from './frame';
import { commandLink, reportLink } from './links';

async function chartsFor(visitor: Visitor, today: IsoDate): Promise<object | undefined> {
  const month = monthNumberOf(today);
  const fromDate = `${month === 12 ? isoMonth(yearOf(today), 1) : isoMonth(yearOf(today) - 1, month + 1)}-01`;
  const [code, window] = ['payroll-cost', { skip: 0, limit: Infinity }];
  const { columns, table } = await visitor.read({ kind: 'screen', code, window, ...visitor.asking({ fromDate }) });
  const costs = table.entries.flatMap(({ kind, cells = [] }) => {
    const cell = (name: string): string => String(cells[columns.findIndex((column) => column.name === name)] ?? '');
    return kind === 'row'
      ? { month: cell('Month'), fund: cell('Fund'), name: cell('Fund Name'), cents: Number(cell('Cost')) }
      : [];
  });
  const charts = costCharts(costs);
  return charts && { ...charts, fromDate, href: reportLink(code, { fromDate }) };
}

function inDays(today: IsoDate, date: IsoDate): string {
  return new Intl.RelativeTimeFormat('en-US', { numeric: 'auto' }).format(daysFromTo(today, date) - 1, 'day');
}

@Controller()
@Admits('any user')
export class HomePages {
  @Get()
  async home(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const { member, roster } = visitor.credential;
    if (!visitor.may('read tables'))
      return { redirect: member.employee && visitor.may('read staff') ? `/employees/${member.employee}` : '/account' };
    if (!roster.title)
      return page('welcome', { title: 'Welcome to Pecan', mayImport: visitor.mayNow('change tables') });
    const { today, payDates, attention } = await visitor.ask(overview);
    return page('home', {
      ...{ title: 'Home', today },
      payDates: payDates.map((date) => ({
        ...{ ...date, name: FREQUENCIES[date.frequency].name, when: inDays(today, date.payDate) },
        href:
          visitor.mayNow('post') && commandLink('payroll run', { frequency: date.frequency, payDate: date.payDate }),
      })),
      attention: attention.map(({ command, given, ...item }) => ({
        ...item,
        action:
          command &&
          visitor.mayNow(commandNamed(command, commands).needs) &&
          (command === 'approval approve'
            ? { title: 'Review', href: '/approvals' }
            : { ...wordsFor(command), href: commandLink(command, given) }),
      })),
      charts: visitor.may('read finance') && (await chartsFor(visitor, today)),
    });
  }

  /** Turns every page back to a moment, or with none returns to now. */
  @Post('as-of')
  async asOf(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const { asOf = '', next } = visitor.visit.form;
    const typed = asOf.trim() || undefined;
    if (typed) await momentOf(visitor, typed);
    return { redirect: localAddress(next), cookies: { [COOKIES.asOf]: typed } };
  }

  @Get('api')
  @Admits('anyone')
  apiBrowser(): Reply {
    return { view: 'api', data: {}, isFragment: true };
  }
}

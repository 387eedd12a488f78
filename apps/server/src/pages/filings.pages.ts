import { Controller, Get } from '@nestjs/common';
import { filingSteps } from '@pecan/app';
import { plusMonths, printedMonth } from '@pecan/kernel';
import { trsSteps } from '@pecan/trs-reporting';
import { Admits, TheVisitor } from '../http/needs';
import { link, page, type Reply } from '../http/reply';
import type { Visitor } from '../http/visitor';
import { withLinks } from './step-links';

@Controller('filings')
@Admits('read finance')
export class FilingsPages {
  @Get()
  async trs(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const { month } = await visitor.ask(trsSteps, { trsMonth: visitor.visit.query.trsMonth });
    if (!month) return page('filings', { title: 'TRS reporting', isTrs: true, cards: [] });
    const { trsMonth, payDates, steps } = month;
    const given = { trsMonth, month: trsMonth, fromMonth: trsMonth, toMonth: trsMonth, ...payDates };
    return page('filings', {
      title: 'TRS reporting',
      isTrs: true,
      periods: [-2, -1, 0, 1].map((months) => ({
        label: printedMonth(plusMonths(trsMonth, months)),
        href: link('/filings', { trsMonth: plusMonths(trsMonth, months) }),
        isCurrent: months === 0,
      })),
      cards: [
        {
          title: printedMonth(trsMonth),
          steps: steps.map((step) => withLinks(step, given, visitor)),
        },
      ],
    });
  }

  @Get('year')
  async year(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const { year, cards } = await visitor.ask(filingSteps, { year: visitor.visit.query.year });
    return page('filings', {
      title: 'State and federal filings',
      periods:
        year &&
        [year - 1, year, year + 1].map((one) => ({
          label: one,
          href: link('/filings/year', { year: one }),
          isCurrent: one === year,
        })),
      cards: cards.map(({ title, given, steps }) => ({
        title,
        steps: steps.map((step) => withLinks(step, given, visitor)),
      })),
    });
  }
}

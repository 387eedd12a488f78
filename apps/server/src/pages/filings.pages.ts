import { Controller, Get } from '@nestjs/common';
import { filingSteps } from '@pecan/app';
import { plusMonths, printedMonth } from '@pecan/kernel';
import { trsCorrections, trsSteps } from '@pecan/trs-reporting';
import { Admits, TheVisitor } from '../http/needs';
import { link, page, type Reply } from '../http/reply';
import type { Visitor } from '../http/visitor';
import { ROWS_ON_A_SCREEN } from './report.pages';
import { screenTable } from './screen-table';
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

  @Get('records')
  @Admits(trsCorrections.needs)
  async records(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const { query } = visitor.visit;
    const found = await visitor.ask(trsCorrections, { trsMonth: query.trsMonth, employee: query.employee });
    const { trsMonth, employee, files, cards } = found;
    const sheets = [];
    for (const file of files) {
      const { title, selection, count, table } = await visitor.read({
        kind: 'screen',
        code: `trs-${file.toLowerCase()}`,
        window: { skip: 0, limit: ROWS_ON_A_SCREEN },
        ...visitor.asking({ trsMonth, employee }),
      });
      const entries = table.entries.filter(({ kind }) => kind === 'row');
      if (count > 0)
        sheets.push({ heading: title, standing: selection.at(-1), table: screenTable({ ...table, entries }) });
    }
    return page('trs-records', {
      ...found,
      title: `TRS records for ${printedMonth(trsMonth)}`,
      filings: visitor.may('read finance') && link('/filings', { trsMonth }),
      sheets,
      cards: cards.map(({ given, steps, ...card }) => ({
        ...card,
        steps: steps.map((step) => withLinks(step, given, visitor)),
      })),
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

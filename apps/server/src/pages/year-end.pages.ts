import { Controller, Get } from '@nestjs/common';
import { eoyReports } from '@pecan/app';
import { FREQUENCIES } from '@pecan/district';
import { printedSchoolYear } from '@pecan/kernel';
import { ACCRUED_ACCOUNTS, yearEndSteps } from '@pecan/year-end';
import { Admits, TheVisitor } from '../http/needs';
import { link, page, type Reply } from '../http/reply';
import type { Visitor } from '../http/visitor';
import { binderReply } from '../reporting';
import { withLinks } from './step-links';

/** What ends the old year, before the new one's days are accrued. */
const CLOSING = [
  {
    title: 'Accrual variance',
    note: "At any time: will each contract's accruals come out at zero?",
    commands: ['accruals variance'],
    reports: ['HRS8350', 'no-future-accruals', 'variance-journal', 'variance-by-name', 'variance-by-account'],
  },
  {
    title: 'Zero School YTD Accruals',
    note: "After the year's last payroll: clear what no payment has released.",
    commands: ['accruals zero'],
    reports: ['HRS8300', 'zero-journal', 'zero-by-name', 'zero-by-account'],
  },
  {
    title: 'Accrued balances',
    note: 'To compare with objects 2161 and 2211.',
    commands: [],
    reports: ['HRS3550', 'HRS3300', 'HRS3325', 'trial-balance'],
    given: { mask: ACCRUED_ACCOUNTS },
  },
];

@Controller()
@Admits('read finance')
export class YearEndPages {
  @Get('year-end')
  async steps(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const all = await visitor.ask(yearEndSteps, { schoolYear: visitor.visit.query.schoolYear });
    const year = all[0]?.schoolYear;
    return page('year-end', {
      title: 'Accruals and year end',
      closing: CLOSING.map((step) => withLinks(step, {}, visitor)),
      years:
        year &&
        [year - 1, year, year + 1].map((one) => ({
          label: printedSchoolYear(one),
          href: link('/year-end', { schoolYear: one }),
          isCurrent: one === year,
        })),
      frequencies: all.map(({ frequency, schoolYear, date, steps }) => ({
        ...{ date, name: FREQUENCIES[frequency].name },
        steps: steps.map((step) => ({
          ...withLinks(step, { frequency, schoolYear, date }, visitor),
          binder: step.reports.includes('HRS9920') && link('/year-end/reports', { frequency, schoolYear }),
        })),
      })),
    });
  }

  @Get('year-end/reports')
  @Admits(eoyReports.needs)
  reports(@TheVisitor() visitor: Visitor): Promise<Reply> {
    return binderReply(visitor, eoyReports, visitor.visit.query);
  }
}

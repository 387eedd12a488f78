import { Controller, Get } from '@nestjs/common';
import { commands, eoyReports, reports } from '@pecan/app';
import { FREQUENCIES } from '@pecan/district';
import { printedSchoolYear } from '@pecan/kernel';
import { commandNamed, type Given, inputsOf } from '@pecan/ledger';
import { reportCoded } from '@pecan/reporting';
import { yearEndSteps } from '@pecan/year-end';
import { Admits, TheVisitor } from '../http/needs';
import { link, page, type Reply } from '../http/reply';
import type { Visitor } from '../http/visitor';
import { binderReply } from '../reporting';
import { wordsFor } from './command-words';
import { commandLink, reportLink } from './links';

const only = (fields: object, given: Given): Given =>
  Object.fromEntries(Object.entries(given).filter(([name]) => name in fields));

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
    reports: ['HRS3550', 'HRS3300', 'HRS3325'],
  },
];

interface Step {
  commands: readonly string[];
  reports: readonly string[];
}

function withLinks(step: Step, given: Given, visitor: Visitor): object {
  return {
    ...step,
    commands: step.commands
      .map((name) => commandNamed(name, commands))
      .filter(({ needs }) => visitor.mayNow(needs))
      .map(({ name, input }) => ({
        ...wordsFor(name),
        href: commandLink(name, only(inputsOf(input.prototype as object).fields, given)),
      })),
    reports: step.reports
      .map((code) => reportCoded(code, reports))
      .map(({ code, title, parameters }) => ({ title, href: reportLink(code, only(parameters, given)) })),
  };
}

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

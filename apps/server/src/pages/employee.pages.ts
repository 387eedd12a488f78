import { Controller, Get, Post } from '@nestjs/common';
import { commands, districtIndex, type DistrictIndex, employeeFile, employeeHistory, staffSearch } from '@pecan/app';
import { FREQUENCIES } from '@pecan/district';
import { shown, without } from '@pecan/kernel';
import { type AnswerOf, commandNamed } from '@pecan/ledger';
import { grossOf, total, WITHHELD } from '@pecan/postings';
import { cellText } from '@pecan/records';
import { deductions, employees, nameOf, OPEN_ENDED } from '@pecan/staff';
import { Admits, TheVisitor } from '../http/needs';
import { fragment, page, type Reply } from '../http/reply';
import type { Visitor } from '../http/visitor';
import { formFields, valuesFor } from './forms';
import { pagerOf, paycheckLink, reportLink } from './links';

const FILTERS = without(staffSearch.parameters, 'q', 'employee', 'offset', 'limit');
const IN_THE_HEADING = /^(employee|lastName|firstName|middleName|ssn)$/;
const PAY_TYPES: Readonly<Record<number, string>> = {
  1: 'Contracted',
  2: 'Non-contracted',
  3: 'Hourly',
  4: 'Substitute',
};

type File = AnswerOf<typeof employeeFile>;

/** The employee's columns that say something: those that are filled, and not at their default. */
function payInfo({ person }: File, { names }: DistrictIndex): object[] {
  return Object.entries(employees.columns).flatMap(([field, column]) => {
    const value = (person as Record<string, unknown>)[field];
    if (IN_THE_HEADING.test(field) || (value === column.fallback && !/^(w4Form|filingStatus)$/.test(field))) return [];
    return {
      label: column.label,
      text: cellText(column, value),
      meaning: field.endsWith('Campus') && names.campuses?.[String(value)],
    };
  });
}

function payOf({ person: { employee }, pay }: File, { names }: DistrictIndex): object | undefined {
  if (!pay) return undefined;
  const { year, yearToDate: totals } = pay;
  const figures = {
    Gross: grossOf(totals),
    'Income Tax': total(totals, 'incomeTax'),
    'Total Withheld': total(totals, ...WITHHELD),
    Net: total(totals, 'net'),
  };
  const amount = (field: string, value: unknown): string => shown(deductions.columns[field] as never, value);
  return {
    year,
    years: pay.years.map((own) => ({ year: own, isCurrent: own === year })),
    figures: Object.entries(figures).map(([label, cents]) => ({
      ...{ label, cents },
      href: reportLink('HRS3000', { employee, year, movementsOf: `${year}|${employee}`, linesOf: label }),
    })),
    deductions: pay.deductions.map((row) => ({
      ...row,
      name: names['deduction-codes']?.[row.code],
      own: amount('amount', row.amount),
      district: amount('employerAmount', row.employerAmount),
      left: row.payments === OPEN_ENDED ? '' : row.payments,
    })),
    banks: pay.bankAccounts.flatMap(({ rows }) => rows),
    paychecks: pay.paychecks.map((check) => ({ ...check, href: paycheckLink({ ...check }) })),
  };
}

@Controller()
@Admits('read staff')
export class EmployeePages {
  @Get('employees')
  async list(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const { query, isHtmx } = visitor.visit;
    const given = { ...valuesFor(FILTERS, query), q: query.q };
    const found = await visitor.ask(staffSearch, { ...given, offset: query.offset, limit: 50 });
    const people = found.items.map((one) => ({ ...one, paid: FREQUENCIES[one.frequency].name }));
    const data = {
      title: 'Employees',
      people,
      total: found.total,
      q: query.q,
      pager: pagerOf(found, '/employees', given),
    };
    if (isHtmx) return fragment('people', data);
    return page('employees', { ...data, filters: formFields(FILTERS, query), mayAdd: visitor.mayNow('change staff') });
  }

  @Get('search')
  async search(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const q = visitor.visit.query.q?.trim();
    return fragment('found', q ? { q, ...(await visitor.ask(staffSearch, { q, limit: 8 })) } : {});
  }

  @Get('employees/:employee')
  async employee(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const { path, query } = visitor.visit;
    const file = await visitor.ask(employeeFile, { employee: path.employee, year: query.year });
    const index = await visitor.district.pecan.ledger.read((snapshot) => snapshot.remember(districtIndex));
    const { person, pay } = file;
    const jobs = file.jobs.map((job) => {
      const isIts = (row: { schoolYear: number; job: string }): boolean =>
        row.schoolYear === job.schoolYear && row.job === job.job;
      const more = { name: index.names['job-codes']?.[job.job], type: PAY_TYPES[job.payType] };
      return { ...job, ...more, contract: pay?.contracts.find(isIts), accounts: file.distributions.find(isIts)?.rows };
    });
    return page('employee', {
      ...{ title: nameOf(person), person, jobs, payInfo: payInfo(file, index), pay: payOf(file, index) },
      leave: file.leave.map((row) => ({
        ...row,
        name: index.names['leave-types']?.[row.code],
        left: row.beginning - row.used,
      })),
      may: {
        ...{
          staff: visitor.mayNow('change staff'),
          pay: visitor.mayNow('change pay'),
          reveal: visitor.mayNow('reveal'),
        },
        ...{ transmittals: visitor.mayNow('change transmittals'), log: visitor.may('read log') },
      },
    });
  }

  @Get('employees/:employee/history')
  async history(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const { path, query, isHtmx, request } = visitor.visit;
    const found = await visitor.ask(employeeHistory, { employee: path.employee, offset: query.offset, limit: 25 });
    const data = { changes: found.items, pager: pagerOf(found, request.path, {}), mayReadLog: visitor.may('read log') };
    return isHtmx
      ? fragment('history', data)
      : page('history', { ...data, title: `History of employee ${path.employee ?? ''}`, employee: path.employee });
  }

  @Post('reveal')
  @Admits('reveal')
  async reveal(@TheVisitor() visitor: Visitor): Promise<Reply> {
    visitor.requireNow('reveal');
    const { table, employee } = visitor.visit.form;
    const { disclosed, commit } = await visitor.execute(commandNamed('reveal', commands), { table, employee });
    return fragment('revealed', { ...disclosed, commit });
  }
}

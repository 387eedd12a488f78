import type { DistrictIndex, employeeFile } from '@pecan/app';
import { capitalised, counted, printedDate, printedMoney, shown } from '@pecan/kernel';
import type { AnswerOf } from '@pecan/ledger';
import { grossOf, total, WITHHELD } from '@pecan/postings';
import { cellText } from '@pecan/records';
import { deductions, employees, nameOf, OPEN_ENDED, PAY_TYPES } from '@pecan/staff';
import { endOf90Days, isMember } from '@pecan/trs';
import { link } from '../http/reply';
import type { Visitor } from '../http/visitor';
import { inGroups } from './field-groups';
import { commandLink, paycheckLink, reportLink, statementLink, statementsLink } from './links';
import { ENTERS_TRANSMITTALS } from './table-access';

type File = AnswerOf<typeof employeeFile>;
type Pay = NonNullable<File['pay']>;

const IN_THE_HEADING = /^(employee|lastName|firstName|middleName)$/;

/** The employee's columns that say something: those that are filled, and not at their default. */
function payInfo({ person }: File, { names }: DistrictIndex, mayReveal: boolean): object[] {
  const values: Record<string, unknown> = {
    ...person,
    end90Days: isMember(person) ? endOf90Days(person) : person.end90Days,
  };
  const facts = Object.entries(employees.columns).flatMap(([name, column]) => {
    const value = values[name];
    if (IN_THE_HEADING.test(name) || (value === column.fallback && !/^(w4Form|filingStatus)$/.test(name))) return [];
    return {
      ...{ name, label: column.label, text: cellText(column, value) },
      meaning: name.endsWith('Campus') && names.campuses?.[String(value)],
      mayReveal: mayReveal && name === 'ssn',
    };
  });
  return inGroups(employees.name, facts);
}

function termsOf(row: Pay['deductions'][number], garnishment: string | undefined): string {
  const { payments, beginDate, endDate, caseNumber, orderDate, exemptAmount, supportLimit, totalOwed } = row;
  const terms = [
    ...[garnishment, row.cafeteria && 'Cafe 125', payments !== OPEN_ENDED && `${counted(payments, 'payment')} in all`],
    ...[beginDate && `from ${printedDate(beginDate)}`, endDate && `to ${printedDate(endDate)}`],
    ...[caseNumber && `case ${caseNumber}`, orderDate && `ordered ${printedDate(orderDate)}`],
    exemptAmount !== undefined && `${printedMoney(exemptAmount)} exempt`,
    supportLimit && `at most ${supportLimit}%`,
    totalOwed !== undefined && `${printedMoney(row.towardTotal)} of ${printedMoney(totalOwed)} taken`,
  ];
  return terms.filter(Boolean).join(' · ');
}

function payOf(employee: string, pay: Pay, { names, garnishments }: DistrictIndex): object {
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
      terms: termsOf(row, garnishments[row.code]),
    })),
    banks: pay.bankAccounts.flatMap(({ rows }) => rows),
    statements: pay.paychecks.length > 0 && statementsLink(employee, `${year}-01-01`, `${year}-12-31`),
    // A year's first filing is its W-2, and any other a W-2c.
    taxForms: [...Map.groupBy(pay.w2sFiled, (own) => own)].flatMap(([own, filed]) =>
      ['W-2', 'W-2c'].slice(0, filed.length).map((form) => ({
        label: `${form} of ${own}`,
        href: reportLink(form === 'W-2' ? 'w2' : 'w2c', { employee, year: own, format: 'pdf' }),
      })),
    ),
    paychecks: pay.paychecks.map((check) => ({
      ...check,
      href: paycheckLink({ ...check }),
      statement: statementLink(check),
    })),
  };
}

/** What may be done about this employee, each leading to its form with them filled in. */
function actionsFor({ person, pay }: File, visitor: Visitor): object[] {
  const { employee, frequency, terminationDate, payStatus } = person;
  const [mayChange, mayPost] = [visitor.mayNow('change staff'), visitor.mayNow('post')];
  const action = (label: string, command: string, more = {}): object => ({
    label,
    href: commandLink(command, { employee, ...more }),
  });
  const last = pay?.paychecks[0];
  return [
    visitor.mayNow(ENTERS_TRANSMITTALS) && { label: 'Enter transmittals', href: link('/transmittals', { employee }) },
    mayChange && action('Change', 'staff change'),
    // Someone who waits for their payoff is terminated and still Active.
    mayChange && !(terminationDate && payStatus === 'Inactive') && action('Terminate', 'staff terminate'),
    mayChange && terminationDate !== undefined && action('Rehire', 'staff rehire'),
    mayChange && action('Adjust leave', 'leave adjust'),
    mayPost &&
      action('Issue a check', 'payroll issue', { frequency: last?.frequency ?? frequency, payDate: last?.payDate }),
    mayPost && action('Special adjustment', 'payroll adjust'),
  ].filter((one) => one !== false);
}

/** The first view of an employee's page. */
export function employeeView(
  file: File,
  index: DistrictIndex,
  visitor: Visitor,
): { title: string } & Record<string, unknown> {
  const { person, pay, leave } = file;
  const jobs = file.jobs.map((job) => {
    const isIts = (row: { schoolYear: number; job: string }): boolean =>
      row.schoolYear === job.schoolYear && row.job === job.job;
    const more = { name: index.names['job-codes']?.[job.job], type: capitalised(PAY_TYPES[job.payType]) };
    return { ...job, ...more, contract: pay?.contracts.find(isIts), accounts: file.distributions.find(isIts)?.rows };
  });
  return {
    ...{ title: nameOf(person), person, jobs, leave, actions: actionsFor(file, visitor) },
    facts: payInfo(file, index, visitor.mayNow('reveal')),
    pay: pay && payOf(person.employee, pay, index),
    // Someone who sees only themselves has come for a statement or a leave balance.
    isSelfService: !visitor.may('read tables'),
    may: {
      ...{ staff: visitor.mayNow('change staff'), pay: visitor.mayNow('change pay') },
      ...{ reveal: visitor.mayNow('reveal'), log: visitor.may('read log') },
    },
  };
}

import { deductionCode, extraDutyCode, jobCode } from '@pecan/district';
import type { SalaryTables } from '@pecan/employment';
import {
  type Cents,
  dividedBy,
  type FieldType,
  invalidInput,
  optional,
  type Problem,
  printedSchoolYear,
  types,
  Unreadable,
  type Values,
} from '@pecan/kernel';
import {
  contractAmountOf,
  type Deduction,
  deductionAmount,
  type ExtraDuty,
  filingStatus,
  isSalaried,
  isWholeYear,
  type Job,
  OPEN_ENDED,
  payGrade,
  paySchedule,
  payStep,
} from '@pecan/staff';
import type { Prospect, Supposing } from '../forecast/terms';
import { withPay } from './raise';

function coded<T>(
  code: FieldType<string>,
  amount: FieldType<T>,
  example: string,
): FieldType<{ code: string; amount: T }> {
  return {
    hint: 'code=amount',
    show: (value) => `${value.code}=${amount.show?.(value.amount) ?? ''}`,
    parse(text) {
      const [name = '', figure, more] = text.split('=');
      if (!figure || more !== undefined) throw new Unreadable(`is not a code and an amount. Write it as ${example}.`);
      return { code: code.parse(name), amount: amount.parse(figure) };
    },
  };
}

const deducted = types.listOf(coded(deductionCode, deductionAmount, '010=150'));

export const changeParameters = {
  job: optional('Job Code', jobCode, 'the job that changes; blank is the primary one'),
  annualSalary: optional('Annual Salary', types.money),
  rate: optional('Rate', types.positive(4, 99_999), 'for pay types 3 and 4'),
  grade: optional('Pay Grade', payGrade, 'with no salary or rate, the salary tables give it'),
  step: optional('Pay Step', payStep),
  schedule: optional('Pay Schedule', paySchedule),
  daysEmployed: optional('Days Employed', types.positive(2, 366)),
  annualPayments: optional('Annual Payments', types.wholeNumber(1, 27)),
  units: optional('Regular Units', types.units, "hours, or a substitute's days, on each paycheck"),
  filingStatus: optional('Filing Status', filingStatus),
  dependents: optional('Dependents Amt', types.money, 'W-4 step 3, for a year'),
  extraWithholding: optional('Extra Withholding', types.money),
  deductions: optional('Deductions', deducted, 'for a paycheck: 010=150'),
  cafeteria: optional('Cafe 125', types.listOf(deductionCode), 'those of the deductions given that come before tax'),
  extraDuty: optional(
    'Extra Duty',
    types.listOf(coded(extraDutyCode, types.money, '20=1500')),
    'for the year: 20=1500',
  ),
};

export type Changes = Values<typeof changeParameters>;

export const isChanged = (asked: Changes): boolean =>
  (Object.keys(changeParameters) as (keyof Changes)[]).some((name) => asked[name] !== undefined);

const given = <T extends object>(values: T): Partial<T> =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as Partial<T>;

function misfits(job: Job, asked: Changes): Problem[] {
  const wrong = isSalaried(job) ? (['rate', 'units'] as const) : (['annualSalary', 'annualPayments'] as const);
  return wrong
    .filter((name) => asked[name] !== undefined)
    .map((name) => ({
      place: changeParameters[name].label,
      message: `Job ${job.job} is of pay type ${job.payType}, which has none. Leave it blank.`,
    }));
}

/** Left blank, it would be a whole year's salary over the payments, which is too much for part of a year. */
const evenPayment = (job: Job, payments: number): Cents | undefined =>
  isWholeYear(job) ? undefined : dividedBy(contractAmountOf(job), payments);

function changedJob(job: Job, asked: Changes, tables: SalaryTables, { person }: Prospect): Job {
  const { annualSalary, rate, grade, step, schedule, daysEmployed, annualPayments } = asked;
  const placed = {
    ...job,
    ...given({ grade, step, schedule, daysEmployed }),
    ...(annualPayments && { annualPayments, payRate: evenPayment(job, annualPayments), payoffDate: undefined }),
  };
  if ((annualSalary ?? rate) !== undefined || (grade ?? step ?? schedule) === undefined)
    return withPay(placed, { annualSalary, rate });
  const pay = tables.payOf(placed, person);
  if (pay) return withPay(placed, pay);
  const cause = `The salary tables of ${printedSchoolYear(job.schoolYear)} have no grade ${placed.grade ?? 'blank'}, step ${placed.step ?? 'blank'}.`;
  throw invalidInput([{ place: 'Pay Grade and Pay Step', message: `${cause} Correct them, or give the pay.` }]);
}

function changedDeductions({ person: { employee }, terms }: Prospect, asked: Changes): Deduction[] {
  const changed = (asked.deductions ?? []).map(({ code, amount }): Deduction => {
    const held = terms.deductions.find((own) => own.code === code);
    const cafeteria = asked.cafeteria?.includes(code) ?? held?.cafeteria ?? false;
    return { employee, code, employerAmount: 0, payments: OPEN_ENDED, ...held, amount, cafeteria } as Deduction;
  });
  return replaced(terms.deductions, changed);
}

function changedDuties({ person: { employee }, schoolYear, terms }: Prospect, asked: Changes, job: Job): ExtraDuty[] {
  const payments = asked.annualPayments ?? job.annualPayments ?? 12;
  const changed = (asked.extraDuty ?? []).map(({ code, amount: annualAmount }): ExtraDuty => {
    return {
      schoolYear,
      employee,
      code,
      payments,
      ...terms.duties.find((own) => own.code === code),
      annualAmount,
    } as ExtraDuty;
  });
  return replaced(terms.duties, changed);
}

/** Of a code that is given twice, the last counts. */
const replaced = <T extends { readonly code: string }>(held: readonly T[], changed: readonly T[]): T[] => [
  ...new Map([...held, ...changed].map((one) => [one.code, one])).values(),
];

/** The changes that were typed for one employee. */
export function supposingOf(prospect: Prospect, asked: Changes, tables: SalaryTables): Supposing {
  const held = prospect.terms.jobs;
  const job =
    held.find((own) => (asked.job ? own.job === asked.job : own.primary)) ?? (asked.job ? undefined : held[0]);
  if (!job) {
    const message = `The employee has no such job in ${printedSchoolYear(prospect.schoolYear)}. Give one of ${held.map((own) => own.job).join(', ')}.`;
    throw invalidInput([{ place: 'Job Code', message }]);
  }
  const problems = misfits(job, asked);
  if (asked.cafeteria?.some((code) => !asked.deductions?.some((own) => own.code === code)))
    problems.push({ place: 'Cafe 125', message: 'It names a code that Deductions does not. Give its amount there.' });
  if (problems.length > 0) throw invalidInput(problems);
  const { filingStatus: status, dependents, extraWithholding, units } = asked;
  return {
    job: (own) => (own.job === job.job ? changedJob(own, asked, tables, prospect) : own),
    person: (person) => ({ ...person, ...given({ filingStatus: status, dependents, extraWithholding }) }),
    deductions: asked.deductions && changedDeductions(prospect, asked),
    duties: changedDuties(prospect, asked, job),
    units: units === undefined ? undefined : { job: job.job, each: units },
  };
}

import type { PayDate } from '@pecan/district';
import {
  type AccountCode,
  allocate,
  by,
  type Cents,
  clamp,
  type DecimalText,
  dividedBy,
  type Exact,
  exact,
  plainUnits,
  present,
  roundDollars,
  schoolYearOf,
} from '@pecan/kernel';
import { total, type Totals } from '@pecan/postings';
import type { Distribution, Job } from './jobs';

export function isSalaried(job: Job): boolean {
  return job.payType <= 2;
}

export const conceptOf = (job: Job): NonNullable<Job['salaryConcept']> =>
  job.salaryConcept ?? (isSalaried(job) ? 'Annual' : 'Hourly/Daily');

/** Where a salaried job stands. */
export interface Contract {
  readonly payRate: Cents;
  readonly dailyRate: DecimalText;
  readonly balance: Cents;
  readonly remainingPayments: number;
}

const salaryOf = (job: Job): Cents => present(job.annualSalary, 'an annual salary');
const daysEmployedOf = (job: Job): DecimalText => present(job.daysEmployed, 'days employed');
/** To a tenth of a cent. */
const dailyRateOf = (job: Job): DecimalText => plainUnits(dividedBy(salaryOf(job) * 10, daysEmployedOf(job)));

/** The contract's days at its present salary. */
export function daysAtRate(job: Job): Exact {
  return exact(job.contractDays ?? daysEmployedOf(job)).minus(job.earlierDays ?? 0);
}

/** What the contract has earned after that many of them. A whole year earns the salary, however the daily rate rounds. */
export function earnedAfter(job: Job, days: Exact): Cents {
  const atRate = days.equals(daysEmployedOf(job)) ? salaryOf(job) : roundDollars(days.times(dailyRateOf(job)));
  return (job.earlierEarnings ?? 0) + atRate;
}

/** It has one salary, for all its days employed. */
export function isWholeYear({ contractDays, earlierDays, earlierEarnings }: Job): boolean {
  return contractDays === undefined && earlierDays === undefined && earlierEarnings === undefined;
}

/** All that the contract pays. */
export function contractAmountOf(job: Job): Cents {
  return isWholeYear(job) ? salaryOf(job) : earnedAfter(job, daysAtRate(job));
}

export function contractOf(job: Job, paid?: Totals): Contract {
  const payments = present(job.annualPayments, 'annual payments');
  return {
    payRate: job.payRate ?? dividedBy(salaryOf(job), payments),
    dailyRate: dailyRateOf(job),
    balance: (job.openingBalance ?? contractAmountOf(job)) - total(paid, 'standardGross'),
    remainingPayments: (job.openingPayments ?? payments) + (job.addedPayments ?? 0) - total(paid, 'payments'),
  };
}

/** Workers' comp's premium is spread over its own number of payments, and the last paycheck takes all that are left. */
export function workersCompLeft(
  { workersComp, annualPayments = 0, workersCompPayments = annualPayments }: Job,
  left: number,
): number | undefined {
  if (workersComp === undefined) return undefined;
  return left <= 0 ? 0 : Math.max(0, workersCompPayments - (annualPayments - left));
}

export interface Payment extends Contract {
  readonly standardGross: Cents;
  /** One, or at a payoff all that remained. */
  readonly payments: number;
  /** The paychecks that it stands for, in tax and TRS. A contract that was cut short has less left than its payments. */
  readonly worth: number;
}

/** It is first paid in the July or August before its school year. */
export function isTrsYearJob({ trsYear, beginDate, schoolYear }: Job): boolean {
  return trsYear ?? beginDate <= `${schoolYear - 1}-08-01`;
}

/** A job's TRS Year once its dates have moved. A start that slips across August 1 must not change the month that first pays it. */
export const trsYearKept = (before: Job, after: Job): boolean | undefined =>
  isTrsYearJob(after) === isTrsYearJob(before) ? after.trsYear : isTrsYearJob(before);

/** Whether a contract has begun to be paid by that pay date. August's days are otherwise first paid in September. */
export function isPaidFrom(job: Job, date: PayDate): boolean {
  const isEarly = isTrsYearJob(job) && date.payDate >= `${job.schoolYear - 1}-07-01`;
  return (
    job.beginDate <= date.endDate && (job.schoolYear <= (date.schoolYear ?? schoolYearOf(date.payDate)) || isEarly)
  );
}

/** What a regular payroll pays on a job, if it is a contract with a payment due. An overpaid one is paid nothing. */
export function paymentDue(job: Job, paid: Totals | undefined, date: PayDate): Payment | undefined {
  if (!isSalaried(job) || !isPaidFrom(job, date)) return undefined;
  const contract = contractOf(job, paid);
  const { payRate, balance, remainingPayments } = contract;
  if (remainingPayments <= 0) return undefined;
  const isLast = remainingPayments === 1 || (job.payoffDate !== undefined && job.payoffDate <= date.payDate);
  // Once it has been paid, nothing is behind any more, so a catch-up needs no record that it was made.
  const behind = job.catchUp ? Math.max(0, balance - payRate * remainingPayments) : 0;
  const standardGross = clamp(isLast ? balance : payRate + behind, 0, balance);
  const payments = isLast ? remainingPayments : 1;
  const worth = isWholeYear(job) || payRate === 0 ? payments : clamp(dividedBy(standardGross, payRate), 1, payments);
  return { standardGross, payments, worth, ...contract };
}

/** Splits an amount over a job's accounts. A leftover cent goes to the largest share, or the lowest of the largest. */
export function distribute(cents: Cents, { rows }: Pick<Distribution, 'rows'>): [AccountCode, Cents][] {
  if (cents === 0) return [];
  const shares = rows.length > 1 ? rows.toSorted(by((row) => row.account)) : rows;
  const parts = allocate(
    cents,
    shares.map((row) => row.share),
  );
  return shares.map((row, index) => [row.account, parts[index] ?? 0]);
}

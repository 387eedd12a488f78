import {
  type AccountCode,
  allocate,
  by,
  type Cents,
  type DecimalText,
  dividedBy,
  dollars,
  present,
} from '@pecan/kernel';
import { total, type Totals } from '@pecan/postings';
import type { Distribution, Job } from './jobs';

export function isSalaried(job: Job): boolean {
  return job.payType <= 2;
}

/** Where a salaried job stands. */
export interface Contract {
  readonly payRate: Cents;
  readonly dailyRate: DecimalText;
  readonly balance: Cents;
  readonly remainingPayments: number;
}

export function contractOf(job: Job, paid?: Totals): Contract {
  const salary = present(job.annualSalary, 'an annual salary');
  const payments = present(job.annualPayments, 'annual payments');
  return {
    payRate: dividedBy(salary, payments),
    dailyRate: dollars(salary).dividedBy(present(job.daysEmployed, 'days employed')).toFixed(3),
    balance: (job.openingBalance ?? salary) - total(paid, 'standardGross'),
    remainingPayments: (job.openingPayments ?? payments) - total(paid, 'payments'),
  };
}

/** Splits an amount over a job's accounts. A leftover cent goes to the largest share, or the lowest of the largest. */
export function distribute(cents: Cents, { rows }: Distribution): [AccountCode, Cents][] {
  if (cents === 0) return [];
  const shares = rows.length > 1 ? rows.toSorted(by((row) => row.account)) : rows;
  const parts = allocate(
    cents,
    shares.map((row) => row.share),
  );
  return shares.map((row, index) => [row.account, parts[index] ?? 0]);
}

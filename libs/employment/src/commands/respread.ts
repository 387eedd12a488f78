import {
  type Cents,
  counted,
  type DecimalText,
  dividedBy,
  dollars,
  invalidInput,
  type IsoDate,
  plusDays,
  printedDate,
  printedMoney,
  Refusal,
  roundDollars,
} from '@pecan/kernel';
import { contractAmountOf, contractOf, earnedAfter, isPaidFrom, isWholeYear, type Job } from '@pecan/staff';
import { daysAtRateThrough, lastDayOf, revalued } from './contract-terms';
import type { Service } from './service';

export interface NewSalary {
  readonly annualSalary: Cents;
  readonly from: IsoDate;
  /** Before that day, where the calendar is not to count them. */
  readonly daysWorked?: DecimalText;
  readonly catchUp: boolean;
}

/** A contract's terms at a new salary: the days before keep what they earned, and the payments left share the balance. */
export function respread(
  service: Service,
  stored: Job,
  job: Job,
  change: NewSalary,
): { terms: Partial<Job>; words: string } {
  const { annualSalary, from, catchUp } = change;
  refuseOutside(service, job, from);
  const days = daysAtRateThrough(job, plusDays(from, -1), service.calendarOf(job), change.daysWorked);
  const earlierDays = days.plus(job.earlierDays ?? 0);
  const earlierEarnings = earnedAfter(job, days);
  const isFromStart = earlierDays.isZero() && earlierEarnings === 0;
  const terms = revalued(job, {
    annualSalary,
    rateBegins: from > job.beginDate ? from : job.beginDate,
    earlierDays: isFromStart ? undefined : earlierDays.toString(),
    earlierEarnings: isFromStart ? undefined : earlierEarnings,
    accrualRate: undefined,
  });
  const changed = { ...job, ...terms };
  const amount = contractAmountOf(changed);
  const paid = service.paidAfter(stored, ({ endDate }) => endDate < from);
  const { balance, remainingPayments } = contractOf(changed, paid);
  if (remainingPayments <= 0) {
    const cause = `Job ${job.job} has no payment left for a period that reaches ${printedDate(from)}.`;
    throw new Refusal('NO_PAYMENT_LEFT', `${cause} Pay any difference as extra duty.`);
  }
  if (balance < 0) {
    const cause = `Job ${job.job} would be worth ${printedMoney(amount)}, which is ${printedMoney(-balance)} less than it has been paid.`;
    throw new Refusal('CONTRACT_OVERPAID', `${cause} Check the salary and the Effective Date, or void a check first.`);
  }
  const worth = `job ${job.job} is worth ${printedMoney(amount)}, and ${printedMoney(balance)} is left for`;
  const before = contractOf(job, paid);
  const paymentsWorth = before.payRate > 0 ? dividedBy(before.balance, before.payRate) : Infinity;
  // Spread over payments that will never be made, the rate would have the payoff taxed as that many small checks.
  if (job.payoffDate && !isWholeYear(job) && paymentsWorth < remainingPayments) {
    const payRate = roundDollars(
      dollars(before.payRate)
        .times(annualSalary)
        .dividedBy(job.annualSalary ?? annualSalary),
    );
    return { terms: { ...terms, payRate }, words: `${worth} the payoff of ${printedDate(job.payoffDate)}` };
  }
  const payRate = catchUp
    ? rateIfOnTime(service, stored, job, from, amount - contractAmountOf(job), remainingPayments)
    : dividedBy(balance, remainingPayments);
  const first = Math.max(payRate, balance - payRate * (remainingPayments - 1));
  const payments =
    catchUp && remainingPayments > 1
      ? `${printedMoney(first)} and then ${counted(remainingPayments - 1, 'payment')} of ${printedMoney(payRate)}`
      : `${counted(remainingPayments, 'payment')} of ${printedMoney(catchUp ? balance : payRate)}`;
  return {
    terms: { ...terms, payRate, catchUp: catchUp || undefined },
    words: `${worth} ${payments}`,
  };
}

function refuseOutside({ person: { reEmploymentDate = '' } }: Service, job: Job, from: IsoDate): void {
  const cause =
    (from > lastDayOf(job) &&
      `Job ${job.job} ends on ${printedDate(lastDayOf(job))}. Give a day of the contract, or another School Year.`) ||
    (from < reEmploymentDate &&
      job.beginDate < reEmploymentDate &&
      `It is before the rehire of ${printedDate(reEmploymentDate)}. Give that day or a later one.`);
  if (cause) throw invalidInput([{ place: 'Effective Date', message: cause }]);
}

/** Had the raise been entered on time, the payments that it has missed would have shared it too. */
function rateIfOnTime(service: Service, stored: Job, job: Job, from: IsoDate, raise: Cents, left: number): Cents {
  if (raise < 0)
    throw invalidInput([
      { place: 'Catch Up', message: 'A cut is spread over the payments that are left. Leave this out.' },
    ]);
  const { past, coming } = service.schedule;
  const next = service.payDatesOf(stored)[0]?.payDate;
  const missed = [...past, ...coming].filter(
    (date) => (next === undefined || date.payDate < next) && date.endDate >= from && isPaidFrom(job, date),
  );
  const all = (job.annualPayments ?? 0) + (job.addedPayments ?? 0);
  return contractOf(job).payRate + dividedBy(raise, Math.min(all, left + missed.length));
}

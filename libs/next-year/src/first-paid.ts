import { type Frequency, type PayDate, payDates } from '@pecan/district';
import { type IsoDate, optional, types } from '@pecan/kernel';
import { withPlan } from '@pecan/plan';
import type { Snapshot } from '@pecan/read-store';
import { isPaidFrom, isSalaried, type Job } from '@pecan/staff';

export const firstPaidOn = optional('First Paid On', types.date, 'those whose new year is first paid by this payroll');

export const isPaidBy = (job: Job, date: PayDate): boolean =>
  isSalaried(job) ? isPaidFrom(job, date) : job.beginDate <= date.endDate;

/** Gives the first regular payroll that pays any of an employee's jobs. The plan's pay dates count too. */
export async function loadFirstPaid(
  snapshot: Snapshot,
): Promise<(person: { readonly frequency: Frequency }, jobs: readonly Job[]) => IsoDate | undefined> {
  const dates = Map.groupBy(await withPlan(snapshot).find(payDates, { run: 'Regular' }), (date) => date.frequency);
  return ({ frequency }, jobs) =>
    dates.get(frequency)?.find((date) => jobs.some((job) => isPaidBy(job, date)))?.payDate;
}

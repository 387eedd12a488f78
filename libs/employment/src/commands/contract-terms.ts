import { type DecimalText, type Exact, exact, type IsoDate, printedDate, Refusal } from '@pecan/kernel';
import { contractAmountOf, daysAtRate, type Job, type WorkdayCalendar, workdaysBetween } from '@pecan/staff';

export const lastDayOf = ({ endDate, schoolYear }: Job): IsoDate => endDate ?? `${schoolYear}-08-31`;

/** The days at its present salary that a contract has worked by that day. `given` counts from the contract's first. */
export function daysAtRateThrough(job: Job, day: IsoDate, calendar?: WorkdayCalendar, given?: DecimalText): Exact {
  const all = daysAtRate(job);
  const first = job.rateBegins ?? job.beginDate;
  if (given !== undefined) {
    const days = exact(given).minus(job.earlierDays ?? 0);
    if (days.greaterThanOrEqualTo(0) && days.lessThanOrEqualTo(all)) return days;
    const range = `${job.earlierDays ?? 0} to ${all.plus(job.earlierDays ?? 0).toString()}`;
    throw new Refusal(
      'DAYS_OUTSIDE_CONTRACT',
      `Job ${job.job} cannot have had ${given} days worked. Give ${range}, counted from its first day.`,
    );
  }
  if (day < first) return exact(0);
  if (day >= lastDayOf(job)) return all;
  if (calendar) return exact(workdaysBetween(calendar, first, day)).clamp(0, all);
  const cause = `Job ${job.job} has no workday calendar to count its days through ${printedDate(day)}.`;
  throw new Refusal('NO_CALENDAR', `${cause} Give the Days Worked, or give the job a Calendar.`);
}

/** New terms for a contract. A balance that was taken over moves by as much as the contract's amount does. */
export function revalued(job: Job, terms: Partial<Job>): Partial<Job> {
  if (job.openingBalance === undefined) return terms;
  return {
    ...terms,
    openingBalance: job.openingBalance + contractAmountOf({ ...job, ...terms }) - contractAmountOf(job),
  };
}

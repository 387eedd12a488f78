import { payDates } from '@pecan/district';
import type { ImportRule, Review } from '@pecan/importing';
import { present, printedDate } from '@pecan/kernel';
import { employees, jobs } from '@pecan/staff';
import { AccrualCalendars, accrualCalendars, daysCountedTwice } from './calendars';
import { eoyAccruals } from './eoy-accruals';

function calendarsIn(review: Review): (frequency: number) => AccrualCalendars {
  const made = new Map<number, AccrualCalendars>();
  return (wanted) => {
    const own = <R extends { readonly frequency: number }>(rows: R[]): R[] =>
      rows.filter((row) => row.frequency === wanted);
    return made.getOrInsertComputed(
      wanted,
      () => new AccrualCalendars(own(review.all(accrualCalendars)), own(review.all(payDates))),
    );
  };
}

/** A calendar that differs from the days employed pushes the difference into the job's last payment. */
const checkJobs: ImportRule = (review) => {
  const calendarsOf = calendarsIn(review);
  for (const change of review.changesTo(jobs)) {
    const job = change.after;
    const paidBy = job && review.find(employees, job.employee)?.frequency;
    if (!job?.accrualCode || !paidBy || review.isDoubtful(accrualCalendars)) continue;
    const days = calendarsOf(paidBy).daysOnPayDates(job).plus(calendarsOf(paidBy).daysAtYearEnd(job));
    if (!days.equals(job.daysEmployed ?? 0)) {
      const cause = `Accrual calendar ${job.accrualCode} has ${days.toString()} days in frequency ${paidBy}`;
      review.warn(change, 'ACCRUAL_DAYS_DIFFER', `${cause}, and the job has ${job.daysEmployed ?? 0} days employed.`);
    }
  }
};

/** A changed calendar may not count again the days that an EOY accrual has, and should leave out no pay date. */
const checkCalendars: ImportRule = async (review) => {
  if (review.isDoubtful(accrualCalendars)) return;
  const calendarsOf = calendarsIn(review);
  for (const changes of Map.groupBy(
    review.changesTo(accrualCalendars),
    ({ record }) => `${record.frequency} ${record.code}`,
  ).values()) {
    const change = present(changes[0], 'a change');
    const { frequency, code } = change.record;
    const calendars = calendarsOf(frequency);
    const gaps = calendars.gapsIn(code).map(printedDate);
    if (gaps.length > 0)
      review.warn(
        change,
        'ACCRUAL_DATE_MISSING',
        `Accrual calendar ${code} has no row for ${gaps.join(', ')}. Its jobs will not be paid then.`,
      );
    const accrued = await review.snapshot.find(eoyAccruals, { frequency, accrualCode: code });
    const twice = accrued
      .map(({ schoolYear, employee, job, units }) => {
        const held = review.find(jobs, schoolYear, employee, job);
        return held?.accrualCode === code ? daysCountedTwice(held, units, calendars) : undefined;
      })
      .find(Boolean);
    if (twice) review.refuse(change, 'days', twice);
  }
};

export const accrualRules = [checkJobs, checkCalendars];

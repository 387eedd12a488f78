import { contractOf, isPaidFrom, type Job } from '@pecan/staff';
import { type Frequency, type PayDate, payDates, periodsOf } from '@pecan/district';
import type { Snapshot } from '@pecan/read-store';
import { payrolls } from './payroll';

/** A frequency's regular pay dates, in order: those up to the last payroll that was posted, and those after it. */
export interface PaySchedule {
  readonly past: readonly PayDate[];
  readonly coming: readonly PayDate[];
}

export async function loadPaySchedule(snapshot: Snapshot, frequency: Frequency): Promise<PaySchedule> {
  const newest = { sort: [{ field: 'payDate', descending: true }], limit: 1 };
  const [last] = await snapshot.find(payrolls, { frequency, run: 'regular' }, newest);
  const dates = await snapshot.find(payDates, { frequency, run: 'Regular' });
  const isPast = ({ payDate }: PayDate): boolean => payDate <= (last?.payDate ?? '');
  return { past: dates.filter(isPast), coming: dates.filter((date) => !isPast(date)) };
}

/** The pay dates that are left for a contract, or nothing if those on file stop short of its end. */
export function payDatesLeft({ coming }: PaySchedule, job: Job): PayDate[] | undefined {
  const { schoolYear, payoffDate } = job;
  const dates = coming.filter((date) => isPaidFrom(job, date));
  const end = dates.findIndex(({ payDate }) => payDate >= (payoffDate ?? `${schoolYear}-08-01`));
  if (end < 0) return undefined;
  return payoffDate ? dates.slice(0, end + 1) : dates.filter((date) => periodsOf(date).schoolYear <= schoolYear);
}

/** The coming pay dates that can pay a contract. One that was taken over in mid-year has the year's last ones. */
export function payDatesOf({ past, coming }: PaySchedule, job: Job): readonly PayDate[] {
  const dates = coming.filter((date) => isPaidFrom(job, date));
  if (past.length > 0 || job.openingPayments === undefined) return dates;
  const inYear = dates.filter((date) =>
    job.payoffDate ? date.payDate <= job.payoffDate : periodsOf(date).schoolYear <= job.schoolYear,
  );
  return dates.slice(Math.max(0, inYear.length - contractOf(job).remainingPayments));
}

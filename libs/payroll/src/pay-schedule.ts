import { type Frequency, type PayDate, payDates } from '@pecan/district';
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

import { type Frequency, type PayDate, payDates, periodsOf } from '@pecan/district';
import type { IsoDate } from '@pecan/kernel';
import { payrolls } from '@pecan/payroll';
import type { Snapshot } from '@pecan/read-store';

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
export function payDatesLeft(
  { coming }: PaySchedule,
  { schoolYear, beginDate, payoffDate }: { schoolYear: number; beginDate: IsoDate; payoffDate?: IsoDate },
): PayDate[] | undefined {
  const dates = coming.filter(({ endDate }) => endDate >= beginDate);
  const end = dates.findIndex(({ payDate }) => payDate >= (payoffDate ?? `${schoolYear}-08-01`));
  if (end < 0) return undefined;
  return payoffDate ? dates.slice(0, end + 1) : dates.filter((date) => periodsOf(date).schoolYear <= schoolYear);
}

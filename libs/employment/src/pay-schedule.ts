import { type PayDate, periodsOf } from '@pecan/district';
import type { IsoDate } from '@pecan/kernel';
import type { PaySchedule } from '@pecan/payroll';

export { loadPaySchedule, type PaySchedule } from '@pecan/payroll';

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

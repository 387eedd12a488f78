import type { Frequency, PayDate } from '@pecan/district';
import { by, daysFromTo, type IsoDate, lastDayOf, monthOf, plusDays, plusMonths } from '@pecan/kernel';

// Less than half of the shortest time between two regular payrolls.
const NEAR_DAYS = 6;

const isMonthEnd = (date: IsoDate): boolean => date === lastDayOf(monthOf(date));

/** The same day of the month a year later. A month's last day stays its last. */
export function sameDateNextYear(date: IsoDate): IsoDate {
  const month = plusMonths(monthOf(date), 12);
  return isMonthEnd(date) ? lastDayOf(month) : month + date.slice(7);
}

export const sameWeekdayNextYear = (date: IsoDate): IsoDate => plusDays(date, 52 * 7);

/** A contract that goes by months keeps its dates, and one that goes by school days keeps its weekdays. */
export const workdayNextYear = (date: IsoDate): IsoDate =>
  date.endsWith('-01') || isMonthEnd(date) ? sameDateNextYear(date) : sameWeekdayNextYear(date);

/** The regular pay date that stands a year after this one. */
export function counterpartOf(payDate: IsoDate, frequency: Frequency, all: readonly PayDate[]): IsoDate | undefined {
  const meant = sameDateNextYear(payDate);
  const [from, through] = [plusDays(meant, -NEAR_DAYS), plusDays(meant, NEAR_DAYS)];
  return all
    .filter((date) => date.frequency === frequency && date.run === 'Regular')
    .map((date) => date.payDate)
    .filter((day) => from <= day && day <= through)
    .sort(by((day) => Math.abs(daysFromTo(meant, day) - 1)))[0];
}

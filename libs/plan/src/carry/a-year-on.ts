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

/**
 * Where a job's first or last day goes when its calendar's workdays change. A job that took in the whole of the old ones
 * takes in the whole of the new. `otherwise` is where the day would go with no calendar.
 */
export function boundBy(
  day: IsoDate,
  end: 'first' | 'last',
  before: readonly IsoDate[],
  after: readonly IsoDate[],
  otherwise: IsoDate,
): IsoDate {
  const [edge, nextEdge] = [before, after].map((days) => days.at(end === 'first' ? 0 : -1));
  const outer = (a: IsoDate, b: IsoDate): IsoDate => (a < b === (end === 'first') ? a : b);
  if (!edge || !nextEdge || outer(day, edge) !== day) return otherwise;
  return day === edge ? nextEdge : outer(otherwise, nextEdge);
}

/** The regular pay date that stands a year after this one. */
export const counterpartOf = (payDate: IsoDate, frequency: Frequency, all: readonly PayDate[]): IsoDate | undefined =>
  payDateNear(sameDateNextYear(payDate), frequency, all);

/** The nearest regular pay date, if it is near enough to be the same payroll. */
export function payDateNear(meant: IsoDate, frequency: Frequency, all: readonly PayDate[]): IsoDate | undefined {
  const [from, through] = [plusDays(meant, -NEAR_DAYS), plusDays(meant, NEAR_DAYS)];
  return all
    .filter((date) => date.frequency === frequency && date.run === 'Regular')
    .map((date) => date.payDate)
    .filter((day) => from <= day && day <= through)
    .sort(by((day) => Math.abs(daysFromTo(meant, day) - 1)))[0];
}

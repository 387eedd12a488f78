import type { AccrualDays } from '@pecan/accruals';
import { type PayDate, periodsOf } from '@pecan/district';
import { daysFromTo, type IsoDate, lastDayOf, monthOf, plusDays, plusMonths } from '@pecan/kernel';
import { bankingDayBy } from '@pecan/payroll';
import { counterpartOf, sameDateNextYear, sameWeekdayNextYear } from '@pecan/plan';

const BIWEEKLY = 4;
// A day of the month that is a pay date this often in a year is the district's rule, and no accident of the calendar.
const USUAL = 4;

/** The day in step with most of the year's, if a holiday brought this one forward from it. */
function usualWeekdayOf(payDate: IsoDate, year: readonly PayDate[]): IsoDate {
  const inStep = (day: IsoDate): number => year.filter((date) => (daysFromTo(day, date.payDate) - 1) % 14 === 0).length;
  const candidates = [1, 2, 3, 4].map((days) => plusDays(payDate, days)).filter((day) => bankingDayBy(day) <= payDate);
  return candidates.find((day) => inStep(day) > inStep(payDate)) ?? payDate;
}

/** A payroll that a weekend or a holiday brought forward goes back to its usual day. */
function payDateNextYear({ payDate, frequency }: PayDate, year: readonly PayDate[]): IsoDate {
  if (frequency === BIWEEKLY) return bankingDayBy(sameWeekdayNextYear(usualWeekdayOf(payDate, year)));
  const month = monthOf(payDate);
  const usual = [...Map.groupBy(year, (date) => date.payDate.slice(7))]
    .filter(([day, dates]) => dates.length >= USUAL && day < '-29')
    .map(([day]) => month + day);
  const meant = [...usual, lastDayOf(month)].find((day) => bankingDayBy(day) === payDate);
  return bankingDayBy(sameDateNextYear(meant ?? payDate));
}

/** This year's regular pay dates a year on, but for those whose period has a pay date already. */
export function payDatesAfter(schoolYear: number, all: readonly PayDate[]): PayDate[] {
  const regular = all.filter(({ run }) => run === 'Regular');
  return [...Map.groupBy(regular, (date) => date.frequency)].flatMap(([frequency, own]) => {
    const year = own.filter((date) => periodsOf(date).schoolYear === schoolYear);
    const shifted = frequency === BIWEEKLY ? sameWeekdayNextYear : sameDateNextYear;
    return year
      .map((date) => {
        const payDate = payDateNextYear(date, year);
        const isOwnMonth = Number(date.payDate.slice(5, 7)) === date.trsMonth;
        const month = Number(payDate.slice(5, 7));
        return {
          ...{ ...date, payDate, beginDate: shifted(date.beginDate), endDate: shifted(date.endDate) },
          ...(isOwnMonth ? { trsMonth: month } : {}),
          twcQuarter: Math.ceil(month / 3),
          schoolYear: date.schoolYear && date.schoolYear + 1,
        };
      })
      .filter(({ beginDate, endDate }) => !own.some((date) => date.beginDate <= endDate && beginDate <= date.endDate));
  });
}

/** The last twelve months of each accrual calendar, on the new year's pay dates. */
export function accrualDaysAfter(
  schoolYear: number,
  rows: readonly AccrualDays[],
  all: readonly PayDate[],
): AccrualDays[] {
  const isPayDate = new Set(all.map(({ frequency, payDate }) => `${frequency} ${payDate}`));
  const yearEnd = `${schoolYear}-08-31`;
  return [...Map.groupBy(rows, (row) => `${row.frequency} ${row.code}`).values()].flatMap((own) => {
    const isPaid = ({ frequency, payDate }: AccrualDays): boolean => isPayDate.has(`${frequency} ${payDate}`);
    const past = own.filter((row) => row.payDate < yearEnd || (row.payDate === yearEnd && isPaid(row)));
    const last =
      past
        .map((row) => row.payDate)
        .sort()
        .at(-1) ?? yearEnd;
    const since = plusDays(plusMonths(monthOf(last), -12) + '-01', Number(last.slice(8)) - 1);
    return past
      .filter((row) => row.payDate > since)
      .flatMap((row) => {
        const payDate = isPaid(row) ? counterpartOf(row.payDate, row.frequency, all) : sameDateNextYear(row.payDate);
        return payDate && payDate > last ? { ...row, payDate } : [];
      });
  });
}

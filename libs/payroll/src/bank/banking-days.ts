import { type IsoDate, monthNumberOf, plusDays, printedDate, Refusal, yearOf } from '@pecan/kernel';
import { getDate } from 'date-fns/getDate';
import { getDay } from 'date-fns/getDay';
import { isWeekend } from 'date-fns/isWeekend';
import { parseISO } from 'date-fns/parseISO';

const [MONDAY, THURSDAY] = [1, 4];
const JUNETEENTH_SINCE = 2021;

/** New Year's Day, Independence Day, Veterans Day and Christmas. */
const FIXED = ['01-01', '07-04', '11-11', '12-25'];

/** Each falls on the first such weekday from that day of the month. */
const MOVABLE = [
  { month: 1, weekday: MONDAY, from: 15 }, // Martin Luther King Jr. Day
  { month: 2, weekday: MONDAY, from: 15 }, // Washington's Birthday
  { month: 5, weekday: MONDAY, from: 25 }, // Memorial Day
  { month: 9, weekday: MONDAY, from: 1 }, // Labor Day
  { month: 10, weekday: MONDAY, from: 8 }, // Columbus Day
  { month: 11, weekday: THURSDAY, from: 22 }, // Thanksgiving
];

const isFixedHoliday = (date: IsoDate): boolean =>
  FIXED.includes(date.slice(5)) || (date.endsWith('06-19') && yearOf(date) >= JUNETEENTH_SINCE);

/** The Federal Reserve closes on the Monday after a Sunday holiday, and stays open on the Friday before a Saturday one. */
export function isBankingDay(date: IsoDate): boolean {
  const day = parseISO(date);
  if (isWeekend(day) || isFixedHoliday(date)) return false;
  if (getDay(day) === MONDAY && isFixedHoliday(plusDays(date, -1))) return false;
  return !MOVABLE.some(
    ({ month, weekday, from }) =>
      month === monthNumberOf(date) && weekday === getDay(day) && from <= getDate(day) && getDate(day) < from + 7,
  );
}

/** That many banking days later, or earlier if the count is negative. The date itself never counts. */
export function plusBankingDays(date: IsoDate, count: number): IsoDate {
  let day = date;
  for (let left = Math.abs(count); left > 0;) {
    day = plusDays(day, Math.sign(count));
    if (isBankingDay(day)) left--;
  }
  return day;
}

export const bankingDayBy = (date: IsoDate): IsoDate => (isBankingDay(date) ? date : plusBankingDays(date, -1));
export const bankingDayFrom = (date: IsoDate): IsoDate => (isBankingDay(date) ? date : plusBankingDays(date, 1));

export function refuseIfClosed(date: IsoDate): void {
  if (isBankingDay(date)) return;
  const nearest = [-1, 1].map((way) => printedDate(plusBankingDays(date, way))).join(' or ');
  throw new Refusal(
    'NOT_A_BANKING_DAY',
    `The Effective Date, ${printedDate(date)}, is not a banking day. Use ${nearest}.`,
  );
}

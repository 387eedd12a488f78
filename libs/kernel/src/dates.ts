import { addDays } from 'date-fns/addDays';
import { millisecondsInDay } from 'date-fns/constants';
import { isExists } from 'date-fns/isExists';
import { lastDayOfMonth } from 'date-fns/lastDayOfMonth';
import { lightFormat } from 'date-fns/lightFormat';
import { parseISO } from 'date-fns/parseISO';

/** A calendar date with no time zone, `2025-09-25`. Such dates compare as text. */
export type IsoDate = string;
/** `2025-09` */
export type IsoMonth = string;

const pad = (value: number, width: number): string => String(value).padStart(width, '0');

export function isoMonth(year: number, month: number): IsoMonth {
  return `${pad(year, 4)}-${pad(month, 2)}`;
}

/** The date, or nothing when the calendar has no such day. */
export function isoDate(year: number, month: number, day: number): IsoDate | undefined {
  return isExists(year, month - 1, day) ? `${isoMonth(year, month)}-${pad(day, 2)}` : undefined;
}

/** The date on this machine's calendar at that moment. */
export function localDate(moment: Date): IsoDate {
  return lightFormat(moment, 'yyyy-MM-dd');
}

export function plusDays(date: IsoDate, days: number): IsoDate {
  return localDate(addDays(parseISO(date), days));
}

/** Counts both ends. */
export function daysFromTo(first: IsoDate, last: IsoDate): number {
  return (Date.parse(last) - Date.parse(first)) / millisecondsInDay + 1;
}

export function lastDayOf(month: IsoMonth): IsoDate {
  return localDate(lastDayOfMonth(parseISO(month)));
}

export function plusMonths(month: IsoMonth, months: number): IsoMonth {
  const count = yearOf(month) * 12 + monthNumberOf(month) - 1 + months;
  return isoMonth(Math.floor(count / 12), (count % 12) + 1);
}

/** `September 2025` */
export function printedMonth(month: IsoMonth): string {
  return parseISO(month).toLocaleString('en-US', { month: 'long', year: 'numeric' });
}

export function yearOf(date: IsoDate): number {
  return Number(date.slice(0, 4));
}

export function monthNumberOf(date: IsoDate): number {
  return Number(date.slice(5, 7));
}

export function monthOf(date: IsoDate): IsoMonth {
  return date.slice(0, 7);
}

/** School and TRS years run from September to August, and take the name of the year in which they end. */
export function schoolYearOf(date: IsoDate): number {
  return yearOf(date) + (monthNumberOf(date) >= 9 ? 1 : 0);
}

/** `2025-26` for 2026. */
export function printedSchoolYear(year: number): string {
  return `${year - 1}-${pad(year % 100, 2)}`;
}

/** `09-25-2025`, as clerks write it. */
export function printedDate(date: IsoDate): string {
  return `${date.slice(5)}-${date.slice(0, 4)}`;
}

/** A moment on this machine's clock, `09-25-2025 14:05`. */
export function printedTime(time: string): string {
  return lightFormat(new Date(time), 'MM-dd-yyyy HH:mm');
}

/** The hour and minute on this machine's clock, `1405`. */
export function localClock(time: string): string {
  return lightFormat(new Date(time), 'HHmm');
}

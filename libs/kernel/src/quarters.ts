import { type IsoDate, type IsoMonth, isoMonth, lastDayOf, monthNumberOf, plusMonths, yearOf } from './dates';

/** `2025-Q3`. Such quarters compare as text. */
export type Quarter = string;

/** 1 to 4 */
export const quarterNumberOf = (date: IsoDate): number => Math.ceil(monthNumberOf(date) / 3);

export const quarterOf = (date: IsoDate): Quarter => `${yearOf(date)}-Q${quarterNumberOf(date)}`;

export const quartersOf = (year: number): Quarter[] => [1, 2, 3, 4].map((number) => `${year}-Q${number}`);

export function monthsOfQuarter(quarter: Quarter): [IsoMonth, IsoMonth, IsoMonth] {
  const month = (before: number): IsoMonth => isoMonth(yearOf(quarter), 3 * Number(quarter.at(-1)) - before);
  return [month(2), month(1), month(0)];
}

export function plusQuarters(quarter: Quarter, count: number): Quarter {
  return quarterOf(plusMonths(monthsOfQuarter(quarter)[0], 3 * count));
}

export function daysOfQuarter(quarter: Quarter): { readonly first: IsoDate; readonly last: IsoDate } {
  const [first, , last] = monthsOfQuarter(quarter);
  return { first: `${first}-01`, last: lastDayOf(last) };
}

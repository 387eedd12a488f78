import type { District } from '@pecan/district';
import { type AccountCode, type IsoDate, yearsOn } from '@pecan/kernel';

/** A fiscal year is named for the year in which it ends, like a school year. */
export const digitOf = (year: number): string => String(year % 10);

export const firstDayOfFiscalYear = (year: number, { fiscalYearBegins }: District): IsoDate =>
  `${year - 1}-${fiscalYearBegins?.slice(5) ?? '09-01'}`;

/** July's and August's pay is a cost of the fiscal year that it is paid in, wherever that year has the account. */
export function summerAccount(planned: AccountCode, isOpen: (account: AccountCode) => boolean): AccountCode {
  const earlier = yearsOn(planned, -1);
  return isOpen(earlier) ? earlier : planned;
}

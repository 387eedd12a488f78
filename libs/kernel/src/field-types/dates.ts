import { type IsoDate, type IsoMonth, isoDate, isoMonth, printedDate } from '../dates';
import { type FieldType, Unreadable } from '../fields';
import type { Quarter } from '../quarters';

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const WEEKDAY = /^(mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day)?\.?,? /i;
const MIDNIGHT = /[T ](0?0:00(:00(\.0+)?)?Z?|12:00(:00)? ?AM)$/i;
const DATE_FORMS = [
  /^(?<y>\d{4})[-/.](?<m>\d\d?)[-/.](?<d>\d\d?)$/,
  /^(?<m>\d\d?)[-/.](?<d>\d\d?)[-/.](?<y>\d{4})$/,
  /^(?<m>0?\d|1[0-2])(?<d>\d\d)(?<y>\d{4})$/,
  /^(?<y>\d{4})(?<m>\d\d)(?<d>\d\d)$/,
  /^(?<m>[a-z]{3,9})\.?[- ](?<d>\d\d?)(st|nd|rd|th)?,?[- ](?<y>\d{4})$/i,
  /^(?<d>\d\d?)[- ](?<m>[a-z]{3,9})\.?,?[- ](?<y>\d{4})$/i,
];
// A spreadsheet turns 2025-09 into the first of that month.
const MONTH_FORMS = [
  /^(?<y>\d{4})-(?<m>\d\d?)(-01)?$/,
  /^(?<m>\d\d?)[-/](0?1[-/])?(?<y>\d{4})$/,
  /^(?<m>\d\d?)(?<y>(19|20|21)\d\d)$/,
  /^(?<m>[a-z]{3,9})\.?[- ](?<y>\d{4})$/i,
];

/** From `9`, `Sep` or `September`. Anything else is 0. */
function monthNumber(given = '0'): number {
  return /^\d/.test(given) ? Number(given) : MONTHS.findIndex((name) => name.startsWith(given.toLowerCase())) + 1;
}

export const date: FieldType<IsoDate> = {
  hint: 'date',
  show: printedDate,
  parse(given) {
    const bare = given.replace(/\s+/g, ' ').replace(WEEKDAY, '').replace(MIDNIGHT, '');
    for (const form of DATE_FORMS) {
      const { y, m, d } = form.exec(bare)?.groups ?? {};
      const found = Number(y) >= 1900 && Number(y) < 2200 && isoDate(Number(y), monthNumber(m), Number(d));
      if (found) return found;
    }
    throw new Unreadable('is not a date. Write month, day and a four-digit year, like 09-25-2025, or 2025-09-25.');
  },
};

export const month: FieldType<IsoMonth> = {
  hint: 'YYYY-MM',
  parse(given) {
    const { y, m } = MONTH_FORMS.map((form) => form.exec(given)).find(Boolean)?.groups ?? {};
    const number = monthNumber(m);
    if (number < 1 || number > 12) throw new Unreadable('is not a month. Write it like 2025-09.');
    return isoMonth(Number(y), number);
  },
};

export const quarter: FieldType<Quarter> = {
  hint: 'YYYY-Qn',
  parse(given) {
    const [, y, number] = /^(199\d|2[01]\d\d)[- ]?Q([1-4])$/i.exec(given) ?? [];
    if (!y || !number) throw new Unreadable('is not a quarter. Write it like 2025-Q4.');
    return `${y}-Q${number}`;
  },
};

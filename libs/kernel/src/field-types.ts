import { type AccountCode, printedAccount } from './account-code';
import { type IsoDate, type IsoMonth, isoDate, isoMonth, printedDate } from './dates';
import { type FieldType, Unreadable } from './fields';
import {
  type Cents,
  type DecimalText,
  type Exact,
  exact,
  plainUnits,
  printedMoney,
  printedPercent,
  type Thousandths,
} from './money';
import type { Quarter } from './quarters';
import { didYouMean, nearest } from './suggestions';

export function text(longest: number): FieldType<string> {
  return {
    hint: 'text',
    longest,
    parse(given) {
      const line = given.normalize('NFC').replace(/\s+/g, ' ');
      if (/\p{Cc}|\uFFFD/u.test(line)) throw new Unreadable('holds a control or damaged character. Type it again.');
      if (line.length > longest) throw new Unreadable(`is longer than ${longest} characters. Shorten it.`);
      return line;
    },
  };
}

export function pattern(shape: RegExp, example: string): FieldType<string> {
  return {
    hint: `like ${example}`,
    parse(given) {
      if (!shape.test(given)) throw new Unreadable(`is not in the expected form. Write it like ${example}.`);
      return given;
    },
  };
}

/** Letters that mean the same in either case. */
export function capitals(shape: RegExp, example: string): FieldType<string> {
  const type = pattern(shape, example);
  return { ...type, parse: (given) => type.parse(given.toUpperCase()) };
}

export const state = capitals(/^[A-Z]{2}$/, 'TX');
export const zip = pattern(/^\d{5}(-?\d{4})?$/, '78000');
export const email = pattern(/^[^\s@<>\p{Cc}]{1,64}@[^\s@<>\p{Cc}]{1,190}$/u, 'name@example.org');

/** A fixed number of digits. Leading zeros that a spreadsheet dropped are put back. */
export function digits(width: number): FieldType<string> {
  return {
    hint: `${width} digits`,
    parse(given) {
      if (!/^\d+$/.test(given) || given.length > width) throw new Unreadable(`is not a number of ${width} digits.`);
      return given.padStart(width, '0');
    },
  };
}

/** A district's own code of letters and digits. One that is all digits gets its leading zeros back. */
export function code(width: number): FieldType<string> {
  return {
    hint: `code of ${width}`,
    parse(given) {
      if (!/^[A-Z\d]+$/i.test(given) || given.length > width) {
        throw new Unreadable(`is not a code of at most ${width} letters and digits.`);
      }
      return /^\d+$/.test(given) ? given.padStart(width, '0') : given.toUpperCase();
    },
  };
}

/** One of a few values, in any letter case. `spellings` adds other ways to write them, in lower case. */
export function choice<const T extends string | number>(
  values: readonly T[],
  spellings: Readonly<Record<string, NoInfer<T>>> = {},
): FieldType<T> {
  const known = new Map<string, T>(Object.entries(spellings));
  for (const value of values) known.set(String(value).toLowerCase(), value);
  return {
    hint: values.join('|'),
    choices: values,
    parse(given) {
      const value =
        known.get(given.toLowerCase()) ?? known.get(given.padStart(2, '0')) ?? known.get(given.replace(/\.0+$/, ''));
      if (value !== undefined) return value;
      const words = values.map(String).filter((one) => /[a-z]{2}/i.test(one));
      throw new Unreadable(`is not one of ${values.join(', ')}.${didYouMean(nearest(given, words))}`);
    },
  };
}

/** A choice of letters, each of which is shown by what it means. */
export function namedChoice<T extends string>(
  meanings: Readonly<Record<T, string>>,
  spellings?: Readonly<Record<string, NoInfer<T>>>,
): FieldType<T> {
  return { ...choice(Object.keys(meanings) as T[], spellings), show: (value) => meanings[value] };
}

/** A choice of codes, each of which is shown with what it means: `M (Medicare only)`. */
export function explained<T extends string | number>(
  type: FieldType<T>,
  meanings: Readonly<Record<T, string>>,
): FieldType<T> {
  return { ...type, show: (value) => `${value} (${meanings[value]})` };
}

export function choicesInWords(meanings: Readonly<Record<string, string>>): string {
  return Object.entries(meanings)
    .map((pair) => pair.join(' '))
    .join(', ');
}

export const yesNo: FieldType<boolean> = {
  hint: 'Y|N',
  show: (value) => (value ? 'Y' : 'N'),
  parse(given) {
    if (/^(y|yes|true)$/i.test(given)) return true;
    if (/^(n|no|false)$/i.test(given)) return false;
    throw new Unreadable('is not Y or N.');
  },
};

export function listOf<T>(type: FieldType<T>): FieldType<readonly T[]> {
  return {
    hint: `${type.hint},...`,
    each: type,
    parse(given) {
      const items = given.split(/[\s,]+/).filter(Boolean);
      if (items.length === 0) throw new Unreadable(`lists nothing. Give ${type.hint}, or leave it blank.`);
      return items.map((item) => type.parse(item));
    },
  };
}

/** Reads `1234.5`, `$1,234.50`, `-12`, `12.00-` and `(12.00)`. A comma only ever separates thousands. */
function number(given: string, places: number, most: number, signed = false): Exact {
  const bare = given
    .replace('−', '-')
    // A spreadsheet's accounting format puts the dollar sign first, and shows zero as a dash.
    .replace(/^\$\s*-$/, '0')
    .replace(/^(?:\$\s*)?\((.*)\)$/, '-$1')
    .replace(/^([^-+]*\.\d+)\s*-$/, '-$1')
    .replace(/^([-+]?)\s*\$\s*/, '$1')
    .replace(/^\+/, '');
  if (!/^-?((\d+|[1-9]\d{0,2}(,\d{3})+)(\.\d*)?|\.\d+)$/.test(bare)) {
    throw new Unreadable('is not a number. Write it like 1234.50, with a point before the decimals.');
  }
  const value = exact(bare.replaceAll(',', ''));
  if (value.decimalPlaces() > places) {
    throw new Unreadable(places === 0 ? 'is not a whole number.' : `has more than ${places} decimals. Round it.`);
  }
  if (!signed && value.lessThan(0)) throw new Unreadable('is below zero. Give zero or more.');
  if (value.abs().greaterThan(most)) throw new Unreadable(`is above ${most.toLocaleString('en-US')}. Check it.`);
  return value.plus(0);
}

export function wholeNumber(least: number, most: number): FieldType<number> {
  return {
    hint: 'number',
    range: [least, most],
    parse(given) {
      const value = number(given, 0, most).toNumber();
      if (value < least) throw new Unreadable(`is below ${least}. Give ${least} to ${most}.`);
      return value;
    },
  };
}

export function decimal(places: number, most: number): FieldType<DecimalText> {
  return { hint: 'number', parse: (given) => number(given, places, most).toString() };
}

/** For a number that something is divided by. */
export function positive(places: number, most: number): FieldType<DecimalText> {
  return {
    hint: 'number',
    parse(given) {
      const value = number(given, places, most);
      if (value.isZero()) throw new Unreadable('is zero. Give a number above zero.');
      return value.toString();
    },
  };
}

const MOST_DOLLARS = 99_999_999;

export const money: FieldType<Cents> = {
  hint: 'amount',
  show: printedMoney,
  parse: (given) => number(given, 2, MOST_DOLLARS).times(100).toNumber(),
};

export const signedMoney: FieldType<Cents> = {
  hint: 'amount',
  show: printedMoney,
  parse: (given) => number(given, 2, MOST_DOLLARS, true).times(100).toNumber(),
};

export const units: FieldType<Thousandths> = {
  hint: 'units',
  show: plainUnits,
  parse: (given) => number(given, 3, 9999).times(1000).toNumber(),
};

/** A share out of 100, with or without its sign. Read as a fraction: 35 is 0.35. */
export const percent: FieldType<DecimalText> = {
  hint: 'percent',
  show: printedPercent,
  parse: (given) => number(given.replace(/\s*%$/, ''), 6, 100).dividedBy(100).toString(),
};

/** A rate needs its percent sign, because a bare 0.25 may mean 0.25% or 25%. */
export const rate: FieldType<DecimalText> = {
  hint: 'rate with %',
  show: printedPercent,
  parse(given) {
    const fraction = percent.parse(given);
    if (!given.endsWith('%') && fraction !== '0') {
      throw new Unreadable('could be a percent or a fraction. Write it as text with a percent sign, like 0.25%.');
    }
    return fraction;
  },
};

export const commitNumber = wholeNumber(1, 9_999_999);
export const year = wholeNumber(1990, 2199);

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

export const accountCode: FieldType<AccountCode> = {
  hint: 'account code',
  show: printedAccount,
  parse(given) {
    const bare = given.replace(/[-. ]/g, '').toUpperCase();
    if (!/^\d{9}[A-Z\d]{2}\d{6}[A-Z\d]{3}$/.test(bare)) {
      throw new Unreadable('is not an account code of 20 digits. Write it like 199-11-6119.00-001-611000.');
    }
    return bare;
  },
};

export const routingNumber: FieldType<string> = {
  hint: '9 digits',
  parse(given) {
    const routing = digits(9).parse(given);
    const weighted = [3, 7, 1, 3, 7, 1, 3, 7, 1].reduce((sum, weight, at) => sum + weight * Number(routing[at]), 0);
    if (weighted === 0 || weighted % 10 !== 0) {
      throw new Unreadable("fails the routing number's check digit. Compare it with a check or the bank's letter.");
    }
    return routing;
  },
};

export const bankAccountNumber: FieldType<string> = {
  hint: 'up to 17 digits',
  secret: true,
  parse(given) {
    const bare = given.replaceAll(' ', '').toUpperCase();
    if (!/^[A-Z\d-]{1,17}$/.test(bare)) {
      throw new Unreadable('is not a bank account number of up to 17 digits. In a spreadsheet, format it as text.');
    }
    return bare;
  },
};

export const ssn: FieldType<string> = {
  hint: '9 digits',
  secret: true,
  parse(given) {
    const bare = given.replace(/[- ]/g, '');
    if (!/^\d{9}$/.test(bare)) throw new Unreadable('is not an SSN of nine digits. Check for a dropped leading zero.');
    return bare;
  },
};

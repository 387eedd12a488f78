import { type FieldType, Unreadable } from '../fields';
import {
  type Cents,
  type DecimalText,
  type Exact,
  exact,
  plainUnits,
  printedMoney,
  printedPercent,
  type Thousandths,
} from '../money';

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

export const signedUnits: FieldType<Thousandths> = {
  ...units,
  parse: (given) => number(given, 3, 9999, true).times(1000).toNumber(),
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

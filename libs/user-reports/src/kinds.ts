import { exact, type Field, type FieldType, negate, readField, shown, typed, types } from '@pecan/kernel';
import { cellText } from '@pecan/records';
import type { Cell, ColumnType } from '@pecan/reporting';
import { plainLetters } from '@pecan/staff';

/** What a value is compared and sorted by. A number and a text are never equal, and neither is below the other. */
export type Rank = number | string;

/** How the values of a column are shown, typed into a filter, and compared. None of these is given a blank. */
export interface Kind {
  readonly type: ColumnType;
  readonly input: FieldType<unknown>;
  cell(value: unknown): Cell;
  rank(value: unknown): Rank;
  /** A code with its meaning, for the title of a group. */
  meaning?(value: unknown): string;
}

const MOST = 999_999_999;

function signed(hint: string, places: number): FieldType<number> {
  const size = types.decimal(places, MOST);
  return {
    hint,
    parse(given) {
      const scaled = exact(size.parse(given.replace(/^-/, '')))
        .times(10 ** places)
        .toNumber();
      return given.startsWith('-') ? negate(scaled) : scaled;
    },
  };
}

function kind(type: ColumnType, input: FieldType<unknown>, rank = (value: unknown) => value as Rank): Kind {
  return { type, input, rank, cell: (value) => value as Cell };
}

const letters = (value: unknown): string => plainLetters(String(value));

/** The kinds of a report's columns. A filter may name any figure, also one that no record could hold. */
export const KINDS: Readonly<Record<ColumnType, Kind>> = {
  text: kind('text', types.text(200), letters),
  // A report does not say how wide its codes are, so 3 must find 000003.
  code: kind('code', types.text(200), (value) => (/^\d{1,15}$/.test(String(value)) ? Number(value) : letters(value))),
  date: kind('date', types.date),
  account: kind('account', types.accountCode),
  count: kind('count', signed('number', 0)),
  money: kind('money', types.signedMoney),
  units: kind('units', signed('units', 3)),
};

/** Cents, or as with a deduction a share of pay, which is shown as a percent and is in no total. */
function amountOrShare(field: Field<unknown>): Kind {
  return {
    ...kind('money', field.type, (value) =>
      typeof value === 'number' ? value : exact((value as { share: string }).share).toFixed(8),
    ),
    cell: (value) => (typeof value === 'number' ? value : shown(field, value)),
  };
}

/** Days and daily rates fit a report's thousandths exactly. A finer number stays as it was typed, and is not added. */
function decimalKind(field: Field<unknown>): Kind {
  const asTyped = kind('code', types.decimal(6, MOST), Number);
  if ('value' in readField(field, '0.0001')) return asTyped;
  return { ...asTyped, type: 'units', cell: (value) => exact(String(value)).times(1000).toNumber() };
}

/** The kind of a table's column, from how its values are typed. */
export function kindOf(field: Field<unknown>): Kind {
  const { type } = field;
  const text = (value: unknown): string => typed(field, value);
  if (type.secret) return { ...KINDS.text, cell: (value) => cellText(field, value) };
  // A year or a check number takes no thousands separator.
  if (type.range) return type.range[1] <= 1000 ? KINDS.count : { ...KINDS.count, type: 'code', cell: text };
  switch (type.hint) {
    case types.money.hint:
      return KINDS.money;
    case 'amount or percent':
      return amountOrShare(field);
    case types.units.hint:
      return KINDS.units;
    case types.date.hint:
      return KINDS.date;
    case types.accountCode.hint:
      return KINDS.account;
    case 'number':
      return decimalKind(field);
    case types.percent.hint:
    case types.rate.hint:
      return { ...kind('code', type, Number), cell: text };
    default:
      return {
        ...kind(type.longest ? 'text' : 'code', type, (value) =>
          typeof value === 'number' ? value : letters(text(value)),
        ),
        cell: text,
        meaning: (value) => shown(field, value),
      };
  }
}

export function isAddable({ type }: Kind): boolean {
  return type === 'money' || type === 'units' || type === 'count';
}

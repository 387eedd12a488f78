import { plainMoney, plainUnits, printedAccount, printedDate, printedMoney } from '@pecan/kernel';
import type { Cell, ColumnType } from '../sheet';

export function isNumeric(type: ColumnType): boolean {
  return type === 'money' || type === 'units' || type === 'count';
}

export function isIsoDate(text: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(text);
}

/** Text for one line. Control characters and direction overrides could rewrite a terminal or reorder a row. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]+/gu, ' ').normalize();
}

/** A cell for programs: `-1234.50`, `2025-09-25`. A value that does not fit its column's type is left as it is. */
export function plainCell(cell: Cell, type: ColumnType): string {
  if (cell === undefined) return '';
  if (typeof cell === 'string') return type === 'account' && /^\w{20}$/.test(cell) ? printedAccount(cell) : cell;
  if (type === 'money') return plainMoney(cell);
  return type === 'units' ? plainUnits(cell) : String(cell);
}

/** A cell for people: `-1,234.50`, `09-25-2025`. */
export function printedCell(cell: Cell, type: ColumnType): string {
  if (typeof cell === 'number') {
    if (type === 'money') return printedMoney(cell);
    return type === 'count' ? cell.toLocaleString('en-US') : plainCell(cell, type);
  }
  if (cell !== undefined && type === 'date' && isIsoDate(cell)) return printedDate(cell);
  return oneLine(plainCell(cell, type));
}

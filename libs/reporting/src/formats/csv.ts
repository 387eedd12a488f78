import { stringify } from 'csv-stringify/sync';
import type { Sheet } from '../sheet';
import { plainCell } from './cells';

export function toCsv({ columns, rows }: Sheet): string {
  const header = columns.map((column) => inert(column.name));
  const data = rows.map((row) => columns.map((column, index) => inert(plainCell(row.cells[index], column.type))));
  return stringify([header, ...data], { quoted_match: /\r/ });
}

/** A spreadsheet runs a cell that starts like a formula, unless an apostrophe leads. A negative number is harmless. */
function inert(text: string): string {
  return /^(\s*[=+\-@]|[\t\r])/.test(text) && !/^-\d+(\.\d+)?$/.test(text) ? `'${text}` : text;
}

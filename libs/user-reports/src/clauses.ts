import { by, quoted, Unreadable } from '@pecan/kernel';
import { type Comparison, COMPARISONS } from './comparisons';
import { lookUp } from './names';
import { columnNamed, type Source } from './source';

/** One filter as it is written: `Pay Type`, `one of`, and `1, 2` with any quotation marks still on. */
export interface Clause {
  readonly column: string;
  readonly comparison: Comparison;
  readonly value: string;
}

/** Splits at a mark that is outside quotation marks. */
export function split(text: string, mark: ',' | ';'): string[] {
  if (text.split('"').length % 2 === 0)
    throw new Unreadable('A quotation mark is not closed. Close it, and write "" for one inside a value.');
  const pieces = text.match(mark === ',' ? /(?:"[^"]*"|[^",])+/g : /(?:"[^"]*"|[^";])+/g) ?? [];
  return pieces.map((piece) => piece.trim()).filter(Boolean);
}

export function unquoted(value: string): string {
  return /^"([^"]|"")*"$/.test(value) ? value.slice(1, -1).replaceAll('""', '"') : value;
}

/** A value written so that nothing in it is taken for a part of the filter. */
export function inQuotes(value: string): string {
  return /[";=<>]|^(!|(blank|one of|contains|starts with)\b)/i.test(value) ? `"${value.replaceAll('"', '""')}"` : value;
}

const SPELLINGS = COMPARISONS.flatMap((comparison) =>
  [comparison.name, ...(comparison.spellings ?? [])].map((spelling) => ({
    comparison,
    pattern: new RegExp(/\w/.test(spelling) ? `(?<= )${spelling}(?= |$)` : spelling, 'gi'),
  })),
);

/** Each way to read the text, the earliest comparison first, and there the longest. */
function readingsOf(text: string): Clause[] {
  return SPELLINGS.flatMap(({ comparison, pattern }) =>
    [...text.matchAll(pattern)].map(({ index, 0: { length } }) => ({ comparison, index, length })),
  )
    .sort(
      by(
        ({ index }) => index,
        ({ length }) => -length,
      ),
    )
    .map(({ comparison, index, length }) => ({
      column: text.slice(0, index).trim(),
      comparison,
      value: text.slice(index + length).trim(),
    }));
}

// A column's own name may hold a word like "not", so the reading that counts is the first to name a column.
export function clauseOf(text: string, source: Source): Clause {
  const readings = readingsOf(text);
  const reading = readings.find(({ column }) => lookUp(column, source.columns)) ?? readings[0];
  if (reading) return { ...reading, column: columnNamed(reading.column, source).name };
  const names = COMPARISONS.map(({ name }) => name).join(', ');
  throw new Unreadable(`${quoted(text)} has no comparison that Pecan knows. After the column, write one of: ${names}.`);
}

/** `Annual Salary desc` */
export function sortKeyOf(text: string): { column: string; isDescending: boolean } {
  const [, column = text, way = ''] = /^(.+) (asc|desc)(?:ending)?$/i.exec(text) ?? [];
  return { column, isDescending: way.toLowerCase() === 'desc' };
}

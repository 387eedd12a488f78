import { type Exact, exact } from '@pecan/kernel';
import { UnreadableFile } from './grid';

const MOST_COLUMNS = 256;
const MOST_CELLS = 25_000_000;
const BUILT_IN_FORMATS: Readonly<Record<string, string>> = { 9: '0%', 10: '0.00%' };
const CELL = /<((?:\w+:)?)c( [^<>]*[^<>/])>((?:(?!<\1c ).)*?)<\/\1c>/gs;
const EMPTY_CELL = /<(?:\w+:)?(?:c|dimension) [^<>]*\/>/g;
const EMPTY_ROW = /<(?:\w+:)?row\b[^<>]*(?:\/>|><\/(?:\w+:)?row>)/g;

const attribute = (tag: string, name: string): string | undefined => tag.split(` ${name}="`, 2)[1]?.split('"', 1)[0];

/** A spreadsheet shows fifteen digits. What lies beyond them is the noise of its floating point. */
export const shownNumber = (stored: string): Exact => exact(stored).toSignificantDigits(15);

/** The number format of each cell style. */
export function numberFormats(styles: string): (string | undefined)[] {
  const own = [...styles.matchAll(/<(?:\w+:)?numFmt [^<>]*>/g)];
  const codes = new Map(own.map(([tag]) => [attribute(tag, 'numFmtId'), attribute(tag, 'formatCode')]));
  const cellStyles = styles.split(/<\/?(?:\w+:)?cellXfs\b/)[1] ?? '';
  return [...cellStyles.matchAll(/<(?:\w+:)?xf\b[^<>]*>/g)].map(([tag]) => {
    const id = attribute(tag, 'numFmtId') ?? '';
    return codes.get(id) ?? BUILT_IN_FORMATS[id];
  });
}

/** A number as its format shows it, where that changes what it says: 0.05 as `5%`, and 123 as `000123`. */
function asFormatted(stored: string, format = ''): string | undefined {
  if (/^[#,0.]+ ?%/.test(format)) return `${shownNumber(stored).times(100).toString()}%`;
  const isPadded = /^0[-0\\]+$/.test(format) && /^\d{1,15}$/.test(stored);
  return isPadded ? stored.padStart(format.replace(/[^0]/g, '').length, '0') : undefined;
}

/** The last row that holds anything, found without reading the others. */
export function lastRowOf(xml: string): number {
  const end = Math.max(xml.lastIndexOf('</c>'), xml.lastIndexOf(':c>'));
  const start = Math.max(xml.lastIndexOf('<row', end), xml.lastIndexOf(':row ', end));
  if (end < 0) return 0;
  return Number(attribute(xml.slice(start, xml.indexOf('>', start)), 'r') ?? xml.split(/<\/(?:\w+:)?row>/).length - 1);
}

const columnNumber = (letters: string): number => Buffer.from(letters).reduce((sum, code) => sum * 26 + code - 64, 0);

/**
 * A sheet made fit for the reader, which knows no number formats, fills in every cell up to the farthest, and gives a
 * blank for an error or a formula with no saved result. Such a blank would clear a value.
 */
export function preparedSheet(xml: string, sheet: string, formats: readonly (string | undefined)[]): string {
  const rows = lastRowOf(xml);
  const mostColumns = Math.min(MOST_COLUMNS, MOST_CELLS / rows);
  const isNumbered = / r="[A-Z]/.test(xml);
  const filled = isNumbered ? xml.replace(EMPTY_CELL, '').replace(EMPTY_ROW, '') : xml;
  return filled.replace(CELL, (cell, prefix: string, attributes: string, content: string) => {
    const [, column = '', row = ''] = / r="([A-Z]+)(\d+)"/.exec(attributes) ?? [];
    const refuse = (cause: string): never => {
      throw new UnreadableFile(`Cell ${column}${row} of sheet ${sheet} ${cause}`, Number(row));
    };
    if (columnNumber(column) > mostColumns || Number(row) > rows) refuse('lies far outside the table. Delete it.');
    const type = attribute(attributes, 't') ?? 'n';
    const stored = /<(?:\w+:)?v>([^<]+)/.exec(content)?.[1];
    const isWorked = !/[<:]f[ >/]/.test(content) || stored || (type === 'str' && /[<:]v[ >/]/.test(content));
    if (!isWorked || type === 'e')
      refuse('holds an error, or a formula with no saved result. Mend it in a spreadsheet and save again.');
    const shown = type === 'n' && stored && asFormatted(stored, formats[Number(attribute(attributes, 's') ?? 0)]);
    return shown ? `<${prefix}c r="${column}${row}" t="str"><${prefix}v>${shown}</${prefix}v></${prefix}c>` : cell;
  });
}

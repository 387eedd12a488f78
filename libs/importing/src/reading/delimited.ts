import { CsvError, parse } from 'csv-parse/sync';
import { filledRows, type GridRow, UnreadableFile } from './grid';
import { LINE_END } from './text';

const SEPARATORS = [',', '\t', ';', '|'];
const SEPARATOR_LINE = /^"?sep=([^"\r\n])"?[,;\t]*(?=[\r\n])/i;

/** The one that is on the most lines, since amounts and names may hold more commas than a row has tabs. */
function separatorOf(text: string): string {
  const opening = text.slice(0, 4000).replace(/"[^"]*"/g, '');
  const lines = opening.split(LINE_END);
  const score = (separator: string): number =>
    lines.filter((line) => line.includes(separator)).length + opening.split(separator).length / 5000;
  return SEPARATORS.reduce((best, separator) => (score(separator) > score(best) ? separator : best));
}

export function delimitedRows(text: string): GridRow[] {
  const delimiter = SEPARATOR_LINE.exec(text)?.[1] ?? separatorOf(text);
  try {
    return filledRows(
      parse(text.replace(SEPARATOR_LINE, ''), {
        delimiter,
        ltrim: delimiter.trim() !== '',
        record_delimiter: ['\r\n', '\n', '\r'],
        relax_column_count: true,
        relax_quotes: true,
      }),
    );
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new UnreadableFile('A quotation mark is never closed. Close it or take it out.', Number(error.records) + 1);
  }
}

/** Each line whole, with its leading spaces, for a layout of fixed width. */
export function wholeLines(text: string): GridRow[] {
  return text
    .split(LINE_END)
    .map((line, index) => ({ number: index + 1, cells: [line.trimEnd()] }))
    .filter(({ cells }) => cells[0]);
}

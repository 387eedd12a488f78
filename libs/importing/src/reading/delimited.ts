import { CsvError, parse } from 'csv-parse/sync';
import { filledRows, type GridRow, UnreadableFile } from './grid';

const SEPARATORS = [',', '\t', ';', '|'];
// What Windows-1252 puts at 0x80 to 0x9F. Some releases of Node decode these bytes as Latin-1 instead.
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ';

function markedEncoding([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}

/** `guessed` is set when the file is not Unicode, and so was taken for what Excel saves in the United States. */
export function decode(bytes: Uint8Array): { text: string; guessed: boolean } {
  const encoding = markedEncoding(bytes);
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes), guessed: false };
  } catch {
    if (encoding !== 'utf-8') throw new UnreadableFile('Its text is damaged. Save it again as CSV UTF-8.');
    const text = Buffer.from(bytes)
      .toString('latin1')
      .replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252.charAt(character.charCodeAt(0) - 0x80));
    return { text, guessed: true };
  }
}

function separatorOf(text: string): string {
  const opening = text.slice(0, 4000).replace(/"[^"]*"/g, '');
  const count = (separator: string): number => opening.split(separator).length;
  return SEPARATORS.reduce((best, separator) => (count(separator) > count(best) ? separator : best));
}

export function delimitedRows(text: string): GridRow[] {
  if (text.includes('\0')) throw new UnreadableFile('This is not a text file. Save it as CSV or XLSX.');
  try {
    return filledRows(
      parse(text, {
        delimiter: /^sep=(.)[\r\n]/.exec(text)?.[1] ?? separatorOf(text),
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

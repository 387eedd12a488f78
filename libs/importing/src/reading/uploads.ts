import { warning } from '@pecan/kernel';
import type { Upload } from '@pecan/ledger';
import type { Findings } from '../findings';
import { decode, delimitedRows } from './delimited';
import { type Grid, UnreadableFile } from './grid';

export const MOST_FILE_BYTES = 50 * 1024 * 1024;

/** Refused by size alone, so that a caller need not read the file to find out. */
export const TOO_LARGE = 'The file is larger than 50 MB. Split it, and import the parts.';

const startsWith = (bytes: Uint8Array, hex: string): boolean =>
  Buffer.from(bytes.subarray(0, 4)).toString('hex') === hex;

export function stemOf(fileName: string): string {
  return fileName.replace(/^.*[/\\]/, '').replace(/\.[^.]*$/, '');
}

/** The one place where users' bytes become text. */
export async function gridsOf({ name, bytes }: Upload, findings: Findings): Promise<Grid[]> {
  if (bytes.length > MOST_FILE_BYTES) throw new UnreadableFile(TOO_LARGE);
  if (startsWith(bytes, 'd0cf11e0')) {
    throw new UnreadableFile('This is an old or a locked Excel file. Save it as XLSX, with no password, or as CSV.');
  }
  if (startsWith(bytes, '504b0304')) {
    const { workbookGrids } = await import('./workbook.js');
    return workbookGrids(name, stemOf(name), bytes);
  }
  const { text, guessed } = decode(bytes);
  if (guessed) {
    const message = `${name} is not UTF-8, and was read as Windows-1252. Check the accents in its names.`;
    findings.notices.push(warning('ENCODING_ASSUMED', message));
  }
  return [{ source: name, names: [stemOf(name)], rows: delimitedRows(text) }];
}

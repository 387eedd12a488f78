import { warning } from '@pecan/kernel';
import type { Upload } from '@pecan/ledger';
import type { Findings } from '../findings';
import { delimitedRows } from './delimited';
import { type Grid, type GridRow, stemOf, UnreadableFile } from './grid';
import { Allowance } from './limits';
import { decode, measured } from './text';

/** A file made from what was typed into a form or a command. */
export interface TypedUpload extends Upload {
  readonly isTyped: true;
}

const startsWith = (bytes: Uint8Array, hex: string): boolean =>
  Buffer.from(bytes.subarray(0, 4)).toString('hex') === hex;

/** The one place where users' bytes become text. A file that cannot be read is a finding, and is named in `unread`. */
export async function readUploads(
  files: readonly Upload[],
  findings: Findings,
  rowsIn: (text: string) => GridRow[] = delimitedRows,
): Promise<{ grids: Grid[]; unread: string[] }> {
  const allowance = new Allowance();
  const grids: Grid[] = [];
  const unread: string[] = [];

  const readText = (file: Upload): void => {
    const { name } = file;
    const { text, guessed } = decode(file.bytes);
    if (guessed) {
      const message = `${name} is not UTF-8, and was read as Windows-1252. Check the accents in its names.`;
      findings.notices.push(warning('ENCODING_ASSUMED', message));
    }
    const isTyped = 'isTyped' in file;
    grids.push({
      source: name,
      names: [stemOf(name)],
      isTyped,
      rows: rowsIn(isTyped ? text : measured(name, text, allowance)),
    });
  };
  const readAny = async (file: Upload): Promise<void> => {
    if (startsWith(file.bytes, 'd0cf11e0'))
      throw new UnreadableFile('This is an old or a locked Excel file. Save it as XLSX, with no password, or as CSV.');
    if (!startsWith(file.bytes, '504b0304')) {
      readText(file);
      return;
    }
    const inside = await (await import('./workbook')).unpacked(file, allowance);
    grids.push(...inside.grids);
    for (const { name, bytes } of inside.files) allowance.takeFile(name, bytes.length);
    for (const one of inside.files) await attempt(one, readText);
  };
  const attempt = async (file: Upload, read: (file: Upload) => Promise<void> | void): Promise<void> => {
    try {
      await read(file);
    } catch (error) {
      if (!(error instanceof UnreadableFile)) throw error;
      findings.refuse({ source: file.name, row: error.row }, error.message);
      unread.push(file.name);
    }
  };

  for (const { name, bytes } of files) allowance.takeFile(name, bytes.length);
  for (const file of files) await attempt(file, readAny);
  return { grids, unread };
}

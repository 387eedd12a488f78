import { type Problem, Refusal } from '@pecan/kernel';

const MEGABYTE = 1024 * 1024;
/** These are for all the files of one import together. */
export const MOST_FILE_BYTES = 50 * MEGABYTE;
const MOST_ROWS = 500_000;
export const MOST_FILES = 200;
const MOST_UNPACKED_BYTES = 300 * MEGABYTE;

function tooMuch(place: string, limit: string): Refusal {
  const problem: Problem = { place, message: `One import takes at most ${limit}. Split it, and import the parts.` };
  return new Refusal('IMPORT_REFUSED', 'Nothing was imported.', [problem]);
}

/** What one import may still take. Each thing is counted before it is read, and too much ends the import at once. */
export class Allowance {
  private files = 0;
  private bytes = 0;
  private unpacked = 0;
  private rows = 0;

  takeFile(name: string, bytes: number): void {
    if (++this.files > MOST_FILES) throw tooMuch(name, `${MOST_FILES} files`);
    if ((this.bytes += bytes) > MOST_FILE_BYTES) throw tooMuch(name, `${MOST_FILE_BYTES / MEGABYTE} MB`);
  }

  takeUnpacked(name: string, bytes: number): void {
    if ((this.unpacked += bytes) > MOST_UNPACKED_BYTES)
      throw tooMuch(name, `${MOST_UNPACKED_BYTES / MEGABYTE} MB once its workbooks are unpacked`);
  }

  takeRows(name: string, rows: number): void {
    if ((this.rows += rows) > MOST_ROWS) throw tooMuch(name, `${MOST_ROWS.toLocaleString('en-US')} rows`);
  }
}

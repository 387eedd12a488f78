import { plusDays } from '@pecan/kernel';

/** A spreadsheet runs a cell that starts like a formula, unless an apostrophe leads. A negative number is harmless. */
export function guarded(text: string): string {
  return /^'*[=+\-@]/.test(text) && !/^-[\d,]+(\.\d+)?$/.test(text) ? `'${text}` : text;
}

/** Without what was put there to make a spreadsheet take it as text: `'=1+1`, `="000123"`. */
export function unguarded(text: string): string {
  return /^'+[=+\-@]/.test(text) ? text.slice(1) : text.replace(/^="([^"]*)"$/, '$1');
}

/** What a cell may have held before a spreadsheet changed it. */
export interface Mending {
  readonly text: string;
  /** What was assumed, if it could have been something else. */
  readonly assumed?: string;
}

// A year from 35 to 49 could be that of a birth or of an expiry.
const centuryOf = (year: number): string | undefined => (year < 35 ? '20' : year >= 50 ? '19' : undefined);
const SHORT_YEAR = /^((?:\d\d?[-/]\d\d?|\d\d?[- ][a-z]{3,9}|[a-z]{3,9}\.? \d\d?,?)[-/ ]|\d\d?\.\d\d?\.)(\d\d)( .+)?$/i;
const DAY_ZERO = '1899-12-30';
const SERIALS = { from1940: 14_611, to2099: 73_050 };

function withCentury(text: string): Mending[] {
  const [, start, year = '', time = ''] = SHORT_YEAR.exec(text) ?? [];
  const century = start && centuryOf(Number(year));
  const assumed = 'A year of two digits was taken to lie between 1950 and 2034';
  return century ? [{ text: `${start}${century}${year}${time}`, assumed }] : [];
}

function ofDigits(digits: string): Mending[] {
  const isSerial = digits.length === 5 && Number(digits) >= SERIALS.from1940 && Number(digits) <= SERIALS.to2099;
  const assumed = 'A number was taken for a day as Excel counts them';
  return [
    ...['0', '00'].map((zeros) => ({ text: zeros + digits, assumed: 'Leading zeros were put back' })),
    ...(isSerial ? [{ text: plusDays(DAY_ZERO, Number(digits)), assumed }] : []),
  ];
}

/** For a cell that cannot be read as it stands, likeliest first. Its column's type decides which of them fits. */
export function mendings(cell: string): Mending[] {
  const plain = cell.normalize('NFKC').replace(/^'/, '');
  // Not 1.000, which is a thousand in some countries.
  const digits = /^(\d+|[1-9]\d{0,2}(?:,\d{3})+)(?:\.00?)?$/.exec(plain)?.[1]?.replaceAll(',', '');
  return [{ text: plain }, ...(digits ? [{ text: digits }, ...ofDigits(digits)] : withCentury(plain))];
}

/** Why a cell is past mending, where a spreadsheet or a foreign habit is the cause. */
export function damageTo(cell: string): string | undefined {
  if (/^-?\d(\.\d+)?E[+-]\d+$/i.test(cell))
    return 'is in scientific notation, and may have lost digits. Format the column as text, and enter it again.';
  if (/^#+$|^#[A-Z/\d]+[!?]$|^#N\/A$/.test(cell)) return "is a spreadsheet's error. Mend it there, and save again.";
  if (/^(1[3-9]|2\d|3[01])[-/.](0?[1-9]|1[0-2])[-/.](\d\d)?\d\d$/.test(cell))
    return "has the day before the month. Write all of the file's dates month first, like 09-25-2025.";
  if (/^\d\d?[-/.]\d\d?[-/.](3[5-9]|4\d)$/.test(cell))
    return 'could be in either century. Write the year in four digits.';
  return undefined;
}

import { type Field, present, quoted, readField, type Reading, types } from '@pecan/kernel';
import { OPTIONS, type Table } from '@pecan/records';
import { type Findings, type Place, warningAt } from './findings';
import { columnsOf } from './headings';
import { damageTo, mendings, unguarded } from './reading/spreadsheet-marks';

/** One row of a file, read into its types. */
export interface Row {
  /** By field. A column that the file lacks is absent, and so is a cell that could not be read. */
  readonly values: Readonly<Record<string, unknown>>;
  /** The fields whose cells could not be read. */
  readonly unread: readonly string[];
  /** For a bank account that a spreadsheet may have changed: what it would be, sealed, had it lost leading zeros. */
  readonly withZeros?: Readonly<Record<string, () => string[]>>;
  readonly headerPlace: Place;
  placeOf(field?: string): Place;
}

export interface Reader {
  readonly findings: Findings;
  seal(secret: string): string;
}

export interface Cell {
  readonly field: string;
  readonly text: string;
  readonly isTyped?: boolean;
  readonly isNumber?: boolean;
}

/** A secret as Pecan shows it. In a file it stands for the stored one. */
export const isMask = (value: unknown): boolean => typeof value === 'string' && /^\*{4}[\w-]{0,4}$/.test(value);

const LONGEST_ACCOUNT = 17;
const HELD_AS_NUMBER =
  'A spreadsheet holds it as a number, which keeps no leading zeros and only 15 digits. Format the column as text, and enter it again.';
const MAY_BE_ROUNDED = 'It ends in zeros after 15 digits, as it would if a spreadsheet had rounded it. Check it.';

/** A cell of a file: as it stands, or else as it was before a spreadsheet changed it. */
export function readMended<T>(column: Field<T>, cell: string, assume: (assumed: string) => void): Reading<T> {
  const text = unguarded(cell);
  const reading = readField(column, text);
  if ('value' in reading || text === '') return reading;
  for (const mending of mendings(text)) {
    const mended = readField(column, mending.text);
    if ('problem' in mended || mending.text === '') continue;
    if (mending.assumed) assume(mending.assumed);
    return mended;
  }
  const damage = damageTo(text);
  return damage ? { problem: `${column.type.secret ? 'The value' : quoted(text)} ${damage}` } : reading;
}

export function warnOfAssumption(findings: Findings, place: Place, assumed: string): void {
  findings.warnOnce(place, 'VALUE_ASSUMED', `${assumed}, here and in like cells below. Check them.`);
}

/** A bank account has no fixed length and no check digit, so what a spreadsheet took from it cannot be put back. */
function readAccount(
  column: Field<unknown>,
  { text, isNumber }: Cell,
  place: Place,
  findings: Findings,
): Reading<unknown> {
  if (isNumber || /^\d+(,\d{3})*\.0+$|^\d+(,\d{3})+$/.test(text)) return { problem: HELD_AS_NUMBER };
  if (/^[1-9]\d{14}0+$/.test(text)) findings.notices.push(warningAt(place, 'ACCOUNT_MAY_BE_ROUNDED', MAY_BE_ROUNDED));
  return readMended(column, text, () => undefined);
}

export function readCells(
  table: Table,
  cells: readonly Cell[],
  places: Pick<Row, 'headerPlace' | 'placeOf'>,
  reader: Reader,
): Row {
  const columns = columnsOf(table);
  const values: Record<string, unknown> = table.layout === 'options' ? { id: OPTIONS } : {};
  const unread: string[] = [];
  let withZeros: Row['withZeros'];
  for (const cell of cells) {
    const { field, text, isTyped } = cell;
    const column = present(columns[field], `the column ${field}`);
    // A blank is judged later: a row that removes a record needs only its key.
    if (text === '' || (column.type.secret && isMask(text))) {
      values[field] = text || column.fallback;
      continue;
    }
    const isAccount = column.type === types.bankAccountNumber;
    const reading = isTyped
      ? readField(column, text)
      : isAccount
        ? readAccount(column, cell, places.placeOf(field), reader.findings)
        : readMended(column, text, (assumed) => warnOfAssumption(reader.findings, places.placeOf(field), assumed));
    if ('problem' in reading) {
      reader.findings.refuse(places.placeOf(field), reading.problem);
      unread.push(field);
      continue;
    }
    const secret = column.type.secret && typeof reading.value === 'string' && reading.value;
    values[field] = secret ? reader.seal(secret) : reading.value;
    if (secret && isAccount && !isTyped) {
      const padded = (_: unknown, at: number): string => reader.seal('0'.repeat(at + 1) + secret);
      withZeros = { ...withZeros, [field]: () => Array.from({ length: LONGEST_ACCOUNT - secret.length }, padded) };
    }
  }
  return { values, unread, withZeros, ...places };
}

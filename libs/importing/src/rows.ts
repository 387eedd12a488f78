import { present, readField } from '@pecan/kernel';
import { OPTIONS, type Table } from '@pecan/records';
import type { Findings, Place } from './findings';
import { columnsOf, fieldNamed, unknownHeading } from './headings';
import { type Grid, type GridRow, plainName } from './reading/grid';

/** One row of a file, read into its types. */
export interface Row {
  /** By field. A column that the file lacks is absent, and so is a cell that could not be read. */
  readonly values: Readonly<Record<string, unknown>>;
  /** The fields whose cells could not be read. */
  readonly unread: readonly string[];
  readonly headerPlace: Place;
  placeOf(field?: string): Place;
}

export interface Reader {
  readonly findings: Findings;
  seal(secret: string): string;
}

interface Cell {
  readonly field: string;
  readonly text: string;
}

/** A secret as Pecan shows it. In a file it stands for the stored one. */
export const isMask = (value: unknown): boolean => typeof value === 'string' && /^\*{4}[\w-]{0,4}$/.test(value);

const ABOVE_HEADER = 'This row of data stands above the header. Move the header to the top.';

function readCells(table: Table, cells: readonly Cell[], places: Omit<Row, 'values' | 'unread'>, reader: Reader): Row {
  const columns = columnsOf(table);
  const values: Record<string, unknown> = table.layout === 'options' ? { id: OPTIONS } : {};
  const unread: string[] = [];
  for (const { field, text } of cells) {
    // A blank is judged later: a row that removes a record needs only its key.
    const column = present(columns[field], `the column ${field}`);
    if (column.type.secret && isMask(text)) {
      values[field] = text;
      continue;
    }
    const reading = text === '' ? { value: column.fallback } : readField(column, text);
    if ('problem' in reading) {
      reader.findings.refuse(places.placeOf(field), reading.problem);
      unread.push(field);
    } else {
      const secret = column.type.secret && typeof reading.value === 'string' && reading.value;
      values[field] = secret ? reader.seal(secret) : reading.value;
    }
  }
  return { values, unread, ...places };
}

/** The field that each heading names. */
function fieldsOf(table: Table, headings: readonly [string, Place][], findings: Findings): (string | undefined)[] {
  const seen = new Set<string>();
  return headings.map(([heading, place]) => {
    if (heading === '') return undefined;
    const field = fieldNamed(table, heading);
    if (field === undefined) findings.refuse(place, unknownHeading(table, heading));
    else if (seen.has(field)) findings.refuse(place, `${heading} is given twice. Keep one.`);
    else seen.add(field);
    return field;
  });
}

function hasStrayCell(row: GridRow, header: GridRow, source: string, findings: Findings): boolean {
  const at = row.cells.findIndex((cell, index) => cell !== '' && !header.cells[index]);
  if (at < 0) return false;
  const message = 'This cell has no heading. If a value holds a comma, put it in quotation marks.';
  findings.refuse({ source, row: row.number, column: String(at + 1) }, message);
  return true;
}

function tableRows(table: Table, { source, rows }: Grid, header: GridRow, reader: Reader): Row[] {
  const headerPlace = { source, row: header.number };
  const headings = header.cells.map((text, at): [string, Place] => [text, { ...headerPlace, column: String(at + 1) }]);
  const fields = fieldsOf(table, headings, reader.findings);
  const columns = columnsOf(table);
  // A title may stand above the header, but a row that reads as data was put there by a sort.
  for (const { number, cells } of rows.filter((row) => row.number < header.number)) {
    const key = fields.flatMap((field, at) =>
      field && table.key.includes(field) ? [readField(present(columns[field], field), cells[at])] : [],
    );
    const isData = key.length > 0 && key.every((reading) => 'value' in reading) && cells.filter(Boolean).length > 1;
    if (isData) reader.findings.refuse({ source, row: number }, ABOVE_HEADER);
  }
  const width = header.cells.findLastIndex(Boolean) + 1;
  return rows
    .filter((row) => row.number > header.number)
    .map((row) => {
      const placeOf = (field = ''): Place => ({ source, row: row.number, column: columns[field]?.label });
      if (row.cells.length < width) {
        const cause = `The row has ${row.cells.length} cells where the header has ${width}`;
        const place = { ...placeOf(), column: header.cells[row.cells.length] };
        reader.findings.refuse(place, `${cause}. Add what is missing; the file may have been cut short.`);
      }
      const shifted = hasStrayCell(row, header, source, reader.findings) || row.cells.length < width;
      const cells = fields.flatMap((field, at) => (field ? [{ field, text: row.cells[at] ?? '' }] : []));
      if (!shifted) return readCells(table, cells, { headerPlace, placeOf }, reader);
      // Its cells are out of place, so only the key is worth reading, to keep rows that name it from complaining.
      const key = readCells(
        table,
        cells.filter(({ field }) => table.key.includes(field)),
        { headerPlace, placeOf },
        reader,
      );
      return { ...key, unread: cells.map(({ field }) => field) };
    });
}

/** A file of Option and Value is one record, turned on its side. */
function optionRows(table: Table, { source, rows }: Grid, header: GridRow, reader: Reader): Row[] {
  const [nameAt = -1, valueAt = -1] = ['option', 'value'].map((name) => header.cells.map(plainName).indexOf(name));
  const headerPlace = { source, row: header.number };
  if (nameAt < 0 || valueAt < 0) {
    reader.findings.refuse(headerPlace, 'The header needs the two columns Option and Value.');
    return [{ values: {}, unread: ['id'], headerPlace, placeOf: () => headerPlace }];
  }
  const options = rows.filter((row) => row.number > header.number);
  for (const { number, cells } of rows.filter((row) => row.number < header.number)) {
    if (fieldNamed(table, cells[nameAt] ?? '')) reader.findings.refuse({ source, row: number }, ABOVE_HEADER);
  }
  for (const row of options) hasStrayCell(row, header, source, reader.findings);
  const names = options.map((row): [string, Place] => [
    row.cells[nameAt] || '(blank)',
    { source, row: row.number, column: 'Option' },
  ]);
  const fields = fieldsOf(table, names, reader.findings);
  const placeOf = (field?: string): Place => {
    const row = field && options[fields.indexOf(field)];
    return row ? { source, row: row.number, column: 'Value' } : { source };
  };
  const cells = fields.flatMap((field, at) => (field ? [{ field, text: options[at]?.cells[valueAt] ?? '' }] : []));
  return [readCells(table, cells, { headerPlace: { source }, placeOf }, reader)];
}

export function readRows(table: Table, grid: Grid, header: GridRow, reader: Reader): Row[] {
  return (table.layout === 'options' ? optionRows : tableRows)(table, grid, header, reader);
}

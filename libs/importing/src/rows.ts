import { counted, present, readField } from '@pecan/kernel';
import type { Table } from '@pecan/records';
import { type Cell, readCells, type Reader, type Row } from './cells';
import type { Entry } from './entries';
import type { Findings, Place } from './findings';
import { columnsOf, fieldNamed, unknownHeading } from './headings';
import type { Grid, GridRow } from './reading/grid';

/** What one column of a file is for. With no field it is passed over, and with no label it must be empty. */
export interface Slot {
  readonly label?: string;
  readonly field?: string;
}

/** A grid, once it is known what its columns are: from its headings, a saved mapping or a layout. */
export interface Arranged {
  readonly table: Table;
  readonly grid: Grid;
  readonly header?: GridRow;
  readonly slots: readonly Slot[];
  /** What stands in for a column that the file lacks, or for a blank. */
  readonly fixed?: Entry;
}

export const ABOVE_HEADER = 'This row of data stands above the header. Move the header to the top.';

/** The field that each heading names. */
export function fieldsOf(
  table: Table,
  headings: readonly [string, Place][],
  findings: Findings,
): (string | undefined)[] {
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

export function byHeadings(table: Table, grid: Grid, header: GridRow, findings: Findings): Arranged {
  const placeAt = (at: number): Place => ({ source: grid.source, row: header.number, column: String(at + 1) });
  const headings = header.cells.map((text, at): [string, Place] => [text, placeAt(at)]);
  const slots = fieldsOf(table, headings, findings).map((field, at) => ({
    field,
    label: field ? columnsOf(table)[field]?.label : header.cells[at],
  }));
  return { table, grid, header, slots };
}

export function hasStrayCell(row: GridRow, slots: readonly Slot[], source: string, findings: Findings): boolean {
  const at = row.cells.findIndex((cell, index) => cell !== '' && !slots[index]?.label);
  if (at < 0) return false;
  const message = 'This cell has no heading. If a value holds a comma, put it in quotation marks.';
  findings.refuse({ source, row: row.number, column: String(at + 1) }, message);
  return true;
}

/** Whether each key cell of the row can be read. With no key in the file, nothing says so. */
function hasKey({ table, slots }: Arranged, { cells }: GridRow): boolean {
  const key = slots.flatMap(({ field }, at) =>
    field && table.key.includes(field) ? [readField(present(table.columns[field], field), cells[at])] : [],
  );
  return key.length > 0 && key.every((reading) => 'value' in reading);
}

const FIGURE = /^[-($\s]*[\d,.]*[)%]?$/;

/** `Total,,5028.25`, or a subtotal like `000123 Total,,80`. */
function isTotals(arranged: Arranged, row: GridRow): boolean {
  if (arranged.grid.isTyped || !/\b(sub)?totals?\b/i.test(row.cells.find(Boolean) ?? '')) return false;
  return row.cells.filter(Boolean).every((cell, at) => at === 0 || FIGURE.test(cell)) && !hasKey(arranged, row);
}

function dataRows(arranged: Arranged, findings: Findings): GridRow[] {
  const { grid, header } = arranged;
  const headings = header?.cells.join('\n');
  return grid.rows.filter((row) => {
    const place = { source: grid.source, row: row.number };
    if (header && row.number < header.number) {
      // A title may stand above the header, but a row that reads as data was put there by a sort.
      if (hasKey(arranged, row) && row.cells.filter(Boolean).length > 1) findings.refuse(place, ABOVE_HEADER);
      return false;
    }
    // A printout repeats its header on each page.
    if (row === header || (!grid.isTyped && row.cells[0] === header?.cells[0] && row.cells.join('\n') === headings))
      return false;
    if (!isTotals(arranged, row)) return true;
    findings.warnOnce(place, 'TOTALS_PASSED_OVER', 'Rows of totals, like this one, are not imported.');
    return false;
  });
}

export function tableRows(arranged: Arranged, reader: Reader): Row[] {
  const { table, grid, header, slots, fixed = {} } = arranged;
  const { source, isTyped, isDrafted, hasLines: isLine } = grid;
  const headerPlace = { source, row: header?.number, isDrafted };
  const labels = new Map(slots.map(({ field, label }) => [field, label]));
  const columns = columnsOf(table);
  const lacking = Object.entries(fixed).flatMap(([field, text = '']) => (labels.has(field) ? [] : { field, text }));
  const width = slots.findLastIndex(({ label }) => label) + 1;
  return dataRows(arranged, reader.findings).map((row) => {
    const placeOf = (field = ''): Place => ({
      ...{ source, row: row.number, isLine, isDrafted, whose: row.whose },
      column: labels.get(field) ?? columns[field]?.label,
    });
    if (row.cells.length < width) {
      const cause = `The row has ${counted(row.cells.length, 'cell')} where ${header ? 'the header' : 'its mapping'} has ${width}`;
      const place = { ...placeOf(), column: slots[row.cells.length]?.label };
      reader.findings.refuse(place, `${cause}. Add what is missing; the file may have been cut short.`);
    }
    const shifted = hasStrayCell(row, slots, source, reader.findings) || row.cells.length < width;
    const cells: Cell[] = slots.flatMap(({ field }, at) =>
      field ? { field, text: row.cells[at] || (fixed[field] ?? ''), isTyped, isNumber: row.areNumbers?.[at] } : [],
    );
    cells.push(...lacking);
    if (!shifted) return readCells(table, cells, { headerPlace, placeOf }, reader);
    // Its cells are out of place, so only the key is worth reading, to keep rows that name it from complaining.
    const key = cells.filter(({ field }) => table.key.includes(field));
    return { ...readCells(table, key, { headerPlace, placeOf }, reader), unread: cells.map(({ field }) => field) };
  });
}

import type { Table } from '@pecan/records';
import { readCells, type Reader, type Row } from './cells';
import type { Place } from './findings';
import { fieldNamed } from './headings';
import { type Grid, type GridRow, plainName } from './reading/grid';
import { ABOVE_HEADER, fieldsOf, hasStrayCell } from './rows';

/** A file of Option and Value is one record, turned on its side. */
export function optionRows(table: Table, { source, rows, isTyped }: Grid, header: GridRow, reader: Reader): Row[] {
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
  const slots = header.cells.map((label) => ({ label }));
  for (const row of options) hasStrayCell(row, slots, source, reader.findings);
  const names = options.map((row): [string, Place] => [
    row.cells[nameAt] || '(blank)',
    { source, row: row.number, column: 'Option' },
  ]);
  const fields = fieldsOf(table, names, reader.findings);
  const placeOf = (field?: string): Place => {
    const row = field && options[fields.indexOf(field)];
    return row ? { source, row: row.number, column: 'Value' } : { source };
  };
  const cells = fields.flatMap((field, at) => {
    const row = options[at];
    return field ? { field, text: row?.cells[valueAt] ?? '', isTyped, isNumber: row?.areNumbers?.[valueAt] } : [];
  });
  // A template that nobody filled in must not set every option back to its default.
  const isUntouched = [0, Object.keys(table.columns).length].includes(cells.length) && !cells.some(({ text }) => text);
  return isUntouched && !isTyped ? [] : [readCells(table, cells, { headerPlace: { source }, placeOf }, reader)];
}

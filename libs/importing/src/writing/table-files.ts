import type { Table } from '@pecan/records';
import { stringify } from 'csv-stringify/sync';
import type { Entry } from '../entries';
import { OPTION_HEADINGS } from '../headings';
import { guarded } from '../reading/spreadsheet-marks';

export const TABLE_FORMATS = ['csv', 'xlsx'] as const;
export type TableFormat = (typeof TABLE_FORMATS)[number];

/** A table's rows as they would be typed. With none it is a template. */
export interface TableRows {
  readonly table: Table;
  readonly entries: readonly Entry[];
}

export interface TableFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

function cellsOf({ table, entries }: TableRows): string[][] {
  const columns = Object.entries(table.columns);
  return table.layout === 'options'
    ? [OPTION_HEADINGS, ...columns.map(([field, { label }]) => [label, entries[0]?.[field] ?? ''])]
    : [columns.map(([, { label }]) => label), ...entries.map((entry) => columns.map(([field]) => entry[field] ?? ''))];
}

export function csvFileOf(rows: TableRows): TableFile {
  const text = stringify(cellsOf(rows).map((cells) => cells.map(guarded)));
  // Excel takes a file with no byte order mark for Windows-1252, and would garble its accents.
  return { name: `${rows.table.name}.csv`, bytes: Buffer.from(/\P{ASCII}/u.test(text) ? `\uFEFF${text}` : text) };
}

/** One file that an import reads: a workbook, a CSV file, or for several tables a ZIP file of those. */
export async function tableFileOf(stem: string, tables: readonly TableRows[], format: TableFormat): Promise<TableFile> {
  if (format === 'xlsx') {
    const { workbookOf } = await import('./workbook');
    return { name: `${stem}.xlsx`, bytes: await workbookOf(tables.map((rows) => ({ ...rows, cells: cellsOf(rows) }))) };
  }
  const files = tables.map(csvFileOf);
  if (files[0] && files.length === 1) return files[0];
  const { zipSync } = await import('fflate');
  return { name: `${stem}.zip`, bytes: zipSync(Object.fromEntries(files.map(({ name, bytes }) => [name, bytes]))) };
}

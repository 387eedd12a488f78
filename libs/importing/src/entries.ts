import type { Upload } from '@pecan/ledger';
import type { Table } from '@pecan/records';
import { stringify } from 'csv-stringify/sync';
import { columnsOf } from './headings';

/** What was typed into a form, by field. */
export type Entry = Readonly<Record<string, string | undefined>>;

/** Typed rows as a file, so that they meet every rule that an import does. A field that no row has keeps its value. */
export function uploadOf(table: Table, entries: readonly Entry[]): Upload {
  const columns = Object.entries(columnsOf(table)).filter(([field]) => entries.some((row) => row[field] !== undefined));
  const rows =
    table.layout === 'options'
      ? [['Option', 'Value'], ...columns.map(([field, { label }]) => [label, entries[0]?.[field]])]
      : [columns.map(([, { label }]) => label), ...entries.map((row) => columns.map(([field]) => row[field]))];
  return { name: table.name, bytes: Buffer.from(stringify(rows, { quoted_string: true })) };
}

import type { Field, Problem } from '@pecan/kernel';
import type { Upload } from '@pecan/ledger';
import type { Table } from '@pecan/records';
import { stringify } from 'csv-stringify/sync';
import { columnsOf } from './headings';
import type { TypedUpload } from './reading/uploads';

/** What was typed into a form, by field. */
export type Entry = Readonly<Record<string, string | undefined>>;

function columnsIn(table: Table, entries: readonly Entry[]): [string, Field<unknown>][] {
  return Object.entries(columnsOf(table)).filter(([field]) => entries.some((row) => row[field] !== undefined));
}

/** Typed rows as a file, so that they meet every rule that an import does. A field that no row has keeps its value. */
export function uploadOf(table: Table, entries: readonly Entry[]): Upload {
  const columns = columnsIn(table, entries);
  const rows =
    table.layout === 'options'
      ? [['Option', 'Value'], ...columns.map(([field, { label }]) => [label, entries[0]?.[field]])]
      : [columns.map(([, { label }]) => label), ...entries.map((row) => columns.map(([field]) => row[field]))];
  const file: TypedUpload = {
    name: table.name,
    bytes: Buffer.from(stringify(rows, { quoted_string: true })),
    isTyped: true,
  };
  return file;
}

/** A problem with that file, at the field of the form: `Amount`, or in a group `Amount, row 2`. */
export function placedInForm(table: Table, entries: readonly Entry[], { place, message }: Problem): Problem {
  const { row, column } = /(, row (?<row>\d+))?(, column (?<column>.+))?$/.exec(place)?.groups ?? {};
  const at = Number(row) - 2;
  const label = table.layout === 'options' ? columnsIn(table, entries)[at]?.[1].label : column;
  const isOfRow = table.layout === 'group' && !table.key.some((field) => table.columns[field]?.label === label);
  return { place: label === undefined ? 'Record' : isOfRow ? `${label}, row ${at + 1}` : label, message };
}

import { distinct } from '@pecan/kernel';
import type { Given, Upload } from '@pecan/ledger';
import type { Table as RecordTable } from '@pecan/records';

/** A row of headings, and then the rows. No cell may hold a comma. */
export type Table = (string | number)[][];

/** An import row, by column heading. */
export type Cells = Readonly<Record<string, string | number | undefined>>;

/** Rows by the name of their table. */
export type Files = Readonly<Record<string, readonly Cells[]>>;

export function uploadsOf(tables: Readonly<Record<string, Table>>): Upload[] {
  return Object.entries(tables).map(([name, rows]) => ({
    name: `${name}.csv`,
    bytes: Buffer.from(rows.map((row) => row.join(',')).join('\n')),
  }));
}

/** A table's row as the inputs of a command that takes its columns. */
export function inputsOf(table: Pick<RecordTable, 'columns'>, row: Cells): Given {
  return Object.fromEntries(
    Object.entries(table.columns).flatMap(([name, { label }]) =>
      row[label] === undefined ? [] : [[name, row[label]]],
    ),
  );
}

/** One table for each name that has rows in any of the sets. */
export function tablesOf(sets: readonly Files[]): Record<string, Table> {
  const tables: Record<string, Table> = {};
  for (const name of distinct(sets.flatMap(Object.keys))) {
    const rows = sets.flatMap((set) => set[name] ?? []);
    const headings = distinct(rows.flatMap(Object.keys));
    if (rows.length > 0) tables[name] = [headings, ...rows.map((row) => headings.map((heading) => row[heading] ?? ''))];
  }
  return tables;
}

/** The same cells put on every row. */
export function withCells(files: Files, cells: Cells): Files {
  return Object.fromEntries(
    Object.entries(files).map(([name, rows]) => [name, rows.map((row) => ({ ...cells, ...row }))]),
  );
}

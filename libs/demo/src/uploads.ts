import { distinct } from '@pecan/kernel';
import type { Upload } from '@pecan/ledger';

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

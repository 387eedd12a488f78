import { sumOf } from '@pecan/kernel';
import type { Cell, Heading, SheetRow } from '../sheet';

export function isAdded(column: Heading): boolean {
  return column.total ?? (column.type === 'money' || column.type === 'units');
}

/** A cell for each column: its sum, or nothing when the column is not added. */
export function totalsOf(columns: readonly Heading[], rows: readonly SheetRow[]): (number | undefined)[] {
  const amountOf = (cell: Cell): number => (typeof cell === 'number' ? cell : 0);
  return columns.map((column, index) =>
    isAdded(column) ? sumOf(rows, (row) => amountOf(row.cells[index])) : undefined,
  );
}

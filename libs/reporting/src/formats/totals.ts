import { sumOf } from '@pecan/kernel';
import type { Cell, Heading, SheetRow } from '../sheet';

/** A column named Unit, or like a leave type's Days/Hrs, says what a row's units are, such as days or hours. */
export const isMeasure = ({ name }: Pick<Heading, 'name'>): boolean => /^Unit$|Days\/Hrs$/.test(name);

export function isAdded(column: Heading): boolean {
  return column.total ?? (column.type === 'money' || column.type === 'units');
}

/** A cell for each column: its sum, or nothing when the column is not added, or would add days to hours. */
export function totalsOf(columns: readonly Heading[], rows: readonly SheetRow[]): (number | undefined)[] {
  const amountOf = (cell: Cell): number => (typeof cell === 'number' ? cell : 0);
  const measure = columns.findIndex(isMeasure);
  const isMixed = measure >= 0 && rows.some(({ cells }) => cells[measure] !== rows[0]?.cells[measure]);
  return columns.map((column, index) =>
    isAdded(column) && !(isMixed && column.type === 'units')
      ? sumOf(rows, (row) => amountOf(row.cells[index]))
      : undefined,
  );
}

/** The same, for the figures that open a report. A count is added there, though its column has no total. */
export function headlineTotals(columns: readonly Heading[], rows: readonly SheetRow[]): (number | undefined)[] {
  return totalsOf(
    columns.map((column) => ({ ...column, total: true })),
    rows,
  );
}

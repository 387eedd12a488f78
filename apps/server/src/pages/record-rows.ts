import { typedRows } from '@pecan/app';
import type { Field } from '@pecan/kernel';
import { cellText, rowsOf, type Table } from '@pecan/records';
import { recordLink } from './table-access';

export interface Cell {
  readonly name: string;
  readonly label: string;
  readonly text?: string;
  readonly right?: boolean;
  readonly href?: string | false;
}

export interface RecordRows {
  readonly heads?: readonly Cell[];
  readonly rows: readonly { readonly edit: string | false; readonly cells: readonly Cell[] }[];
}

export const isFigure = ({ type }: Field<unknown>): boolean => /^(amount|number|units|percent|rate)/.test(type.hint);

/** Records for the partial `records`, without the columns that none of them fills. */
export function recordRows(table: Table, records: readonly object[], leftOut?: string): RecordRows {
  const filled = records.flatMap(rowsOf);
  const columns = Object.entries(table.columns).filter(
    ([field, { required }]) =>
      field !== leftOut && (table.layout === 'options' || required || filled.some((row) => row[field] !== undefined)),
  );
  const rows = records.flatMap((record) =>
    rowsOf(record).map((row, at) => ({
      edit: at === 0 && recordLink(table, typedRows(table, record)[0] ?? {}),
      cells: columns.map(([name, column]) => ({
        ...{ name, label: column.label, text: cellText(column, row[name]), right: isFigure(column) },
        href: name === 'employee' && row.employee !== undefined && `/employees/${row.employee as string}`,
      })),
    })),
  );
  return { heads: rows[0]?.cells, rows };
}

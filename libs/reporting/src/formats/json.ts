import { plainMoney } from '@pecan/kernel';
import type { Cell, ColumnType, Detail, Heading, Sheet, SheetRow } from '../sheet';
import { plainCell } from './cells';
import { rowsOf } from './table';
import { isAdded, totalsOf } from './totals';

type Value = string | number | null;

export function toJson(sheet: Sheet): string {
  const { code, title, district, commit, runAt, selection } = sheet;
  const recaps = sheet.recaps.map((recap) => ({ title: recap.title, ...tableOf(recap.columns, rowsOf(recap)) }));
  const report = { code, title, district, commit, runAt, selection, ...tableOf(sheet.columns, sheet.rows), recaps };
  return `${JSON.stringify(report, undefined, 2)}\n`;
}

function tableOf(columns: readonly Heading[], rows: readonly SheetRow[]): object {
  const keyed = (cells: readonly Cell[], wanted: (column: Heading) => boolean): Record<string, Value> =>
    Object.fromEntries(
      columns.flatMap((column, index) => (wanted(column) ? [[column.name, valueOf(cells[index], column.type)]] : [])),
    );
  return {
    columns: columns.map(({ name, type }) => ({ name, type })),
    rows: rows.map(({ cells, details }) => ({
      ...keyed(cells, () => true),
      ...(details?.length ? { details: details.map(detailOf) } : {}),
    })),
    totals: keyed(totalsOf(columns, rows), isAdded),
  };
}

/** Amounts are strings, because most readers would turn a JSON number into a float. */
function valueOf(cell: Cell, type: ColumnType): Value {
  if (cell === undefined) return null;
  return type === 'count' ? cell : plainCell(cell, type);
}

function detailOf({ label, items }: Detail): object {
  return {
    label,
    items: items.map(({ text, cents }) => (cents === undefined ? { text } : { text, amount: plainMoney(cents) })),
  };
}

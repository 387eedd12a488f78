import { plainMoney } from '@pecan/kernel';
import type { Cell, ColumnType, Detail, Heading, Sheet, SheetRow } from '../sheet';
import { plainCell } from './cells';
import { rowsOf } from './table';
import { isAdded, totalsOf } from './totals';

type Value = string | number | null;

export function toJson(sheet: Sheet): string {
  return `${JSON.stringify(jsonOf(sheet), undefined, 2)}\n`;
}

/** The totals are of all the rows, also where only some are asked for. */
export function jsonOf(sheet: Sheet, skip = 0, limit = Infinity): object {
  const { code, title, district, commit, runAt, selection, verdict } = sheet;
  const recaps = sheet.recaps.map((recap) => ({ title: recap.title, ...tableOf(recap.columns, rowsOf(recap)) }));
  const table = tableOf(sheet.columns, sheet.rows, sheet.rows.slice(skip, skip + limit));
  return { code, title, district, commit, runAt, selection, verdict, ...table, recaps };
}

function tableOf(columns: readonly Heading[], rows: readonly SheetRow[], shown = rows): object {
  const keyed = (cells: readonly Cell[], wanted: (column: Heading) => boolean): Record<string, Value> =>
    Object.fromEntries(
      columns.flatMap((column, index) => (wanted(column) ? [[column.name, valueOf(cells[index], column.type)]] : [])),
    );
  return {
    columns: columns.map(({ name, type }) => ({ name, type })),
    rows: shown.map(({ cells, details }) => ({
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

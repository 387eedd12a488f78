import type { Order } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import type { Rank } from './kinds';
import { columnsRead, type Plan } from './plan';
import type { SourceColumn } from './source';

/** A row of the source, as the value of each column that the plan reads. A blank is undefined. */
export type Line = ReadonlyMap<SourceColumn, unknown>;

export function rankIn(line: Line, column: SourceColumn): Rank | undefined {
  const value = line.get(column);
  return value === undefined ? undefined : column.kind.rank(value);
}

/** Blanks come last in either direction, and numbers before letters. */
function compared(a: Rank | undefined, b: Rank | undefined, isDescending: boolean): number {
  if (a === b) return 0;
  if (a === undefined || b === undefined) return a === undefined ? 1 : -1;
  const isBefore = typeof a === typeof b ? a < b : typeof a === 'number';
  return isBefore === isDescending ? 1 : -1;
}

/** By the groups and then as asked. Rows that tie keep the order of the source. */
function sorted(lines: readonly Line[], { groups, order }: Plan): Line[] {
  const keys = [
    ...groups.map((column) => order.find((key) => key.column === column) ?? { column, isDescending: false }),
    ...order,
  ];
  const ranked = lines.map((line) => ({ line, ranks: keys.map(({ column }) => rankIn(line, column)) }));
  const inOrder: Order<(typeof ranked)[number]> = (a, b) =>
    keys.reduce((found, { isDescending }, at) => found || compared(a.ranks[at], b.ranks[at], isDescending), 0);
  return ranked.sort(inOrder).map(({ line }) => line);
}

export async function linesOf(snapshot: Snapshot, plan: Plan): Promise<Line[]> {
  const parts = await Promise.all(
    [...Map.groupBy(columnsRead(plan), ({ part }) => part)].map(async ([part, columns]) => ({
      columns,
      itemOf: await part.open(snapshot),
    })),
  );
  const lines = (await plan.source.rows(snapshot, plan.parameters)).flatMap((row) => {
    const line = new Map<SourceColumn, unknown>();
    for (const { columns, itemOf } of parts) {
      const item = itemOf(row);
      for (const column of columns) {
        const value = item && column.value(item);
        if (value !== '') line.set(column, value);
      }
    }
    return plan.filters.every((filter) => filter.passes(line.get(filter.column))) ? [line] : [];
  });
  return sorted(lines, plan);
}

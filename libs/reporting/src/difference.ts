import { negate } from '@pecan/kernel';
import { printedCell } from './formats/cells';
import { isAdded } from './formats/totals';
import type { Cell, Heading, Sheet, SheetRow } from './sheet';

const CHANGE: Heading = { name: 'Change', type: 'code', strong: true };
const amountOf = (cell: Cell): number => (typeof cell === 'number' ? cell : 0);

function rowBetween(columns: readonly Heading[], before?: SheetRow, after?: SheetRow): SheetRow[] {
  const row = after ?? before;
  const differing = columns.flatMap((column, at) =>
    before?.cells[at] === after?.cells[at] ? [] : { column, was: before?.cells[at], is: after?.cells[at] },
  );
  if (!row || differing.length === 0) return [];
  const cells = columns.map((column, at) =>
    isAdded(column) ? amountOf(after?.cells[at]) + negate(amountOf(before?.cells[at])) : row.cells[at],
  );
  const place = { id: row.id, group: row.group, source: after?.source };
  if (!before || !after) return [{ ...place, cells: [after ? 'Added' : 'Removed', ...cells] }];
  const items = differing.map(({ column: { name, type }, was, is }) => ({
    text: `${name} from ${printedCell(was, type) || 'blank'} to ${printedCell(is, type) || 'blank'}`,
  }));
  return [{ ...place, cells: ['Changed', ...cells], details: [{ label: 'Was and is', items }] }];
}

/** The rows of a report that differ between two moments. Each amount is the later less the earlier. */
export function differenceOf(before: Sheet, after: Sheet): Sheet {
  const { columns } = after;
  const earlier = Map.groupBy(before.rows, (row) => row.id);
  const later = Map.groupBy(after.rows, (row) => row.id);
  const rows = [...new Set([...later.keys(), ...earlier.keys()])].flatMap((id) => {
    const [old, now] = [earlier.get(id) ?? [], later.get(id) ?? []];
    return Array.from({ length: Math.max(old.length, now.length) }, (_, at) => rowBetween(columns, old[at], now[at]));
  });
  return {
    ...after,
    title: `${after.title}: Difference`,
    rowName: 'difference',
    selection: [`Change since commit ${before.commit.number}`, ...after.selection],
    columns: [CHANGE, ...columns],
    stacks: after.stacks && [[CHANGE.name], ...after.stacks],
    rows: [...Map.groupBy(rows.flat(), (row) => row.group).values()].flat(),
    recaps: [],
    forms: undefined,
  };
}

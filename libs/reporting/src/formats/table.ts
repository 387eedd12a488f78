import { counted, present } from '@pecan/kernel';
import type { FormPart } from '../form';
import type { Cell, Detail, Heading, Recap, Sheet, SheetRow } from '../sheet';
import { isNumeric, oneLine } from './cells';
import { isAdded, totalsOf } from './totals';

/** Columns that stand one above the other, each with its place among a row's cells. */
export interface Stack {
  readonly columns: readonly (Heading & { readonly index: number })[];
  readonly right: boolean;
}

export interface Entry extends Pick<SheetRow, 'id' | 'source' | 'action'> {
  readonly kind: 'group' | 'row' | 'subtotal' | 'total' | 'empty';
  /** A group's title, what a total adds up, or why there are no rows. */
  readonly label?: string;
  readonly cells?: readonly Cell[];
  readonly details?: readonly Detail[];
  readonly newPage?: boolean;
  /** The title of the group that a row or a subtotal stands under. */
  readonly group?: string;
}

/** A table as people read it, on paper or in a terminal: rows among their group titles and totals. */
export interface Table {
  readonly title?: string;
  readonly stacks: readonly Stack[];
  readonly entries: readonly Entry[];
}

export function mainTable(sheet: Sheet): Table {
  const { columns, rows, rowName, verdict = 'Nothing matches this selection.' } = sheet;
  const stacks = stacksOf(columns, sheet.stacks);
  if (rows.length === 0) return { stacks, entries: [{ kind: 'empty', label: verdict }] };
  const adds = stacks.some((stack) => stack.columns.some(isAdded));
  const sum = (kind: Entry['kind'], word: string, added: readonly SheetRow[]): Entry => ({
    kind,
    label: `${word}, ${counted(added.length, rowName, pluralOf(rowName))}`,
    cells: totalsOf(columns, added),
  });
  const entries = runsOf(rows).flatMap((run): Entry[] => {
    const title = run[0]?.group;
    const group = title === undefined ? undefined : oneLine(title);
    const own = run.map((row): Entry => ({ ...row, kind: 'row', group }));
    if (group === undefined) return own;
    const opening: Entry = { kind: 'group', label: group, newPage: sheet.pagePerGroup };
    return [opening, ...own, ...(adds ? [{ ...sum('subtotal', 'Subtotal', run), group }] : [])];
  });
  return { stacks, entries: [...entries, sum('total', 'Total', rows)] };
}

/** A recap, or a table within a form. */
export function recapTable(recap: Omit<Extract<FormPart, { kind: 'table' }>, 'kind'>): Table {
  const { title, total = 'Total', empty = 'None.' } = recap;
  const rows = rowsOf(recap);
  const entries = rows.map(({ cells }): Entry => ({ kind: 'row', cells }));
  if (rows.length === 0) entries.push({ kind: 'empty', label: oneLine(empty) });
  else if (recap.columns.some(isAdded)) {
    entries.push({ kind: 'total', label: oneLine(total), cells: totalsOf(recap.columns, rows) });
  }
  return { title: title && oneLine(title), stacks: stacksOf(recap.columns), entries };
}

export function rowsOf(recap: Pick<Recap, 'rows'>): SheetRow[] {
  return recap.rows.map((cells) => ({ cells }));
}

/** How many columns stand in the tallest stack. */
export function tiersOf(table: Table): number {
  return Math.max(1, ...table.stacks.map((stack) => stack.columns.length));
}

/** How many stacks on the left hold no total, and so leave room for a total's label. */
export function labelSpanOf(table: Table): number {
  const first = table.stacks.findIndex((stack) => stack.columns.some(isAdded));
  return first < 0 ? table.stacks.length : first;
}

export function pluralOf(name: string): string {
  if (/[^aeiou]y$/.test(name)) return `${name.slice(0, -1)}ies`;
  return /(s|x|ch|sh)$/.test(name) ? `${name}es` : `${name}s`;
}

function stacksOf(columns: readonly Heading[], names?: Sheet['stacks']): Stack[] {
  const placed = columns.map((column, index) => ({ ...column, index }));
  const named = (name: string): Stack['columns'][number] =>
    present(
      placed.find((column) => column.name === name),
      `a column named ${name}`,
    );
  return (names?.map((stack) => stack.map(named)) ?? placed.map((column) => [column])).map((stack) => ({
    columns: stack,
    right: stack.some((column) => isNumeric(column.type)),
  }));
}

function runsOf(rows: readonly SheetRow[]): SheetRow[][] {
  const runs: SheetRow[][] = [];
  for (const row of rows) {
    const run = runs.at(-1);
    if (run && run[0]?.group === row.group) run.push(row);
    else runs.push([row]);
  }
  return runs;
}

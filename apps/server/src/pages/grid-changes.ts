import { typedRows } from '@pecan/app';
import type { Entry } from '@pecan/importing';
import { type Problem, readField, Refusal, typed } from '@pecan/kernel';
import type { Table } from '@pecan/records';

/** A row of the grid, as it was typed. */
export interface GridRow {
  readonly entry: Entry;
  readonly isRemoved?: boolean;
}

/** One transmittal that the grid changes. With no rows it is removed. */
export interface GridChange {
  readonly key: Entry;
  /** What its user saw of it, which is nothing if it is new. */
  readonly seen: readonly Entry[];
  /** Each with its place in the grid. */
  readonly rows: readonly { readonly entry: Entry; readonly at: number }[];
  /** The first row of the grid that names it. */
  readonly at: number;
}

/** Those fields in one spelling, so that `3` and `000003` are one employee. What cannot be read stays as typed. */
function spelt(table: Table, entry: Entry, fields: readonly string[] = Object.keys(table.columns)): Entry {
  const pairs = Object.entries(table.columns).flatMap(([name, column]) => {
    const reading = readField(column, entry[name]);
    return fields.includes(name) ? [[name, 'value' in reading ? typed(column, reading.value) : entry[name]]] : [];
  });
  return Object.fromEntries(pairs) as Entry;
}

const isSame = (table: Table, one: readonly Entry[], other: readonly Entry[]): boolean =>
  JSON.stringify(one.map((entry) => spelt(table, entry))) === JSON.stringify(other.map((entry) => spelt(table, entry)));

/** The transmittals that differ between what the grid showed and what it holds. The others are not sent at all. */
export function changesIn(table: Table, shown: readonly Entry[], grid: readonly GridRow[]): GridChange[] {
  const keyOf = (entry: Entry): string => JSON.stringify(spelt(table, entry, table.key));
  const before = Map.groupBy(shown, keyOf);
  const after = Map.groupBy(
    grid.map((row, at) => ({ ...row, at })),
    ({ entry }) => keyOf(entry),
  );
  return [...new Set([...after.keys(), ...before.keys()])].flatMap((key) => {
    const [seen, named] = [before.get(key) ?? [], after.get(key) ?? []];
    const rows = named.filter(({ isRemoved }) => !isRemoved);
    const entries = rows.map(({ entry }) => entry);
    return isSame(table, seen, entries) ? [] : { key: JSON.parse(key) as Entry, seen, rows, at: named[0]?.at ?? -1 };
  });
}

export const placeInGrid = (at: number, label: string | undefined): string =>
  at < 0 ? 'A row that you cleared' : `Row ${at + 1}${label ? `, ${label}` : ''}`;

/** An import replaces all the rows of a key, so each must still be as its user saw it, or still be absent. */
export async function refuseUnseen(
  table: Table,
  changes: readonly GridChange[],
  storedNow: (key: Entry) => Promise<object | undefined>,
): Promise<void> {
  const problems: Problem[] = [];
  for (const { key, seen, at } of changes) {
    // The import refuses a key that it cannot read.
    if (Object.entries(table.columns).some(([name, one]) => name in key && 'problem' in readField(one, key[name])))
      continue;
    const record = await storedNow(key);
    const now = record ? typedRows(table, record) : [];
    if (isSame(table, seen, now)) continue;
    const told = (row: Entry): string =>
      Object.entries(table.columns)
        .flatMap(([name, { label }]) => (row[name] && !table.key.includes(name) ? `${label} ${row[name]}` : []))
        .join(', ');
    const message =
      seen.length > 0
        ? `It has been changed since you opened it (${now.map(told).join('; ') || 'removed'}). Put it back as it was (${seen.map(told).join('; ')})`
        : `It is there already (${now.map(told).join('; ')}). Tick Remove to leave this row out`;
    problems.push({ place: placeInGrid(at, table.columns.employee?.label), message: `${message}, and save the rest.` });
  }
  if (problems.length === 0) return;
  const cause = 'Nothing was saved, because this would replace entries that you have not seen.';
  throw new Refusal('RECORD_IN_THE_WAY', `${cause} To change those, show the grid again.`, problems);
}

/** The rows to import, each with its place in the grid. */
export const entriesOf = (changes: readonly GridChange[]): GridChange['rows'] =>
  changes.flatMap(({ key, rows, at }) => (rows.length > 0 ? rows : { entry: { ...key, remove: 'Y' }, at }));

/** A problem with the import of those rows, at its cell of the grid. */
export function placedInGrid(sent: GridChange['rows'], { place, message }: Problem): Problem {
  // The file's first row is its header.
  const rowAt = (number: string | undefined): number | undefined => sent[Number(number) - 2]?.at;
  const { row, column } = /, row (?<row>\d+)(, column (?<column>.+))?$/.exec(place)?.groups ?? {};
  const at = rowAt(row);
  return {
    place: at === undefined ? place : placeInGrid(at, column),
    message: message.replace(/[\w-]+, row (\d+)/g, (whole, other: string) => {
      const own = rowAt(other);
      return own === undefined ? whole : `row ${own + 1}`;
    }),
  };
}

import { by, defaulted, type Field, Refusal, sumOf, types } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import type { Table } from '@pecan/records';
import type { Column, Recap } from '@pecan/reporting';
import { nameOf, type StaffParameters, type StaffRow, StaffSelection } from '@pecan/staff';

export function sortParameter<Letter extends string>(
  sorts: Readonly<Record<Letter, string>>,
  usual: NoInfer<Letter>,
): Field<Letter> {
  return defaulted('Sort', types.namedChoice(sorts), usual, types.choicesInWords(sorts));
}

/**
 * The items of the selected employees. `sort` is one that every report on people has, or gives the title of each
 * item's group; a page break then starts each group.
 */
export async function arranged<T extends { readonly employee: string }>(
  snapshot: Snapshot,
  asked: Omit<StaffParameters, 'sort'>,
  items: readonly T[],
  sort: StaffParameters['sort'] | ((item: T) => string),
): Promise<(T & StaffRow)[]> {
  // A paycheck belongs to the frequency that paid it, though the employee may have moved since.
  const selection = { ...asked, frequency: undefined, sort: typeof sort === 'string' ? sort : 'A' };
  const rows = (await StaffSelection.load(snapshot, selection)).arrange(items);
  if (typeof sort === 'string') return rows;
  return [...Map.groupBy(rows, sort)]
    .sort(by(([group]) => group))
    .flatMap(([group, own]) => own.map((row, at) => ({ ...row, group, newPage: asked.pageBreak && at === 0 })));
}

/** Gives each employee a subtotal. */
export function underEachEmployee<T extends StaffRow>(rows: readonly T[]): T[] {
  return rows.map((row) => ({
    ...row,
    group: [`${nameOf(row.person)} ${row.person.employee}`, row.group].filter(Boolean).join(' · '),
  }));
}

/** Some columns of a report, added up under each label. */
export function recapBy<Row>(
  heading: string,
  rows: readonly Row[],
  labelOf: (row: NoInfer<Row>) => string,
  columns: readonly Column<NoInfer<Row>>[],
): Recap {
  return {
    title: `By ${heading.replace(/\b[A-Z][a-z]+/g, (word) => word.toLowerCase())}`,
    columns: [
      { name: heading, type: 'text' },
      ...columns.map(({ name, short, type }) => ({ name, short, type, total: true })),
    ],
    rows: [...Map.groupBy(rows, labelOf)]
      .sort(by(([label]) => label))
      .map(([label, own]) => [label, ...columns.map((column) => sumOfColumn(own, column))]),
  };
}

export function sumOfColumn<Row>(rows: readonly Row[], column: Column<Row>): number {
  return sumOf(rows, (row) => Number(column.value(row) ?? 0));
}

/** Stacks for a report that prints these columns side by side. */
export const sideBySide = (...names: readonly string[]): string[][] => names.map((name) => [name]);

// A mistyped code would otherwise give an empty report that looks like an answer.
export async function refuseUnknown(snapshot: Snapshot, table: Table, named: readonly string[] = []): Promise<void> {
  const found = await snapshot.getEach(
    table,
    named.map((code) => [code]),
  );
  const unknown = named.filter((_, at) => !found[at]);
  if (unknown.length > 0 && snapshot.commit > 0)
    throw new Refusal(
      'UNKNOWN_CODE',
      `There is no ${table.noun} ${unknown.join(', ')}. Check it against ${table.name}.csv.`,
    );
}

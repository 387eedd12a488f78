import { distinct, type Fields, present, sumOf } from '@pecan/kernel';
import { type Cell, type Column, type Placed, printedCell, type Recap, type ReportDefinition } from '@pecan/reporting';
import { type Line, linesOf, rankIn } from './lines';
import type { Plan } from './plan';
import { COUNT, type SourceColumn } from './source';

type Layout<Row extends Placed> = Pick<
  ReportDefinition<Fields, Row>,
  'rowName' | 'rows' | 'columns' | 'stacks' | 'identity' | 'recaps'
>;

/** The lines of one group. */
interface Tally extends Placed {
  readonly lines: readonly Line[];
}

function cellIn(line: Line | undefined, column: SourceColumn): Cell {
  const value = line?.get(column);
  return value === undefined ? undefined : column.kind.cell(value);
}

function talliesOf(lines: readonly Line[], groups: readonly SourceColumn[]): Tally[] {
  const grouped = Map.groupBy(lines, (line) => JSON.stringify(groups.map((column) => rankIn(line, column))));
  return [...grouped.values()].map((own) => ({ lines: own }));
}

function tallyColumns(groups: readonly SourceColumn[], totals: readonly SourceColumn[]): Column<Tally>[] {
  const amountOf = (cell: Cell): number => (typeof cell === 'number' ? cell : 0);
  return [
    ...groups.map((column): Column<Tally> => ({
      ...{ name: column.name, type: column.kind.type, total: false },
      value: ({ lines }) => cellIn(lines[0], column),
    })),
    { name: COUNT, type: 'count', total: true, value: ({ lines }) => lines.length },
    ...totals.map((column): Column<Tally> => ({
      ...{ name: column.name, type: column.kind.type, total: true },
      value: ({ lines }) => sumOf(lines, (line) => amountOf(cellIn(line, column))),
    })),
  ];
}

/** The counts and totals by the first group column, by the first two, and so on to `depth`. */
function recapsOf(lines: readonly Line[], { groups, totals, measure }: Plan, depth: number): Recap[] {
  return groups.slice(0, depth).map((_, at) => {
    const level = groups.slice(0, at + 1);
    const apart = distinct([...level, ...measure]);
    const columns = tallyColumns(apart, totals);
    return {
      title: `By ${level.map(({ name }) => name).join(' and ')}`,
      columns: columns.map(({ name, type, total }) => ({ name, type, total })),
      rows: talliesOf(lines, apart).map((tally) => columns.map((column) => column.value(tally))),
    };
  });
}

/** `Pay Campus: 001 · FICA Eligibility: M (Medicare only)` */
function titleOf(line: Line, groups: readonly SourceColumn[]): string {
  const inWords = (column: SourceColumn): string => {
    const value = line.get(column);
    if (value === undefined) return 'blank';
    return column.kind.meaning?.(value) ?? printedCell(cellIn(line, column), column.kind.type);
  };
  return groups.map((column) => `${column.name}: ${inWords(column)}`).join(' · ');
}

export function summaryOf(plan: Plan): Layout<Tally> {
  const { groups, totals, measure } = plan;
  const apart = distinct([...groups, ...measure]);
  return {
    rowName: 'group',
    columns: tallyColumns(apart, totals),
    rows: async (snapshot) => talliesOf(await linesOf(snapshot, plan), apart),
    recaps: (rows) =>
      recapsOf(
        rows.flatMap(({ lines }) => lines),
        plan,
        groups.length - 1,
      ),
  };
}

export function detailOf(plan: Plan, pageBreak: boolean): Layout<Placed & { readonly line: Line }> {
  const { source, groups, totals } = plan;
  // A file has no group titles, so there a group's columns follow those that were chosen.
  const columns = distinct([...plan.columns, ...groups]);
  const isKeyed = source.identity?.every((name) => columns.some((column) => column.name === name));
  return {
    rowName: source.rowName,
    identity: isKeyed ? source.identity : undefined,
    columns: columns.map((column) => ({
      ...{ name: column.name, type: column.kind.type, total: totals.includes(column) },
      value: ({ line }) => cellIn(line, column),
    })),
    stacks: plan.columns.map(({ name }) => [name]),
    rows: async (snapshot) =>
      talliesOf(await linesOf(snapshot, plan), groups).flatMap(({ lines }) => {
        const group = titleOf(present(lines[0], 'a line'), groups) || undefined;
        return lines.map((line, at) => ({ line, group, newPage: pageBreak && at === 0 }));
      }),
    recaps: (rows) =>
      recapsOf(
        rows.map(({ line }) => line),
        plan,
        groups.length,
      ),
  };
}

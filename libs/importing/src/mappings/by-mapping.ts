import { present, quoted, Refusal } from '@pecan/kernel';
import type { Table } from '@pecan/records';
import { fieldNamed, HEADER_WITHIN_ROWS } from '../headings';
import { type Grid, type GridRow, plainName, UnreadableFile } from '../reading/grid';
import type { Arranged, Slot } from '../rows';
import { type ColumnMapping, misfitsOf, tableOf } from './column-mappings';

type Mapped = ColumnMapping['rows'][number];

// A heading such as # has no letters to go by.
const isHeading = (heading: string | undefined, cell: string): boolean =>
  heading !== undefined && (plainName(heading) || heading) === (plainName(cell) || cell);

export function mappingNamed(name: string, mappings: readonly ColumnMapping[]): ColumnMapping {
  const found = mappings.find(({ mapping }) => mapping.toLowerCase() === name.toLowerCase());
  if (found) return found;
  const known = mappings.map(({ mapping }) => mapping).join(', ');
  const remedy = `Add it to column-mappings.csv${known && `, or use one of: ${known}`}.`;
  throw new Refusal('UNKNOWN_MAPPING', `There is no column mapping ${quoted(name)}. ${remedy}`);
}

/** The row that is likest to the mapping's header, with what it lacks and what it has besides. */
function headerOf({ rows }: ColumnMapping, grid: Grid): { header?: GridRow; missing: string[]; unknown: string[] } {
  const needed = rows.flatMap(({ heading, column }) => (heading && column ? heading : []));
  const tried = grid.rows.slice(0, HEADER_WITHIN_ROWS).map((header) => ({
    header,
    missing: needed.filter((heading) => !header.cells.some((cell) => isHeading(heading, cell))),
    unknown: header.cells.filter((cell) => cell && !rows.some(({ heading }) => isHeading(heading, cell))),
  }));
  return tried.sort((a, b) => a.missing.length - b.missing.length)[0] ?? { missing: needed, unknown: [] };
}

/** The one saved mapping whose headings are the file's, if there is one. */
export function mappingFor(grid: Grid, mappings: readonly ColumnMapping[]): ColumnMapping | undefined {
  const fitting = mappings.filter((mapping) => {
    const { missing, unknown } = headerOf(mapping, grid);
    return missing.length + unknown.length === 0 && mapping.rows.some(({ heading }) => heading);
  });
  if (fitting.length < 2) return fitting[0];
  const names = fitting.map(({ mapping }) => mapping).join(', ');
  throw new UnreadableFile(`Its headings fit more than one column mapping: ${names}. Choose with --mapping.`);
}

function matchedHeader(mapping: ColumnMapping, grid: Grid): GridRow {
  const { header, missing, unknown } = headerOf(mapping, grid);
  const refuse = (cause: string, remedy: string): never => {
    throw new UnreadableFile(`${cause} the mapping ${quoted(mapping.mapping)}. ${remedy}`, header?.number);
  };
  if (missing.length > 0)
    refuse(`The header lacks ${missing.map(quoted).join(', ')}, needed by`, 'Correct one of them.');
  if (unknown.length > 0)
    refuse(
      `The header has ${unknown.map(quoted).join(', ')}, not known to`,
      'Add it there; a blank Goes To ignores it.',
    );
  const used = mapping.rows.filter(({ column }) => column);
  const twice = used.find(({ heading }) => (header?.cells ?? []).filter((cell) => isHeading(heading, cell)).length > 1);
  if (twice) refuse(`The header twice has ${quoted(twice.heading ?? '')} of`, 'Keep one.');
  return present(header, 'a header');
}

export function byMapping(mapping: ColumnMapping, grid: Grid, tables: readonly Table[]): Arranged {
  if (grid.rows.length === 0) throw new UnreadableFile('The file is empty. Leave it out.');
  const [misfit] = misfitsOf(mapping, tables);
  if (misfit) throw new UnreadableFile(`The mapping ${quoted(mapping.mapping)} is out of date. ${misfit[1]}`);
  const table = present(tableOf(mapping, tables), 'the table of a mapping');
  const { rows } = mapping;
  const fieldOf = (row?: Mapped): string | undefined => row?.column && fieldNamed(table, row.column);
  const fixed = Object.fromEntries(rows.filter(({ value }) => value).map((row) => [fieldOf(row) ?? '', row.value]));
  if (rows.some(({ heading }) => heading)) {
    const header = matchedHeader(mapping, grid);
    const slots = header.cells.map((label) => ({
      label,
      field: fieldOf(rows.find(({ heading }) => isHeading(heading, label))),
    }));
    return { table, grid, header, slots, fixed };
  }
  const length = Math.max(...rows.map(({ position = 0 }) => position));
  const slots = Array.from({ length }, (_, at): Slot => ({
    label: String(at + 1),
    field: fieldOf(rows.find(({ position }) => position === at + 1)),
  }));
  return { table, grid, slots, fixed };
}

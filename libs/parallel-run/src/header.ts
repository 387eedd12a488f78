import { type Arranged, fieldNamed, type Grid, type GridRow, plainName, UnreadableFile } from '@pecan/importing';
import { quoted } from '@pecan/kernel';
import { codedAmountHeaded } from './amounts';
import { CHECK_COLUMNS, oldRegister, OTHER_HEADINGS } from './register';

/** A report's title and parameters may stand above its header. */
const HEADER_WITHIN_ROWS = 30;

const fieldsByHeading = new Map(
  Object.entries(OTHER_HEADINGS).flatMap(([label, others]) =>
    others.map((other) => [plainName(other), fieldNamed(oldRegister, label)] as const),
  ),
);

/** A figure is no heading, though 457 is the name of a column. */
function fieldOf(heading: string): string | undefined {
  if (/^[-($]*[\d,]*\.\d/.test(heading)) return undefined;
  return (
    fieldsByHeading.get(plainName(heading)) ?? fieldNamed(oldRegister, heading) ?? codedAmountHeaded(heading)?.name
  );
}

export const isAmount = (field: string | undefined): field is string =>
  field !== undefined && !Object.hasOwn(CHECK_COLUMNS, field);

const amountsNamedIn = ({ cells }: GridRow): number => cells.map(fieldOf).filter(isAmount).length;

/** What each column is, by Pecan's headings or ASCENDER's. With no column of employee numbers it is no register. */
export function byKnownHeadings(grid: Grid): Arranged | undefined {
  const opening = grid.rows.slice(0, HEADER_WITHIN_ROWS);
  const candidates = opening.filter(({ cells }) => cells.map(fieldOf).includes('employee'));
  const header = candidates.find(amountsNamedIn) ?? candidates[0];
  if (!header) return undefined;
  const other = opening.find((row) => amountsNamedIn(row) > 2 && row.cells.join() !== header.cells.join());
  if (other) {
    const cause = `Headings stand in rows ${header.number} and ${other.number}, as on a printed register`;
    throw new UnreadableFile(`${cause}. Give a file with one header, and one row for each check.`, other.number);
  }
  const slots = header.cells.map((label) => ({ label, field: label ? fieldOf(label) : undefined }));
  const table = oldRegister.withColumnsFor(header.cells);
  for (const [field, [first, second]] of Map.groupBy(slots, (slot) => slot.field)) {
    if (!field || !first || !second) continue;
    const both = `${quoted(first.label)} and ${quoted(second.label)}`;
    throw new UnreadableFile(`${both} both stand for ${table.columns[field]?.label}. Keep one.`, header.number);
  }
  return { table, grid, header, slots };
}

import { invalidInput, quoted } from '@pecan/kernel';
import { type Entry, mainTable, recapTable, type Table } from './formats/table';
import { headlineTotals, isAdded } from './formats/totals';
import type { Cell, Sheet } from './sheet';

/** Which part of a report to show. */
export interface Window {
  readonly skip: number;
  readonly limit: number;
  /** Only the rows that make up this column's total, in this group if one is given. */
  readonly column?: string;
  readonly group?: string;
}

/** Some rows of a report among their titles, with the subtotals and totals of all the rows. */
export interface Screen extends Omit<Sheet, 'rows' | 'recaps' | 'stacks' | 'forms' | 'pagePerGroup'> {
  readonly count: number;
  /** For the headline. */
  readonly totals: readonly Cell[];
  readonly table: Table;
  readonly recaps: readonly Table[];
}

/** The lines behind one total. */
function linesOf(sheet: Sheet, name: string, group: string | undefined): Sheet {
  const at = sheet.columns.findIndex((column) => column.name === name && isAdded(column));
  if (at < 0) throw invalidInput([{ place: 'Column', message: `${quoted(name)} has no total. Choose one that has.` }]);
  const printed = sheet.stacks?.flat() ?? sheet.columns.map((column) => column.name);
  const labels = printed.filter((own) => sheet.columns.some((column) => column.name === own && !isAdded(column)));
  const rows = sheet.rows.filter((row) => row.cells[at] && (group ?? row.group) === row.group);
  return {
    ...sheet,
    stacks: [...labels.slice(0, 7), name].map((own) => [own]),
    rows: rows.map((row) => ({ ...row, details: undefined })),
    headline: [name],
    recaps: [],
  };
}

export function screenOf(whole: Sheet, { skip, limit, column, group }: Window): Screen {
  const sheet = column === undefined ? whole : linesOf(whole, column, group);
  const { stacks, entries } = mainTable(sheet);
  let seen = 0;
  const isShown = ({ kind }: Entry): boolean => {
    if (kind === 'row') seen++;
    const place = kind === 'group' ? seen + 1 : seen;
    return kind === 'total' || kind === 'empty' || (place > skip && place <= skip + limit);
  };
  const { code, title, district, commit, runAt, selection, verdict, columns, rowName, headline } = sheet;
  return {
    ...{ code, title, district, commit, runAt, selection, verdict, columns, rowName, headline },
    count: sheet.rows.length,
    totals: headlineTotals(columns, sheet.rows),
    table: { stacks, entries: entries.filter(isShown) },
    recaps: sheet.recaps.map(recapTable),
  };
}

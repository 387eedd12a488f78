/** A CSV file or one sheet of a workbook, as trimmed text. Empty rows are left out. */
export interface Grid {
  /** What messages call it: `jobs.csv`, or `district.xlsx, sheet Jobs`. */
  readonly source: string;
  /** The names that may say which table it is. */
  readonly names: readonly string[];
  readonly rows: readonly GridRow[];
  /** It comes from a form or a command, so no spreadsheet has had its way with it. */
  readonly isTyped?: boolean;
  /** A command made it, and its user saw no rows. */
  readonly isDrafted?: boolean;
  /** Its users speak of lines, not rows. */
  readonly hasLines?: boolean;
}

export interface GridRow {
  /** As a spreadsheet numbers it. */
  readonly number: number;
  readonly cells: readonly string[];
  /** Which of them a workbook holds as numbers. */
  readonly areNumbers?: readonly boolean[];
  /** Whose record a drafted row is. */
  readonly whose?: string;
}

export function filledRows(rows: readonly (readonly string[])[]): GridRow[] {
  return rows
    .map((cells, index) => ({ number: index + 1, cells: cells.map((cell) => cell.trim()) }))
    .filter(({ cells }) => cells.some(Boolean));
}

/** A file that cannot be read at all. */
export class UnreadableFile extends Error {
  constructor(
    message: string,
    readonly row?: number,
  ) {
    super(message);
  }
}

/** Names match whatever their case, spacing and punctuation. */
export function plainName(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

export function stemOf(fileName: string): string {
  return fileName.replace(/^.*[/\\]/, '').replace(/\.[^.]*$/, '');
}

/** The sheet on which a template or an export explains itself. An import passes over it. */
export const GUIDE_SHEET = 'About';
/** Excel allows no longer name. */
export const sheetNameOf = (table: string): string => table.slice(0, 31);

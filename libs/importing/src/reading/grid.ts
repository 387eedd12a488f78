/** A CSV file or one sheet of a workbook, as trimmed text. Empty rows are left out. */
export interface Grid {
  /** What messages call it: `jobs.csv`, or `district.xlsx, sheet Jobs`. */
  readonly source: string;
  /** The names that may say which table it is. */
  readonly names: readonly string[];
  readonly rows: readonly GridRow[];
}

export interface GridRow {
  /** As a spreadsheet numbers it. */
  readonly number: number;
  readonly cells: readonly string[];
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

import { type Field, readField } from '@pecan/kernel';
import type { Upload } from '@pecan/ledger';
import type { Table } from '@pecan/records';
import { readMended, warnOfAssumption } from './cells';
import type { Entry } from './entries';
import { Findings, type Place, warningAt } from './findings';
import { wholeLines } from './reading/delimited';
import type { Grid, GridRow } from './reading/grid';
import { readUploads } from './reading/uploads';
import type { Arranged } from './rows';

/** A file of another system, whose lines each come to one row of a table. */
export interface Layout {
  readonly table: Table;
  /** Each field that its lines give, and what the layout calls it. */
  readonly labels: Readonly<Record<string, string>>;
  /** A line is then one cell. */
  readonly isFixedWidth?: boolean;
  entryOf(line: Line): Entry;
}

/** Files that have been read already. The import takes their rows from here, with the places of the user's own lines. */
export interface Transcript extends Upload {
  readonly arranged: readonly Arranged[];
  readonly findings?: Findings;
}

class RefusedLine extends Error {}

export class Line {
  constructor(
    readonly source: string,
    readonly row: GridRow,
    private readonly findings: Findings,
    private readonly isFixedWidth = false,
  ) {}

  read<T>(field: Field<T>, text: string | undefined): T {
    const assume = (assumed: string): void => warnOfAssumption(this.findings, this.placeOf(field.label), assumed);
    // Each position of a fixed line has its meaning, so nothing there is mended.
    const reading = this.isFixedWidth ? readField(field, text) : readMended(field, text?.trim() ?? '', assume);
    return 'problem' in reading ? this.refuse(field.label, reading.problem) : reading.value;
  }

  /** Ends this line. The others are still read, so that one attempt shows every bad one. */
  refuse(column: string | undefined, message: string): never {
    this.findings.refuse(this.placeOf(column), message);
    throw new RefusedLine();
  }

  warn(code: string, message: string, employee: string): void {
    this.findings.notices.push(warningAt(this.placeOf(), code, message, employee));
  }

  private placeOf(column?: string): Place {
    return { source: this.source, row: this.row.number, column, isLine: true };
  }
}

function arrangement(source: string, { table, labels }: Layout, lines: readonly [number, Entry][]): Arranged {
  const slots = Object.entries(labels).map(([field, label]) => ({ field, label }));
  const rows = lines.map(([number, entry]) => ({ number, cells: slots.map(({ field }) => entry[field] ?? '') }));
  return { table, slots, grid: { source, names: [], rows, isTyped: true, hasLines: true } };
}

function entriesIn({ source, rows }: Grid, layout: Layout, findings: Findings): [number, Entry][] {
  // These layouts have no header, but people add one. Their data begins with a number.
  const isHeader = (row: GridRow, at: number): boolean =>
    at === 0 && !layout.isFixedWidth && !/\d|^$/.test(row.cells[0] ?? '');
  const lines = rows.filter((row, at) => !isHeader(row, at));
  if (lines.length === 0) findings.refuse({ source }, 'The file has no lines of data. Check that it is the right one.');
  return lines.flatMap((row): [number, Entry][] => {
    try {
      return [[row.number, layout.entryOf(new Line(source, row, findings, layout.isFixedWidth))]];
    } catch (error) {
      if (error instanceof RefusedLine) return [];
      throw error;
    }
  });
}

/** The files as something to give `asImport`, and the entries that their good lines came to. */
export async function transcribe(
  files: readonly Upload[],
  layout: Layout,
): Promise<{ file: Upload; entries: Entry[] }> {
  const findings = new Findings();
  const { grids } = await readUploads(files, findings, layout.isFixedWidth ? wholeLines : undefined);
  const read = grids.map((grid) => ({ source: grid.source, lines: entriesIn(grid, layout, findings) }));
  const arranged = read.map(({ source, lines }) => arrangement(source, layout, lines));
  const file: Transcript = { name: layout.table.name, bytes: new Uint8Array(), arranged, findings };
  return { file, entries: read.flatMap(({ lines }) => lines.map(([, entry]) => entry)) };
}

import { present, typed } from '@pecan/kernel';
import { rowsOf, type Table } from '@pecan/records';
import { columnsOf, REMOVE } from './headings';
import type { GridRow } from './reading/grid';
import type { Arranged } from './rows';
import type { Transcript } from './transcribing';

/** Rows of one table that follow each other and name the same columns. */
interface Run extends Arranged {
  readonly fields: string;
  readonly rows: GridRow[];
}

/**
 * The records that a command comes to, to give `asImport` as one of its files. The clerk gave no file, so a problem is
 * placed at its field, after `whose` record it is where a command is about many.
 */
export class Rows implements Transcript {
  readonly bytes = new Uint8Array();
  readonly arranged: Run[] = [];
  private readonly last = new Map<Table, Run>();
  private count = 0;

  /** With a name, messages treat the rows as a file of that name. */
  constructor(readonly name = '') {}

  get isEmpty(): boolean {
    return this.count === 0;
  }

  /** A whole record: what it lacks is blanked. */
  put<R extends object>(table: Table<R>, record: NoInfer<Partial<R>>, whose?: string): this {
    return this.add(table, Object.keys(table.columns), rowsOf(record), whose);
  }

  putAll<R extends object>(table: Table<R>, records: readonly NoInfer<Partial<R>>[]): this {
    for (const record of records) this.put(table, record);
    return this;
  }

  /** A record's key and some of its columns. One that is not named keeps its value, and one that is undefined is blanked. */
  change(table: Table, part: object, whose?: string): this {
    const rows = rowsOf(part);
    return this.add(table, [...new Set(rows.flatMap(Object.keys))], rows, whose);
  }

  /** Only the record's key is read. */
  remove(table: Table, record: object, whose?: string): this {
    return this.add(table, [...table.key, REMOVE], [{ ...record, [REMOVE]: true }], whose);
  }

  private add(table: Table, fields: readonly string[], rows: readonly Record<string, unknown>[], whose?: string): this {
    const all = columnsOf(table);
    const columns = fields.map((field) => ({ field, column: present(all[field], `the column ${field}`) }));
    let run = this.last.get(table);
    if (run?.fields !== fields.join()) {
      const own: GridRow[] = [];
      const slots = columns.map(({ field, column }) => ({ field, label: column.label }));
      const grid = { source: this.name || table.name, names: [], rows: own, isTyped: true, isDrafted: !this.name };
      run = { table, slots, grid, fields: fields.join(), rows: own };
      this.arranged.push(run);
      this.last.set(table, run);
    }
    for (const row of rows) {
      const cells = columns.map(({ field, column }) => typed(column, row[field]));
      this.count++;
      run.rows.push({ number: this.name ? 0 : this.count, cells, whose });
    }
    return this;
  }
}

import { type IsoDate, type Notice, present } from '@pecan/kernel';
import type { LedgerEvent } from '@pecan/ledger';
import { type Key, keyText, type Snapshot } from '@pecan/read-store';
import type { Records, Table } from '@pecan/records';
import { type Findings, type Place, warningAt } from './findings';

/** A record that an import adds (no `before`), changes, or removes (no `after`). */
export interface Change<R extends object = object> {
  readonly before?: R;
  readonly after?: R;
  /** Whichever of the two there is, `after` first. */
  readonly record: R;
  placeOf(field?: string): Place;
}

/** A check across tables, or against what has been paid. An area may hold rules for another area's tables. */
export type ImportRule = (review: Review) => Promise<void> | void;

/** An import under way: the records as they will be, and what changes. */
export class Review implements Records {
  /** What rules add to the commit, such as the posting of an opening balance. */
  readonly events: LedgerEvent[] = [];
  /** Likewise, where it depends on the day on which the changes take effect. */
  readonly dated: ((effective: IsoDate) => LedgerEvent[])[] = [];
  private readonly records = new Map<Table, Map<string, object>>();
  private readonly changes = new Map<Table, Change[]>();
  private readonly given = new Set<string>();
  private readonly doubts = new Set<string>();

  constructor(
    readonly snapshot: Snapshot,
    readonly findings: Findings,
  ) {}

  hold(table: Table, stored: readonly object[]): void {
    this.records.set(table, new Map(stored.map((record) => [keyText(table.keyOf(record)), record])));
  }

  apply(table: Table, change: Change): void {
    const key = keyText(table.keyOf(change.record));
    if (change.after) this.records.get(table)?.set(key, change.after);
    else this.records.get(table)?.delete(key);
    this.changes.getOrInsert(table, []).push(change);
  }

  find<R extends object>(table: Table<R>, ...key: Key): R | undefined {
    return this.held(table).get(keyText(key)) as R | undefined;
  }

  all<R extends object>(table: Table<R>): R[] {
    return [...this.held(table).values()] as R[];
  }

  changesTo<R extends object>(table: Table<R>): readonly Change<R>[] {
    return (this.changes.get(table) ?? []) as Change<R>[];
  }

  /** Notes that the files hold this record, changed or not. */
  see(table: Table, key: Key): void {
    this.given.add(keyText([table.name, ...key]));
  }

  isInFiles(table: Table, key: Key): boolean {
    return this.given.has(keyText([table.name, ...key]));
  }

  /** Notes a record, or with no key a whole table, that has a problem listed already. */
  doubt(table: Table, key: Key = []): void {
    this.doubts.add(keyText([table.name, ...key])).add(`some of ${table.name}`);
  }

  /** What names a doubtful record is not blamed for its absence. With no key: is any record doubtful? */
  isDoubtful(table: Table, key?: Key): boolean {
    return (
      this.doubts.has(table.name) || this.doubts.has(key ? keyText([table.name, ...key]) : `some of ${table.name}`)
    );
  }

  refuse(change: Change, field: string | undefined, message: string): void {
    this.findings.refuse(change.placeOf(field), message);
  }

  warn(change: Change, code: Notice['code'], message: string): void {
    this.findings.notices.push(warningAt(change.placeOf(), code, message));
  }

  // To take a table that was not loaded for an empty one would let a rule pass that should refuse.
  private held(table: Table): ReadonlyMap<string, object> {
    return present(this.records.get(table), `${table.name} to be loaded for this import`);
  }
}

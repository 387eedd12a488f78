import { distinct, indexBy } from '@pecan/kernel';
import { type Key, KeyMap, keyText, type Snapshot, type Where } from '@pecan/read-store';
import { subjectOf } from './record-events';
import type { Table } from './table';

/** A table in memory that remembers what was asked of it, so that a posting can record what it rests on. */
export class Lookup<R extends object> {
  private readonly records: ReadonlyMap<string, R>;
  private readonly answers = new KeyMap<R | null>();
  private readonly asked: Key[] = [];

  constructor(
    private readonly table: Table<R>,
    records: readonly R[],
  ) {
    this.records = indexBy(records, (record) => keyText(table.keyOf(record)));
  }

  static async load<R extends object>(snapshot: Snapshot, table: Table<R>, where?: Where): Promise<Lookup<R>> {
    return new Lookup(table, await snapshot.find(table, where));
  }

  get(...key: Key): R | undefined {
    return this.answers.getOrInsertComputed(key, this.firstAnswer) ?? undefined;
  }

  /** For a warning: nothing rests on the answer. */
  some(test: (record: R) => boolean): boolean {
    return [...this.records.values()].some(test);
  }

  /** Misses count too: a result can rest on a record not being there. */
  consulted(): string[] {
    return distinct(this.asked.map((key) => subjectOf(this.table, key)));
  }

  private readonly firstAnswer = (key: Key): R | null => {
    this.asked.push(key);
    return this.records.get(keyText(key)) ?? null;
  };
}

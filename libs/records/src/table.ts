import type { Fields, Topic, Values } from '@pecan/kernel';
import type { EventType } from '@pecan/ledger';
import { type Collection, defineCollection, type Key, type KeyValue } from '@pecan/read-store';
import { recordEvents, type Removal, type Saving } from './record-events';

/** A row names a record of another table. It is not checked while a part of the key is blank. */
export interface Reference {
  readonly column: string;
  readonly table: Table;
  readonly key: readonly (KeyValue | undefined)[];
}

/** What is wrong with a record by itself: the column, and the cause and remedy. */
export type Fault = readonly [column: string, message: string];

/** The records as they will be once an import is done. */
export interface Records {
  find<R extends object>(table: Table<R>, ...key: Key): R | undefined;
}

interface Rules<Row, R> {
  /** A row marked Remove may delete a record. */
  readonly removable?: boolean;
  /** Transmittals: the first key field is the pay date, and only the dates in hand are ever loaded. */
  readonly byPayDate?: boolean;
  /** The plan and positions: only their like name them, so an import of other tables does not load them. */
  readonly forPlanning?: boolean;
  /** Columns that no paycheck depends on, such as an address. */
  readonly incidental?: readonly string[];
  /** Values for key columns that a file may leave out. */
  keyDefaults?(records: Records): Partial<Row>;
  references?(row: Partial<Row>): readonly Reference[];
  faults?(record: R): Iterable<Fault | false>;
  /** Subjects that stand for many records at once, for undo: what a paycheck rests on. */
  affects?(record: R): readonly string[];
  /** Subjects that its import was checked against, and that must therefore not be undone from under it. */
  checkedAgainst?(record: R, isNew: boolean): readonly string[];
  /** Subjects for a record that others name by less than its whole key: those it is, and those it needs. */
  aliases?(record: R): readonly string[];
  needs?(record: R): readonly string[];
}

/** A kind of master record. One definition gives its import file, its events, their undo and its projection. */
export interface Table<R extends object = object> extends Rules<Record<string, unknown>, R>, Collection<R> {
  /** One record, in the clerks' words: `deduction code`. */
  readonly noun: string;
  readonly topic: Topic;
  readonly columns: Fields;
  /** A record is one row, all the rows with one key, or a whole file of Option and Value. */
  readonly layout: 'row' | 'group' | 'options';
  /** The order of a group's rows means something. */
  readonly ordered?: boolean;
  /** It has the columns of this other table, so only a file's name can tell them apart. */
  readonly twinOf?: Table<R>;
  readonly Saved: EventType<Saving<R>>;
  readonly Removed: EventType<Removal<R>>;
}

export function isTable<R extends object>(collection: Collection<R>): collection is Table<R> {
  return 'columns' in collection;
}

export type RecordOf<T> = T extends Table<infer R> ? R : never;

interface Shape<F extends Fields, K extends keyof F & string> {
  /** The file's name, without `.csv`. */
  readonly name: string;
  readonly noun: string;
  readonly topic: Topic;
  readonly columns: F;
  readonly key: readonly K[];
}

type Keyed<F extends Fields, K extends keyof F> = { readonly [Name in K]: NonNullable<Values<F>[Name]> };
type Single<F extends Fields, K extends keyof F> = Keyed<F, K> & Omit<Values<F>, K>;
type Grouped<F extends Fields, K extends keyof F> = Keyed<F, K> & { readonly rows: readonly Omit<Values<F>, K>[] };

export type TableFacts<R extends object> = Omit<Table<R>, 'Saved' | 'Removed'>;

function build<R extends object>(shape: Shape<Fields, string>, layout: Table['layout']): Table<R> {
  const collection = defineCollection<Record<string, KeyValue>>(shape.name, shape.key) as Collection<R>;
  const facts: TableFacts<R> = { ...shape, ...collection, layout };
  return { ...facts, ...recordEvents(facts) };
}

export function defineTable<F extends Fields, const K extends keyof F & string>(
  shape: Shape<F, K> & Rules<Values<F>, Single<F, K>>,
): Table<Single<F, K>> {
  return build(shape, 'row');
}

/** For rows that only make sense together, like a job's distribution. An import replaces the whole group. */
export function defineGroupedTable<F extends Fields, const K extends keyof F & string>(
  shape: Shape<F, K> & Rules<Values<F>, Grouped<F, K>> & { readonly ordered?: boolean },
): Table<Grouped<F, K>> {
  return build(shape, 'group');
}

/** The key of the only record in a table of options. */
export const OPTIONS = 'options';

export function defineOptions<F extends Fields>(
  shape: Omit<Shape<F, never>, 'key'> & Rules<Values<F>, Values<F>>,
): Table<Values<F>> {
  return build({ ...shape, key: ['id'] }, 'options');
}

/** A second table of the same records and their faults, under a name and with rules of its own. */
export function defineTwin<R extends object>(
  table: Table<R>,
  own: Pick<Table<R>, 'name' | 'noun'> &
    Pick<Partial<Table<R>>, 'topic' | 'columns' | 'forPlanning' | 'keyDefaults' | 'references'>,
): Table<R> {
  const { topic, columns, key, layout, ordered } = table;
  const faults = table.faults?.bind(table);
  const shape = { topic, columns, key, ordered, faults, removable: true, twinOf: table, ...own };
  return build(shape, layout);
}

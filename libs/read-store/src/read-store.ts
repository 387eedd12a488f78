import { sumOf } from '@pecan/kernel';
import type { Collection, Key, KeyValue } from './collection';

/** Which build of the projections to read, and as of which commit. */
export interface Moment {
  /** New each time the projections are dropped. */
  readonly generation: string;
  readonly commit: number;
}

/** How far the projections have come. Everything up to it is whole, and nothing beyond it is read. */
export interface Checkpoint extends Moment {
  /** The names and versions of the projections that made these documents. */
  readonly layout: string;
  /** The hash of that commit, which ties the store to one log. */
  readonly hash: string;
}

export interface Range {
  readonly from?: KeyValue;
  readonly through?: KeyValue;
}

/** A value, one of several, or an inclusive range. A condition that is undefined holds for everything. */
export type Condition = KeyValue | readonly KeyValue[] | Range | undefined;
/** Conditions by field. A dotted name reaches into a document. */
export type Where = Readonly<Record<string, Condition>>;

export interface Query {
  readonly where?: Where;
  /** With no sort, and among ties, the order is the key's: backwards if the first field is descending. */
  readonly sort?: readonly { readonly field: string; readonly descending?: boolean }[];
  readonly skip?: number;
  readonly limit?: number;
}

export interface Grouping {
  readonly where?: Where;
  readonly by: readonly string[];
  /** Fields that hold whole numbers. A missing one counts as zero. */
  readonly sum: readonly string[];
}

export interface Group {
  readonly by: Key;
  readonly count: number;
  readonly sums: readonly number[];
}

/** What a key holds from one commit until its next version. Null means that it was removed. */
export interface Version<D extends object = object> {
  readonly key: Key;
  readonly since: number;
  readonly document: D | null;
}

/** The questions that a snapshot asks. */
export interface Reader {
  get<D extends object>(at: Moment, collection: Collection<D>, keys: readonly Key[]): Promise<(D | undefined)[]>;
  find<D extends object>(at: Moment, collection: Collection<D>, query: Query): Promise<D[]>;
  /** Groups come in the order of their `by` values. */
  sum(at: Moment, collection: Collection, grouping: Grouping): Promise<Group[]>;
  /** The versions of some keys up to the moment, by key and then by commit. `where` names only key fields. */
  history<D extends object>(at: Moment, collection: Collection<D>, where: Where): Promise<Version<D>[]>;
  /** Whether any later commit has written to the collection. Only for a store that can tell at once. */
  isChangedAfter?(at: Moment, collection: Collection): Promise<boolean>;
}

/** A document as JSON, or null for its removal. */
export interface Change {
  readonly key: Key;
  readonly json: string | null;
}

/** All that one commit changes. */
export interface Batch {
  readonly commit: number;
  readonly hash: string;
  readonly changes: ReadonlyMap<Collection, readonly Change[]>;
  /** The caller projects another commit meanwhile, and calls `rest` after the last. */
  readonly isFollowed?: boolean;
}

/** About the payroll of 500 people. */
export const isLarge = ({ changes }: Batch): boolean => sumOf(changes.values(), ({ length }) => length) > 4000;

/**
 * The port to the projections' documents. Every version of a document is kept, so a query as of an old commit costs
 * what it costs now. An adapter needs no transaction: a batch is a pure function of the log, so any process may write
 * it again, and it stays unseen until the checkpoint, written last, reaches it.
 */
export interface ReadStore extends Reader {
  checkpoint(): Promise<Checkpoint | undefined>;
  /** Drops everything and starts at `fresh`, unless another process has left the generation `from` already. */
  reset(from: string | undefined, fresh: Checkpoint, collections: readonly Collection[]): Promise<void>;
  /** Writes the commit after `from`, unless the store is no longer there. */
  write(from: Moment, batch: Batch): Promise<void>;
  /** Lets go of whatever it took for batches that are followed. */
  rest?(): Promise<void>;
  /** Every version up to the moment, by key and then by commit. */
  versions(at: Moment, collection: Collection): AsyncIterable<Version>;
  close(): Promise<void>;
}

export function isList(condition: Condition): condition is readonly KeyValue[] {
  return Array.isArray(condition);
}

export function holds(condition: Condition, value: KeyValue | undefined): boolean {
  if (isList(condition)) return value !== undefined && condition.includes(value);
  if (typeof condition !== 'object') return condition === undefined || condition === value;
  const { from, through } = condition;
  if (value === undefined) return from === undefined && through === undefined;
  return (from === undefined || value >= from) && (through === undefined || value <= through);
}

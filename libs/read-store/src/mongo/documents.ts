import type { Document, IndexDescription } from 'mongodb';
import { type Collection, type Key, keyText } from '../collection';
import { type Change, type Condition, type Grouping, isList, type Query, type Where } from '../read-store';

/** A version holds from commit `since` until just before `until`. Its key values are also in `k0`, `k1` and so on. */
export interface StoredVersion extends Document {
  readonly _id: string;
  readonly key: string;
  readonly since: number;
  readonly until: number;
  readonly document: object | null;
}

const MOST_INT32 = 2 ** 31 - 1;
/** The `until` of a version that still holds. */
export const OPEN = MOST_INT32;

const keyFields = (collection: Collection): string[] => collection.key.map((_, index) => `k${index}`);

/** The driver would store a large whole number as a double. As a bigint it becomes a Long, and comes back exact. */
function asLongIfLarge(value: unknown): unknown {
  return typeof value === 'number' && Number.isInteger(value) && Math.abs(value) > MOST_INT32 ? BigInt(value) : value;
}

/** The id is the key and the commit, so that writing a version twice stores it once. */
export function storedVersion({ key, json }: Change, since: number): StoredVersion {
  const text = keyText(key);
  const values = Object.fromEntries(key.map((value, index) => [`k${index}`, asLongIfLarge(value)]));
  return {
    _id: `${text}\t${since}`,
    key: text,
    ...values,
    since,
    until: OPEN,
    document: JSON.parse(json ?? 'null', (_, value) => asLongIfLarge(value)) as object | null,
  };
}

export function keyIn(stored: StoredVersion, collection: Collection): Key {
  return keyFields(collection).map((field) => stored[field] as string | number);
}

export function indexesOf(collection: Collection): IndexDescription[] {
  const keys = keyFields(collection);
  const index = (fields: readonly string[]): IndexDescription => ({
    key: Object.fromEntries([...fields, 'since', 'until'].map((field) => [field, 1])),
  });
  const others = collection.indexes.map((field) => pathOf(collection, field));
  return [
    index(['key']),
    index(keys),
    ...others.map((first) => index([first, ...keys.filter((key) => key !== first)])),
  ];
}

function pathOf(collection: Collection, field: string): string {
  if (!/^\w[\w.]*$/.test(field)) throw new Error(`${JSON.stringify(field)} cannot name a field.`);
  const index = collection.key.indexOf(field);
  return index >= 0 ? `k${index}` : `document.${field}`;
}

// Values always stand under an operator, so that none can be taken for one.
function testOf(condition: NonNullable<Condition>): Document {
  if (isList(condition)) return { $in: condition };
  if (typeof condition !== 'object') return { $eq: condition };
  return {
    ...(condition.from !== undefined && { $gte: condition.from }),
    ...(condition.through !== undefined && { $lte: condition.through }),
  };
}

export function filterOf(collection: Collection, commit: number, where: Where = {}): Document {
  return { ...historyFilterOf(collection, commit, where), until: { $gt: commit }, document: { $ne: null } };
}

export function historyFilterOf(collection: Collection, commit: number, where: Where): Document {
  const filter: Document = { since: { $lte: commit } };
  for (const [field, condition] of Object.entries(where)) {
    const test = condition === undefined ? {} : testOf(condition);
    if (Object.keys(test).length > 0) filter[pathOf(collection, field)] = test;
  }
  return filter;
}

/** A sort on key fields alone runs along the key's index, in one direction or the other. */
export function sortOf(collection: Collection, sort: Query['sort'] = []): Record<string, 1 | -1> {
  const order: Record<string, 1 | -1> = {};
  for (const { field, descending } of sort) order[pathOf(collection, field)] ??= descending ? -1 : 1;
  for (const field of keyFields(collection)) order[field] ??= sort[0]?.descending ? -1 : 1;
  return order;
}

export function sumPipeline(collection: Collection, commit: number, { where, by, sum }: Grouping): Document[] {
  const named = <T>(prefix: string, fields: readonly string[], of: (path: string) => T): Record<string, T> =>
    Object.fromEntries(fields.map((field, index) => [`${prefix}${index}`, of(`$${pathOf(collection, field)}`)]));
  const _id = by.length > 0 ? named('b', by, (path) => ({ $ifNull: [path, null] })) : null;
  return [
    { $match: filterOf(collection, commit, where) },
    { $group: { _id, count: { $sum: 1 }, ...named('s', sum, (path) => ({ $sum: path })) } },
    ...(by.length > 0 ? [{ $sort: named('_id.b', by, () => 1) }] : []),
  ];
}

import { Aggregator, Query } from 'mingo';
import { type Document, Long } from 'mongodb';
import { CommandError } from './wire';

const isScalar = (value: unknown): value is string | number => typeof value === 'string' || typeof value === 'number';

export function valueAt(document: Document, path: string): unknown {
  return path.split('.').reduce<unknown>((value, name) => (value as Document | null | undefined)?.[name], document);
}

/** Mingo walks an `$in` list for each document, so a plain value at the top of a document is looked up in a set. */
export function matcherOf(filter: Document = {}): (document: Document) => boolean {
  const rest = { ...filter };
  const sets: [string, Set<unknown>][] = [];
  for (const [field, test] of Object.entries(filter)) {
    const list: unknown = test?.$in ?? (test?.$eq === undefined ? undefined : [test.$eq]);
    if (field.includes('.') || !Array.isArray(list) || Object.keys(test).length > 1 || !list.every(isScalar)) continue;
    sets.push([field, new Set(list)]);
    delete rest[field];
  }
  const query = new Query(rest);
  return (document) =>
    sets.every(([field, set]) => [document[field]].flat().some((value) => set.has(value))) && query.test(document);
}

const TYPE_ORDER = ['undefined', 'number', 'string', 'object', 'boolean'];

/** MongoDB's order: null and missing alike, then numbers, then text by its UTF-8 bytes. Mingo's differs. */
function sortKeyOf(value: unknown): [number, number | string] {
  const rank = TYPE_ORDER.indexOf(typeof (value ?? undefined));
  if (typeof value === 'number') return [rank, value];
  return [rank, Buffer.from(typeof value === 'string' ? value : JSON.stringify(value ?? null)).toString('latin1')];
}

export function sorted<T>(items: readonly T[], order: Document, documentOf: (item: T) => Document): T[] {
  const fields = Object.entries(order) as [string, number][];
  if (fields.some(([, direction]) => Math.abs(direction) !== 1)) {
    throw new CommandError(15975, 'Location15975', '$sort key ordering must be 1 or -1');
  }
  const keyed = items.map((item) => ({
    item,
    key: fields.flatMap(([path]) => sortKeyOf(valueAt(documentOf(item), path))),
  }));
  keyed.sort(({ key: left }, { key: right }) => {
    const at = left.findIndex((value, index) => value !== right[index]);
    return at < 0 ? 0 : (left[at]! < right[at]! ? -1 : 1) * fields[at >> 1]![1];
  });
  return keyed.map(({ item }) => item);
}

/** A server widens a sum of whole numbers to a Long. */
function widened(value: unknown): unknown {
  if (Number.isSafeInteger(value) && Math.abs(value as number) >= 2 ** 31) return Long.fromNumber(value as number);
  if (Array.isArray(value)) return value.map(widened);
  if (typeof value !== 'object' || value === null || '_bsontype' in value) return value;
  return Object.fromEntries(Object.entries(value).map(([name, field]) => [name, widened(field)]));
}

export function aggregated(documents: Document[], pipeline: readonly Document[]): Document[] {
  const results = pipeline.reduce<Document[]>((input, stage) => {
    if (stage.$match) return input.filter(matcherOf(stage.$match));
    if (stage.$sort) return sorted(input, stage.$sort, (document) => document);
    const output = new Aggregator([stage]).run(input) as Document[];
    // Groups come in no promised order, so nothing may lean on the one that mingo keeps.
    return stage.$group ? output.reverse() : output;
  }, documents);
  return results.map(widened) as Document[];
}

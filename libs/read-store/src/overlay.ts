import { by, indexBy, type Order, sumOf } from '@pecan/kernel';
import { type Collection, type Key, keyText, type KeyValue } from './collection';
import {
  type Batch,
  type Change,
  type Group,
  type Grouping,
  holds,
  type Moment,
  type Query,
  type Reader,
  type Version,
  type Where,
} from './read-store';

function valueAt(document: object, field: string): KeyValue | undefined {
  const step = (value: unknown, name: string): unknown => (value as Record<string, unknown> | undefined)?.[name];
  return field.split('.').reduce(step, document) as KeyValue | undefined;
}

const parsed = ({ json }: Change): object | null => JSON.parse(json ?? 'null') as object | null;
const byKey = (collection: Collection): Order<Key> => by(...collection.key.map((_, at) => (key: Key) => key[at] ?? ''));

/** Sorts and cuts documents as a store would. */
export function pageOf<D extends object>(collection: Collection<D>, documents: readonly D[], query: Query): D[] {
  const { sort = [], skip = 0, limit = Infinity } = query;
  const ties = collection.key.map((field) => ({ field, descending: sort[0]?.descending }));
  const orders = [...sort, ...ties].map(({ field, descending }): Order<D> => {
    const ascending = by<D>((document) => valueAt(document, field) ?? '');
    return descending ? (a, b) => ascending(b, a) : ascending;
  });
  return documents
    .toSorted((a, b) => orders.reduce((found, order) => found || order(a, b), 0))
    .slice(skip, skip + limit);
}

/** The documents as they would be after a commit that the store lacks. Nothing is written. */
export class Overlay implements Reader {
  private readonly indexes = new Map<Collection, ReadonlyMap<string, Change>>();

  constructor(
    private readonly base: Reader,
    /** The commit that would be made. The store may hold another of that number by now. */
    private readonly commit: number,
    private readonly changes: Batch['changes'],
  ) {}

  async get<D extends object>(at: Moment, collection: Collection<D>, keys: readonly Key[]): Promise<(D | undefined)[]> {
    const changes = this.changesTo(collection, at) && this.indexOf(collection);
    const stored = await this.base.get(this.before(at), collection, keys);
    return keys.map((key, index) => {
      const change = changes?.get(keyText(key));
      return change ? ((parsed(change) as D | null) ?? undefined) : stored[index];
    });
  }

  async find<D extends object>(at: Moment, collection: Collection<D>, query: Query): Promise<D[]> {
    const changes = this.changesTo(collection, at);
    if (!changes) return this.base.find(this.before(at), collection, query);
    const { where = {} } = query;
    const stored = await this.base.find(this.before(at), collection, { where });
    const changed = this.underKeys(collection, changes, where)
      .flatMap((change) => (parsed(change) as D | null) ?? [])
      .filter((document) => Object.entries(where).every(([field, test]) => holds(test, valueAt(document, field))));
    const kept = stored.filter((document) => !this.indexOf(collection).has(keyText(collection.keyOf(document))));
    return pageOf(collection, [...kept, ...changed], query);
  }

  async sum(at: Moment, collection: Collection, grouping: Grouping): Promise<Group[]> {
    if (!this.changesTo(collection, at)) return this.base.sum(this.before(at), collection, grouping);
    const sort = grouping.by.map((field) => ({ field }));
    const keyOf = (document: object): Key => grouping.by.map((field) => valueAt(document, field) ?? '');
    const groups = Map.groupBy(await this.find(at, collection, { where: grouping.where, sort }), (document) =>
      keyText(keyOf(document)),
    );
    return [...groups.values()].map((documents) => ({
      by: keyOf(documents[0] ?? {}),
      count: documents.length,
      sums: grouping.sum.map((field) => sumOf(documents, (document) => Number(valueAt(document, field) ?? 0))),
    }));
  }

  async history<D extends object>(at: Moment, collection: Collection<D>, where: Where): Promise<Version<D>[]> {
    const stored = await this.base.history(this.before(at), collection, where);
    const added = this.underKeys(collection, this.changesTo(collection, at), where).map((change) => ({
      key: change.key,
      since: this.commit,
      document: parsed(change) as D | null,
    }));
    const order = byKey(collection);
    return [...stored, ...added].sort((a, b) => order(a.key, b.key));
  }

  private before(at: Moment): Moment {
    return { ...at, commit: Math.min(at.commit, this.commit - 1) };
  }

  private changesTo(collection: Collection, at: Moment): readonly Change[] | undefined {
    return at.commit < this.commit ? undefined : this.changes.get(collection);
  }

  private indexOf(collection: Collection): ReadonlyMap<string, Change> {
    return this.indexes.getOrInsertComputed(collection, () =>
      indexBy(this.changes.get(collection) ?? [], ({ key }) => keyText(key)),
    );
  }

  private underKeys(collection: Collection, changes: readonly Change[] | undefined, where: Where): Change[] {
    return (changes ?? []).filter(({ key }) => collection.key.every((field, index) => holds(where[field], key[index])));
  }
}

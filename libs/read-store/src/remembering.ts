import type { Collection } from './collection';
import type { Moment, Reader } from './read-store';

const MOMENTS_REMEMBERED = 8;

interface Memory<T> {
  readonly value: T;
  /** The collections that it was made from. */
  readonly read: ReadonlySet<Collection>;
}

interface Kept<T> {
  readonly moment: Moment;
  readonly memory: Promise<Memory<T>>;
}

/** By store, since a copy of one has its generation and may go on to hold other commits under the same numbers. */
const memories = new WeakMap<Reader, WeakMap<object, Kept<unknown>[]>>();

function noting(reader: Reader, read: Set<Collection>): Reader {
  const noted = <C extends Collection>(collection: C): C => {
    read.add(collection);
    return collection;
  };
  return {
    get: (at, collection, keys) => reader.get(at, noted(collection), keys),
    find: (at, collection, query) => reader.find(at, noted(collection), query),
    sum: (at, collection, grouping) => reader.sum(at, noted(collection), grouping),
    history: (at, collection, where) => reader.history(at, noted(collection), where),
  };
}

async function stillTrue<T>(earlier: Kept<T> | undefined, store: Reader): Promise<Memory<T> | undefined> {
  if (!earlier || !store.isChangedAfter) return undefined;
  const memory = await earlier.memory.catch(() => undefined);
  for (const collection of memory?.read ?? [])
    if (await store.isChangedAfter(earlier.moment, collection)) return undefined;
  return memory;
}

async function fresh<T>(store: Reader, work: (reader: Reader) => Promise<T>): Promise<Memory<T>> {
  const read = new Set<Collection>();
  return { value: await work(noting(store, read)), read };
}

/** The answer that is kept under a name. A later moment takes it over, unless a collection that it read has changed. */
export async function recall<T>(
  name: object,
  store: Reader,
  moment: Moment,
  work: (reader: Reader) => Promise<T>,
): Promise<T> {
  const remembered = memories.getOrInsertComputed(store, () => new WeakMap());
  const all = (remembered.get(name) ?? []) as Kept<T>[];
  let nearest: Kept<T> | undefined;
  for (const kept of all) {
    const { generation, commit } = kept.moment;
    if (generation === moment.generation && commit <= moment.commit && commit > (nearest?.moment.commit ?? -1))
      nearest = kept;
  }
  if (nearest?.moment.commit === moment.commit) return (await nearest.memory).value;

  const memory = stillTrue(nearest, store).then((earlier) => earlier ?? fresh(store, work));
  remembered.set(name, [...all, { moment, memory }].slice(-MOMENTS_REMEMBERED));
  try {
    return (await memory).value;
  } catch (error) {
    remembered.set(name, remembered.get(name)?.filter((kept) => kept.memory !== memory) ?? []);
    throw error;
  }
}

import type { Collection } from './collection';
import type { Moment, Reader } from './read-store';

/** A reader for which some collections have stood still since a commit. */
export function heldBack(reader: Reader, collections: readonly Collection[], commit: number): Reader {
  const when = (at: Moment, collection: Collection): Moment =>
    collections.includes(collection) ? { ...at, commit: Math.min(at.commit, commit) } : at;
  return {
    get: (at, collection, keys) => reader.get(when(at, collection), collection, keys),
    find: (at, collection, query) => reader.find(when(at, collection), collection, query),
    sum: (at, collection, grouping) => reader.sum(when(at, collection), collection, grouping),
    history: (at, collection, where) => reader.history(when(at, collection), collection, where),
  };
}

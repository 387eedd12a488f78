import { BSON, type Document, Long } from 'mongodb';
import { StoredCollection } from './collection';
import { aggregated, matcherOf } from './querying';
import { CommandError, MAX_DOCUMENT, MAX_WRITE_BATCH, type Request, typedIn, unsupported } from './wire';

const FIRST_BATCH = 101;
const MAX_NAMESPACE = 255;
const MAX_INDEXES = 64;

export const WRITES = new Set(['insert', 'update', 'delete', 'createIndexes', 'drop']);

/** The commands on data. */
export class Commands {
  /** By namespace: the database, a dot, and the collection. */
  readonly collections = new Map<string, StoredCollection>();
  readonly cursors = new Map<number, { readonly ns: string; readonly rest: Document[] }>();
  private lastCursor = 0;

  run(name: string, request: Request): Document {
    const { command } = request;
    const ns = `${command.$db}.${command[name]}`;
    for (const option of ['collation', 'hint', 'startTransaction']) if (option in command) throw unsupported(option);
    switch (name) {
      case 'insert':
        return this.each(command, request.typed().documents, (document) => {
          this.made(ns).insert(document);
          return { n: 1 };
        });
      case 'update': {
        const { updates } = request.typed();
        return this.each(command, command.updates, ({ q, multi, upsert }, index) => {
          if (upsert) throw unsupported('upserts');
          return this.existing(ns).update(q, updates[index].u, multi === true);
        });
      }
      case 'delete':
        return this.each(command, command.deletes, ({ q, limit }) => ({ n: this.existing(ns).delete(q, !limit) }));
      case 'find':
        return this.open(ns, this.find(ns, command), command.batchSize, command.singleBatch);
      case 'aggregate': {
        const [first, ...later] = command.pipeline as Document[];
        const input = this.existing(ns).select(first?.$match);
        const documents = input.map(({ plain }) => plain);
        return this.open(ns, aggregated(documents, first?.$match ? later : command.pipeline), command.cursor.batchSize);
      }
      case 'getMore':
        return this.batch(Number(command.getMore), 'nextBatch', command.batchSize || Infinity);
      case 'killCursors':
        return { cursorsKilled: command.cursors.filter((id: number) => this.cursors.delete(Number(id))) };
      case 'createIndexes':
        return this.createIndexes(this.made(ns), command.indexes);
      case 'drop':
        // As before 7.0, which is the stricter.
        if (!this.collections.delete(ns)) throw new CommandError(26, 'NamespaceNotFound', 'ns not found');
        return { ns };
      case 'listCollections': {
        const prefix = `${command.$db}.`;
        const names = [...this.collections.keys()].filter((each) => each.startsWith(prefix));
        const listed = names.map((each) => ({ name: each.slice(prefix.length), type: 'collection' }));
        return this.open(`${prefix}$cmd.listCollections`, listed.filter(matcherOf(command.filter)));
      }
      default:
        throw new CommandError(59, 'CommandNotFound', `no such command: '${name}'`);
    }
  }

  private existing(ns: string): StoredCollection {
    return this.collections.get(ns) ?? new StoredCollection();
  }

  private made(ns: string): StoredCollection {
    if (Buffer.byteLength(ns) > MAX_NAMESPACE || /[$\0]/.test(ns)) {
      throw new CommandError(73, 'InvalidNamespace', `Invalid namespace specified '${ns}'`);
    }
    const collection = this.existing(ns);
    this.collections.set(ns, collection);
    return collection;
  }

  /** A batch of writes is not atomic. An ordered one stops at its first error, and another goes on. */
  private each(
    { ordered = true }: Document,
    writes: Document[],
    write: (each: Document, index: number) => { n: number; nModified?: number },
  ): Document {
    if (writes.length === 0 || writes.length > MAX_WRITE_BATCH) {
      throw new CommandError(16, 'InvalidLength', `Write batch sizes must be between 1 and ${MAX_WRITE_BATCH}.`);
    }
    const total = { n: 0, nModified: 0 };
    const writeErrors: Document[] = [];
    for (const [index, each] of writes.entries()) {
      try {
        const { n, nModified = 0 } = write(each, index);
        total.n += n;
        total.nModified += nModified;
      } catch (error) {
        if (!(error instanceof CommandError)) throw error;
        writeErrors.push({ index, code: error.code, errmsg: error.message });
        if (ordered) break;
      }
    }
    return { ...total, ...(writeErrors.length > 0 && { writeErrors }) };
  }

  private find(ns: string, { filter, sort, skip = 0, limit = 0, projection = {} }: Document): Document[] {
    if (skip < 0 || limit < 0) throw new CommandError(2, 'BadValue', 'skip and limit must not be negative');
    const rows = this.existing(ns).select(filter, sort);
    const page = rows.slice(skip, limit === 0 ? undefined : skip + limit);
    if (Object.keys(projection).length === 0) return page.map(({ bytes }) => typedIn(bytes));
    const documents = page.map(({ plain }) => plain);
    return aggregated(documents, [{ $project: projection }]);
  }

  private createIndexes(collection: StoredCollection, indexes: Document[]): Document {
    const numIndexesBefore = collection.indexes.size;
    for (const { name, key, unique } of indexes) {
      if (unique) throw unsupported('unique indexes');
      if (collection.indexes.size >= MAX_INDEXES) throw new CommandError(67, 'CannotCreateIndex', 'too many indexes');
      collection.indexes.set(name, key);
    }
    return { numIndexesBefore, numIndexesAfter: collection.indexes.size };
  }

  private open(ns: string, rest: Document[], size = FIRST_BATCH, single = false): Document {
    this.cursors.set(++this.lastCursor, { ns, rest });
    return this.batch(this.lastCursor, 'firstBatch', size, single);
  }

  private batch(id: number, name: string, size: number, last = false): Document {
    const cursor = this.cursors.get(id);
    if (!cursor) throw new CommandError(43, 'CursorNotFound', `cursor id ${id} not found`);
    let count = 0;
    for (let bytes = 0; count < Math.min(size, cursor.rest.length); count++) {
      bytes += BSON.calculateObjectSize(cursor.rest[count]!);
      if (bytes > MAX_DOCUMENT && count > 0) break;
    }
    const documents = cursor.rest.splice(0, count);
    const over = last || cursor.rest.length === 0;
    if (over) this.cursors.delete(id);
    return { cursor: { [name]: documents, id: Long.fromNumber(over ? 0 : id), ns: cursor.ns } };
  }
}

import { BSON, type Document } from 'mongodb';
import { matcherOf, sorted } from './querying';
import { bytesOf, CommandError, MAX_DOCUMENT, plainIn, typedIn, unsupported } from './wire';

interface Row {
  /** As it was sent, so each number keeps its type. */
  readonly bytes: Uint8Array;
  readonly plain: Document;
}

const idOf = ({ _id }: Document): string => BSON.EJSON.stringify({ _id });

function rowOf(document: Document): Row {
  const bytes = bytesOf(document);
  if (bytes.length > MAX_DOCUMENT) {
    throw new CommandError(10334, 'BSONObjectTooLarge', `object to insert too large. size in bytes: ${bytes.length}`);
  }
  return { bytes, plain: plainIn(bytes) };
}

function applyTo(document: Document, update: Document): Document {
  for (const [operator, fields] of Object.entries(update)) {
    if (operator !== '$set' && operator !== '$unset') throw unsupported(`an update by ${operator}`);
    for (const [path, value] of Object.entries(fields)) {
      if (path === '_id') throw new CommandError(66, 'ImmutableField', "The field '_id' is immutable.");
      const names = path.split('.');
      const last = names.pop()!;
      const parent = names.reduce<Document>((outer, name) => (outer[name] ??= {}), document);
      if (operator === '$set') parent[last] = value;
      else delete parent[last];
    }
  }
  return document;
}

/** One collection. The commands use it, and so may a test that inspects or tampers. */
export class StoredCollection {
  /** The key pattern of each index, by name. They are recorded and never used. */
  readonly indexes = new Map<string, Document>([['_id_', { _id: 1 }]]);
  private readonly rows = new Map<string, Row>();

  /** Copies, with plain numbers. */
  find(filter?: Document): Document[] {
    return this.select(filter).map(({ bytes }) => plainIn(bytes));
  }

  /** Copies, with each number as the Int32, Long or Double that is stored. */
  findTyped(filter?: Document): Document[] {
    return this.select(filter).map(({ bytes }) => typedIn(bytes));
  }

  /** With no sort the newest come first: a server promises no order, so nothing may lean on that of insertion. */
  select(filter?: Document, order?: Document): Row[] {
    const matches = matcherOf(filter);
    const rows = [...this.rows.values()].filter(({ plain }) => matches(plain)).reverse();
    return order ? sorted(rows, order, ({ plain }) => plain) : rows;
  }

  insert(document: Document): void {
    const row = rowOf(document);
    const id = idOf(row.plain);
    if (this.rows.has(id)) throw new CommandError(11000, 'DuplicateKey', `E11000 duplicate key error dup key: ${id}`);
    this.rows.set(id, row);
  }

  /** Takes `$set` and `$unset`. */
  update(filter: Document, update: Document, many = true): { n: number; nModified: number } {
    const found = this.select(filter).slice(0, many ? undefined : 1);
    let nModified = 0;
    for (const { bytes, plain } of found) {
      const row = rowOf(applyTo(typedIn(bytes), update));
      if (Buffer.compare(row.bytes, bytes) !== 0) nModified++;
      this.rows.set(idOf(plain), row);
    }
    return { n: found.length, nModified };
  }

  delete(filter: Document, many = true): number {
    const found = this.select(filter).slice(0, many ? undefined : 1);
    for (const { plain } of found) this.rows.delete(idOf(plain));
    return found.length;
  }
}

export type KeyValue = string | number;
/** The values of a collection's key fields, in their order. */
export type Key = readonly KeyValue[];

/** A set of documents of one shape. Order the key so that the usual queries name its first fields. */
export interface Collection<D extends object = object> {
  readonly name: string;
  readonly key: readonly string[];
  /** Key fields that queries also start from. */
  readonly indexes: readonly string[];
  keyOf(document: D): Key;
}

type KeyField<D> = { [Name in keyof D & string]: D[Name] extends KeyValue ? Name : never }[keyof D & string];

export function defineCollection<D extends object>(
  name: string,
  key: readonly KeyField<D>[],
  indexes: readonly KeyField<D>[] = [],
): Collection<D> {
  return { name, key, indexes, keyOf: (document) => key.map((field) => document[field] as KeyValue) };
}

/** One text for a key, to find it in a Map. No key value holds a control character. */
export function keyText(key: Key): string {
  return key.join('\t');
}

import { type Key, keyText, type KeyValue } from './collection';

// Most keys are a period and an employee, and are found with no text to build and hash.
const restOf = (key: Key): KeyValue => (key.length <= 2 ? (key[key.length - 1] ?? '') : keyText(key));
const firstOf = (key: Key): KeyValue => (key.length > 1 ? (key[0] ?? '') : '');

/** A map whose keys are those of one collection. */
export class KeyMap<V> {
  private readonly groups = new Map<KeyValue, Map<KeyValue, V>>();

  getOrInsertComputed(key: Key, make: (key: Key) => V): V {
    const group = this.groups.getOrInsertComputed(firstOf(key), newGroup<V>);
    const rest = restOf(key);
    let value = group.get(rest);
    if (value === undefined) group.set(rest, (value = make(key)));
    return value;
  }

  /** Those whose keys begin as this one does. */
  beside(key: Key): IteratorObject<V> {
    return (this.groups.get(firstOf(key)) ?? newGroup<V>()).values();
  }

  keepOnly(isKept: (value: V) => boolean): void {
    for (const [first, group] of this.groups) {
      for (const [rest, value] of group) if (!isKept(value)) group.delete(rest);
      if (group.size === 0) this.groups.delete(first);
    }
  }

  clear(): void {
    this.groups.clear();
  }
}

const newGroup = <V>(): Map<KeyValue, V> => new Map();

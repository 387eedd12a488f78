import { type Collection, type Key, keyText } from './collection';
import type { Batch, Change } from './read-store';
import type { Snapshot } from './snapshot';

/** The changes that projections make for one commit, on top of the commit before. They are held as text, which is compact. */
export class Draft {
  private readonly changed = new Map<Collection, Map<string, Change>>();

  constructor(private readonly before: Snapshot) {}

  /** Sees the draft's own changes. Each document is a copy, and the caller's to change. */
  async get<D extends object>(collection: Collection<D>, keys: readonly Key[]): Promise<(D | undefined)[]> {
    const stored = await this.before.getEach(collection, keys);
    const changes = this.changed.get(collection);
    if (!changes) return stored;
    return keys.map((key, index) => {
      const change = changes.get(keyText(key));
      if (!change) return stored[index];
      return change.json === null ? undefined : (JSON.parse(change.json) as D);
    });
  }

  put<D extends object>(collection: Collection<D>, document: D): void {
    this.set(collection, { key: collection.keyOf(document), json: JSON.stringify(document) });
  }

  remove(collection: Collection, key: Key): void {
    this.set(collection, { key, json: null });
  }

  changes(): Batch['changes'] {
    return new Map([...this.changed].map(([collection, changes]) => [collection, [...changes.values()]]));
  }

  private set(collection: Collection, change: Change): void {
    const changes = this.changed.get(collection) ?? new Map<string, Change>();
    this.changed.set(collection, changes.set(keyText(change.key), change));
  }
}

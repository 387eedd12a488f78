import { distinct } from '@pecan/kernel';
import type { Collection, Key, KeyValue } from './collection';
import { KeyMap } from './key-map';
import type { Batch, Change } from './read-store';
import type { Snapshot } from './snapshot';

/** What a key holds. A document that no projection has asked for is kept only as its text, which is compact. */
interface Slot {
  readonly key: Key;
  document?: object | null;
  json?: string | null;
  /** The last commit to use it, and the last to change it. */
  usedIn: number;
  changedIn?: number;
}

interface Shelf {
  readonly slots: KeyMap<Slot>;
  /** The last commit to read from it. */
  readIn?: number;
  changed: Slot[];
  /** Of the base, by a key's first value. */
  readonly isEmptyUnder: Map<KeyValue, boolean>;
}

const emptySlot = (key: Key): Slot => ({ key, document: undefined, json: undefined, usedIn: 0, changedIn: undefined });

const MANY_KEYS = 20;

/**
 * The changes that projections make for one commit after another. A running total stays in hand from one payroll to
 * the next, so a rebuild does not read back what it has just written. Throw a draft away if its work fails.
 */
export class Draft {
  private readonly shelves = new Map<Collection, Shelf>();

  constructor(private base: Snapshot) {}

  /** Sees the draft's own changes. A caller that changes a document must then put it. */
  async get<D extends object>(collection: Collection<D>, keys: readonly Key[]): Promise<(D | undefined)[]> {
    return (await this.slotsFor(collection, keys)).map(({ document }) => (document ?? undefined) as D | undefined);
  }

  /** Give `json` where the document's text is there already. */
  put<D extends object>(collection: Collection<D>, document: D, json = JSON.stringify(document)): void {
    this.replace(collection, collection.keyOf(document), json);
  }

  remove(collection: Collection, key: Key): void {
    this.replace(collection, key, null);
  }

  /** Takes each item into the document under its key. `step` may change the one it is given; nothing removes it. */
  async fold<D extends object, Item>(
    collection: Collection<D>,
    items: readonly Item[],
    keyOf: (item: Item) => Key,
    step: (before: D | undefined, item: Item) => D | undefined,
  ): Promise<void> {
    if (items.length === 0) return;
    const shelf = this.shelfOf(collection);
    const slots = await this.slotsFor(collection, items.map(keyOf));
    const wasThere = slots.map(({ document }) => document !== null);
    slots.forEach((slot, at) => (slot.document = step((slot.document ?? undefined) as D, items[at] as Item) ?? null));
    slots.forEach((slot, at) => {
      if (!wasThere[at] && !slot.document) return;
      slot.json = undefined;
      this.noteChange(shelf, slot);
    });
  }

  changes(): Batch['changes'] {
    const changeOf = ({ key, document, json }: Slot): Change => ({
      key,
      json: json === undefined ? (document ? JSON.stringify(document) : null) : json,
    });
    const shelves = [...this.shelves].filter(([, { changed }]) => changed.length > 0);
    return new Map(shelves.map(([collection, { changed }]) => [collection, changed.map(changeOf)]));
  }

  /** Goes on to the next commit, once `base` has these changes. Only what this commit read stays in hand. */
  advance(base: Snapshot): void {
    const { commit } = this.base;
    for (const shelf of this.shelves.values()) {
      if (shelf.readIn === commit)
        shelf.slots.keepOnly((slot) => slot.usedIn === commit && slot.document !== undefined);
      else if (shelf.changed.length > 0) shelf.slots.clear();
      shelf.changed = [];
      shelf.isEmptyUnder.clear();
    }
    this.base = base;
  }

  private shelfOf(collection: Collection): Shelf {
    return this.shelves.getOrInsertComputed(collection, () => ({
      slots: new KeyMap(),
      changed: [],
      isEmptyUnder: new Map(),
    }));
  }

  private slotOf({ slots }: Shelf, key: Key): Slot {
    const slot = slots.getOrInsertComputed(key, emptySlot);
    slot.usedIn = this.base.commit;
    return slot;
  }

  private async slotsFor(collection: Collection, keys: readonly Key[]): Promise<Slot[]> {
    if (keys.length === 0) return [];
    const shelf = this.shelfOf(collection);
    shelf.readIn = this.base.commit;
    const slots = keys.map((key) => this.slotOf(shelf, key));
    for (const slot of slots)
      if (slot.document === undefined && slot.json !== undefined)
        slot.document = JSON.parse(slot.json ?? 'null') as object | null;
    const unknown = distinct(slots.filter(({ document }) => document === undefined));
    if (unknown.length === 0) return slots;
    const wanted = unknown.map(({ key }) => key);
    const stored = (await this.opensPeriod(collection, wanted)) ? [] : await this.base.getEach(collection, wanted);
    unknown.forEach((slot, at) => (slot.document = stored[at] ?? null));
    return slots;
  }

  /** A payroll is often the first in its month, and one question then answers for all its staff. */
  private async opensPeriod(collection: Collection, keys: readonly Key[]): Promise<boolean> {
    const [field = '', period] = [collection.key[0], keys[0]?.[0]];
    if (period === undefined || keys.length < MANY_KEYS || keys.some((key) => key[0] !== period)) return false;
    const { isEmptyUnder, slots } = this.shelfOf(collection);
    if (!isEmptyUnder.has(period)) {
      // Through batches that wait to be written, the question reads the whole period. So it is not asked of one in hand.
      const isInHand = slots.beside(keys[0] ?? []).some(({ key, document }) => document && key[0] === period);
      const isEmpty = !isInHand && (await this.base.find(collection, { [field]: period }, { limit: 1 })).length === 0;
      isEmptyUnder.set(period, isEmpty);
    }
    return isEmptyUnder.get(period) === true;
  }

  private replace(collection: Collection, key: Key, json: string | null): void {
    const shelf = this.shelfOf(collection);
    const slot = this.slotOf(shelf, key);
    slot.document = undefined;
    slot.json = json;
    this.noteChange(shelf, slot);
  }

  private noteChange(shelf: Shelf, slot: Slot): void {
    if (slot.changedIn !== slot.usedIn) shelf.changed.push(slot);
    slot.changedIn = slot.usedIn;
  }
}

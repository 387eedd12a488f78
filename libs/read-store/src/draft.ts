import { type Collection, type Key, keyText } from './collection';
import type { Batch, Change } from './read-store';
import type { Snapshot } from './snapshot';

/** The documents of one collection that the last two commits to read it had in hand. Null is one known to be absent. */
interface InHand {
  commit: number;
  now: Map<string, object | null>;
  before: Map<string, object | null>;
}

/**
 * The changes that projections make for one commit after another. A running total stays in hand from one payroll to
 * the next, so a rebuild does not read back what it has just written. Throw a draft away if its work fails.
 */
export class Draft {
  private changed = new Map<Collection, Map<string, Change>>();
  private readonly inHand = new Map<Collection, InHand>();

  constructor(private base: Snapshot) {}

  /** Sees the draft's own changes. A caller that changes a document must then put it. */
  async get<D extends object>(collection: Collection<D>, keys: readonly Key[]): Promise<(D | undefined)[]> {
    const { now, before } = this.handOf(collection);
    const texts = keys.map(keyText);
    const unknown = texts.flatMap((text, index) => (now.has(text) || before.has(text) ? [] : index));
    const stored =
      unknown.length > 0
        ? await this.base.getEach(
            collection,
            unknown.map((index) => keys[index] ?? []),
          )
        : [];
    unknown.forEach((index, at) => {
      const text = texts[index] ?? '';
      const change = this.changed.get(collection)?.get(text);
      now.set(text, change ? (JSON.parse(change.json ?? 'null') as object | null) : (stored[at] ?? null));
    });
    return texts.map((text) => ((now.has(text) ? now : before).get(text) ?? undefined) as D | undefined);
  }

  /** Give `json` where the document's text is there already. Changes are held as text, which is compact. */
  put<D extends object>(collection: Collection<D>, document: D, json = JSON.stringify(document)): void {
    this.set(collection, { key: collection.keyOf(document), json }, document);
  }

  remove(collection: Collection, key: Key): void {
    this.set(collection, { key, json: null }, null);
  }

  changes(): Batch['changes'] {
    return new Map([...this.changed].map(([collection, changes]) => [collection, [...changes.values()]]));
  }

  /** Goes on to the next commit, once the store has these changes. */
  advance(base: Snapshot): void {
    this.base = base;
    this.changed = new Map();
  }

  private handOf(collection: Collection): InHand {
    const { commit } = this.base;
    const hand = this.inHand.get(collection) ?? { commit, now: new Map(), before: new Map() };
    if (hand.commit !== commit) Object.assign(hand, { commit, now: new Map(), before: hand.now });
    this.inHand.set(collection, hand);
    return hand;
  }

  private set(collection: Collection, change: Change, document: object | null): void {
    const text = keyText(change.key);
    const changes = this.changed.get(collection) ?? new Map<string, Change>();
    this.changed.set(collection, changes.set(text, change));
    if (this.inHand.has(collection)) this.handOf(collection).now.set(text, document);
  }
}

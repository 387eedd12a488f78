import type { Collection, Key } from './collection';
import type { Group, Grouping, Moment, Query, Reader, Version, Where } from './read-store';
import { recall } from './remembering';

/** The projections as they stood after one commit. Its answers never change, whatever is committed meanwhile. */
export class Snapshot {
  constructor(
    private readonly store: Reader,
    readonly moment: Moment,
    /** It hides and adds nothing, so its moment alone says what it holds. */
    private readonly isPlain = true,
  ) {}

  get commit(): number {
    return this.moment.commit;
  }

  asOf(commit: number): Snapshot {
    if (commit > this.commit) throw new Error(`A snapshot at commit ${this.commit} cannot see commit ${commit}.`);
    return new Snapshot(this.store, { generation: this.moment.generation, commit }, this.isPlain);
  }

  /** The same moment, seen through something that hides documents or adds them. */
  through(lens: (reader: Reader) => Reader, commit = this.commit): Snapshot {
    return new Snapshot(lens(this.store), { generation: this.moment.generation, commit }, false);
  }

  /**
   * Does the work again only when something that it read has changed. So it must not use the commit's number, and
   * nobody may change what it gives.
   */
  remember<T>(work: (snapshot: Snapshot) => Promise<T>): Promise<T> {
    if (!this.isPlain) return work(this);
    return recall(work, this.store, this.moment, (reader) => work(this.through(() => reader)));
  }

  async get<D extends object>(collection: Collection<D>, ...key: Key): Promise<D | undefined> {
    const [document] = await this.getEach(collection, [key]);
    return document;
  }

  getEach<D extends object>(collection: Collection<D>, keys: readonly Key[]): Promise<(D | undefined)[]> {
    return this.store.get(this.moment, collection, keys);
  }

  find<D extends object>(collection: Collection<D>, where?: Where, paging?: Omit<Query, 'where'>): Promise<D[]> {
    return this.store.find(this.moment, collection, { where, ...paging });
  }

  sum(collection: Collection, grouping: Grouping): Promise<Group[]> {
    return this.store.sum(this.moment, collection, grouping);
  }

  history<D extends object>(collection: Collection<D>, where: Where): Promise<Version<D>[]> {
    return this.store.history(this.moment, collection, where);
  }
}

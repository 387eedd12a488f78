import { Overlay } from './overlay';
import { type Batch, isLarge, type Moment, type Reader, type ReadStore } from './read-store';
import { Snapshot } from './snapshot';

const MOST_WAITING = 8;

/** Writes one commit after another while the next is being projected. It holds at most one large batch. */
export class WriteBehind {
  private written = Promise.resolve();
  private waiting = 0;
  private reader: Reader;

  constructor(
    private readonly store: ReadStore,
    private at: Moment,
  ) {
    this.reader = store;
  }

  /** Gives the projections with that batch in them, whether or not the store has it yet. */
  async add(batch: Batch): Promise<Snapshot> {
    if (isLarge(batch) || this.waiting === MOST_WAITING) await this.finish();
    const from = this.at;
    this.written = this.written.then(() => this.store.write(from, batch));
    this.written.catch(() => undefined); // `finish` reports it.
    this.waiting++;
    this.at = { generation: from.generation, commit: batch.commit };
    this.reader = new Overlay(this.reader, batch.commit, batch.changes);
    return new Snapshot(this.reader, this.at, false);
  }

  async finish(): Promise<void> {
    await this.written;
    [this.reader, this.waiting] = [this.store, 0];
  }
}

import { availableParallelism } from 'node:os';
import { clamp, Refusal } from '@pecan/kernel';
import type { Order } from './messages';
import { type Watcher, Worker } from './worker';

const MOST_WORKERS = clamp(availableParallelism() + 2, 4, 8);
const ALWAYS_READY = 2;
const IDLE_MS = 300_000;
const AT_ONCE_FOR_ONE = 2;
export const MOST_WAITING_FOR_ONE = 50;

export interface Ticket extends Order {
  /** Whose work it is. */
  readonly owner: string;
  /** The district that it writes to. Its writes go one at a time, or they would only overtake each other. */
  readonly writesTo?: string;
  readonly watcher?: Watcher;
}

/** Shares a few workers so that nobody's long work holds up anyone else's, and a write always finds one. */
export class Workshop {
  private readonly idle: { worker: Worker; timer?: NodeJS.Timeout }[] = [];
  private readonly running = new Map<Ticket, Promise<unknown>>();
  private waiting: { ticket: Ticket; start: () => void }[] = [];
  private readonly workers = new Set<Worker>();
  private isClosed = false;

  constructor() {
    while (this.idle.length < ALWAYS_READY) this.idle.push({ worker: this.hire() });
  }

  do(ticket: Ticket): Promise<unknown> {
    if (this.isClosed) throw new Refusal('SERVER_STOPPING', 'Pecan is stopping. Try again when it is back.');
    if (this.waiting.filter((other) => other.ticket.owner === ticket.owner).length >= MOST_WAITING_FOR_ONE)
      throw new Refusal('TOO_MANY_JOBS', `You have ${MOST_WAITING_FOR_ONE} requests waiting. Let them finish first.`);
    return new Promise((resolve) => {
      ticket.watcher?.({ step: 'Waiting for its turn' });
      this.waiting.push({ ticket, start: () => resolve(this.start(ticket)) });
      this.next();
    });
  }

  /** Finishes all the work that it has taken. */
  async close(): Promise<void> {
    this.isClosed = true;
    while (this.running.size > 0) await Promise.allSettled(this.running.values());
    await Promise.all([...this.workers].map((worker) => worker.retire()));
  }

  private next(): void {
    this.waiting = this.waiting.filter(({ ticket, start }) => {
      if (!this.mayStart(ticket)) return true;
      start();
      return false;
    });
  }

  private mayStart({ owner, writesTo }: Ticket): boolean {
    const running = [...this.running.keys()];
    if (running.length >= MOST_WORKERS) return false;
    if (writesTo !== undefined) return running.every((other) => other.writesTo !== writesTo);
    const reads = running.filter((other) => other.writesTo === undefined);
    return reads.length < MOST_WORKERS - 1 && reads.filter((other) => other.owner === owner).length < AT_ONCE_FOR_ONE;
  }

  private start(ticket: Ticket): Promise<unknown> {
    const worker = this.take();
    ticket.watcher?.({ step: 'Starting' });
    const done = worker.do({ settings: ticket.settings, task: ticket.task }, ticket.watcher).finally(() => {
      this.running.delete(ticket);
      this.rest(worker);
      this.next();
    });
    this.running.set(ticket, done);
    return done;
  }

  // The last one used is the warmest, and may still hold the preview that is being looked at.
  private take(): Worker {
    for (let last = this.idle.pop(); last; last = this.idle.pop()) {
      clearTimeout(last.timer);
      if (last.worker.isAlive) return last.worker;
    }
    return this.hire();
  }

  private rest(worker: Worker): void {
    const timer = setTimeout(() => {
      const at = this.idle.findIndex((other) => other.worker === worker);
      if (this.idle.length > ALWAYS_READY) void this.idle.splice(at, 1)[0]?.worker.retire();
    }, IDLE_MS);
    this.idle.push({ worker, timer: timer.unref() });
  }

  private hire(): Worker {
    const worker = new Worker();
    this.workers.add(worker);
    void worker.ended.then(() => this.workers.delete(worker));
    return worker;
  }
}

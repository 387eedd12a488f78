import { type ChildProcess, fork } from 'node:child_process';
import { constants, setPriority } from 'node:os';
import { type Progress, Refusal, shippedFile } from '@pecan/kernel';
import type { Message, Order } from './messages';

export type Watcher = (progress: Progress) => void;

/** A process that does one task at a time, at a low priority, so that the server stays quick beside it. */
export class Worker {
  readonly ended: Promise<void>;
  private readonly child: ChildProcess;
  private hear: ((message: Message | undefined) => void) | undefined;

  constructor() {
    this.child = fork(shippedFile('dist', 'worker.js'), { serialization: 'advanced', execArgv: [] });
    this.child.on('message', (message: Message) => this.hear?.(message));
    this.ended = new Promise<void>((resolve) => {
      for (const ending of ['exit', 'error']) this.child.on(ending, () => resolve());
    }).then(() => this.hear?.(undefined));
    try {
      if (this.child.pid) setPriority(this.child.pid, constants.priority.PRIORITY_BELOW_NORMAL);
    } catch {
      // A server that runs at a lower priority still may not raise its workers'. They keep its own.
    }
  }

  get isAlive(): boolean {
    return this.child.connected;
  }

  do(order: Order, watcher?: Watcher): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.hear = (message) => {
        if (message && 'progress' in message) return watcher?.(message.progress);
        this.hear = undefined;
        if (!message) reject(lost(order));
        else if ('result' in message) resolve(message.result);
        else if ('fault' in message) reject(new Error(message.fault));
        else reject(new Refusal(message.refusal.code, message.refusal.message, message.refusal.problems));
      };
      this.child.send(order);
    });
  }

  /** It finishes what it has in hand first. */
  retire(): Promise<void> {
    if (this.child.connected) this.child.disconnect();
    return this.ended;
  }
}

function lost({ task }: Order): Refusal {
  const cause = 'The process that was doing this stopped, perhaps for want of memory.';
  return task.kind === 'command'
    ? new Refusal(
        'OUTCOME_UNKNOWN',
        `${cause} It made a whole commit or none. Repeat it with the same idempotency key.`,
      )
    : new Refusal('WORKER_LOST', `${cause} Nothing was changed. Try again, with a narrower selection if it recurs.`);
}

import { once } from 'node:events';
import { MessageChannel, type MessagePort, Worker } from 'node:worker_threads';
import { Refusal, shippedFile } from '@pecan/kernel';
import type { Rows, Step } from './batch-rows';

/** The rows wait in a port of their own, outside either heap, and the thread takes them one part at a time. */
export interface Order {
  readonly step: Step;
  readonly parts: MessagePort;
}

/** What the thread answers: nothing once the batch is written. */
export type Refused = Pick<Refusal, 'code' | 'message'> | null;

/** Writes batches on another core, one at a time. SQLite would otherwise hold up the projecting of the next. */
export class WriterThread {
  private readonly worker: Worker;
  private readonly ended: Promise<unknown>;

  constructor(path: string) {
    this.worker = new Worker(shippedFile('dist', 'writer.js'), { workerData: path, execArgv: [] });
    this.ended = new Promise((resolve) => this.worker.once('exit', resolve));
  }

  async write(step: Step, rows: Iterable<Rows>): Promise<void> {
    const { port1, port2: parts } = new MessageChannel();
    for (const part of rows) port1.postMessage(part);
    this.worker.postMessage({ step, parts } satisfies Order, [parts]);
    const [refused] = (await once(this.worker, 'message').finally(() => port1.close())) as [Refused];
    if (refused) throw new Refusal(refused.code, refused.message);
  }

  async close(): Promise<void> {
    this.worker.postMessage(null);
    await this.ended;
  }
}

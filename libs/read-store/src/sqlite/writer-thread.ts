import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { Refusal, shippedFile } from '@pecan/kernel';
import type { BatchRows } from './batch-rows';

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

  async write(rows: BatchRows): Promise<void> {
    this.worker.postMessage(rows);
    const [refused] = (await once(this.worker, 'message')) as [Refused];
    if (refused) throw new Refusal(refused.code, refused.message);
  }

  async close(): Promise<void> {
    this.worker.postMessage(null);
    await this.ended;
  }
}

import { type MessagePort, parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads';
import { present, Refusal } from '@pecan/kernel';
import { type Rows, writeRows } from './batch-rows';
import { projectionsFile } from './projections-file';
import type { Order, Refused } from './writer-thread';

const port = present(parentPort, 'a parent thread');
const file = projectionsFile(workerData as string);

function* waitingIn(parts: MessagePort): Iterable<Rows> {
  for (let next = receiveMessageOnPort(parts); next; next = receiveMessageOnPort(parts)) yield next.message as Rows;
}

function write({ step, parts }: Order): Refused {
  try {
    file.write((db) => writeRows(db, step, waitingIn(parts)));
    return null;
  } catch (error) {
    if (error instanceof Refusal) return { code: error.code, message: error.message };
    throw error;
  } finally {
    parts.close();
  }
}

port.on('message', (order: Order | null) => {
  if (order) port.postMessage(write(order));
  else {
    file.close();
    port.close();
  }
});

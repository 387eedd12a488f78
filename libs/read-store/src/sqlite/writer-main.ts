import { parentPort, workerData } from 'node:worker_threads';
import { present, Refusal } from '@pecan/kernel';
import { type BatchRows, writeRows } from './batch-rows';
import { projectionsFile } from './projections-file';
import type { Refused } from './writer-thread';

const port = present(parentPort, 'a parent thread');
const file = projectionsFile(workerData as string);

function write(rows: BatchRows): Refused {
  try {
    file.write((db) => writeRows(db, rows));
    return null;
  } catch (error) {
    if (error instanceof Refusal) return { code: error.code, message: error.message };
    throw error;
  }
}

port.on('message', (rows: BatchRows | null) => {
  if (rows) port.postMessage(write(rows));
  else {
    file.close();
    port.close();
  }
});

import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { shippedFile } from '@pecan/kernel';
import { startEventStore, startMongo } from '../stand-ins';
import { closedAfterEach } from './support/common';

const closed = closedAfterEach();

it('lets a process end by itself once both network adapters are closed, with no stray error from a fault', async () => {
  const [eventStore, mongo] = [closed(await startEventStore()), closed(await startMongo())];
  eventStore.faults.add('fail-after', { when: ({ kind }) => kind === 'append' });
  eventStore.faults.add('unavailable', { when: ({ kind }) => kind === 'subscribe' });
  mongo.faults.add('drop-after', { when: ({ write }) => write });
  const script = shippedFile('build', 'use-and-close.js');
  const output = await promisify(execFile)(process.execPath, [script, eventStore.url, mongo.url], { timeout: 60_000 });
  expect(output).toMatchObject({ stdout: 'commit 1\ngeneration first\n', stderr: '' });
});

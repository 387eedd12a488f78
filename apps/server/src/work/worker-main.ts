import { roleGate } from '@pecan/access';
import { districtOf, openStores, Pecan } from '@pecan/app';
import { Refusal, watchProgress } from '@pecan/kernel';
import type { Message, Order } from './messages';
import { perform } from './tasks';

const PROGRESS_EVERY_MS = 150;
const opened = new Map<string, Pecan>();
const send = (message: Message): unknown => process.connected && process.send?.(message);

let last = { step: '', at: 0 };
watchProgress((progress) => {
  if (progress.step === last.step && Date.now() - last.at < PROGRESS_EVERY_MS) return;
  last = { step: progress.step, at: Date.now() };
  send({ progress });
});

async function answer({ settings, task }: Order): Promise<Message> {
  try {
    const district = districtOf(settings);
    const pecan = opened.get(district) ?? (await Pecan.open(openStores(settings), undefined, { gate: roleGate }));
    opened.set(district, pecan);
    return { result: await perform(pecan, task) };
  } catch (error) {
    if (!(error instanceof Refusal)) return { fault: error instanceof Error ? (error.stack ?? '') : String(error) };
    return { refusal: { code: error.code, message: error.message, problems: error.problems } };
  }
}

let working: Promise<unknown> = Promise.resolve();
process.on('message', (order: Order) => {
  working = answer(order).then(send);
});

// Ctrl-C and a service manager signal every process. The server says when to stop, so that work in hand is finished.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGBREAK']) process.on(signal, () => undefined);
process.on('disconnect', () => {
  void working
    .then(() => Promise.allSettled([...opened.values()].map((pecan) => pecan.close())))
    .then(() => process.exit(0));
});

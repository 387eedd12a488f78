import { getHeapStatistics, setFlagsFromString } from 'node:v8';

/** How many things of that size fit in memory, in round thousands. Past it Node.js can only crash, so refuse first. */
export function roomFor(bytesEach: number): number {
  return Math.trunc(getHeapStatistics().heap_size_limit / bytesEach / 1000) * 1000;
}

/** For long work that keeps little. V8 would otherwise let its garbage grow to three times what is in use. */
export async function withLeanHeap(work: () => Promise<void>): Promise<void> {
  setFlagsFromString('--heap-growing-percent=30');
  await work().finally(() => setFlagsFromString('--heap-growing-percent=0'));
}

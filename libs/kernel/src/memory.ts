import { getHeapStatistics } from 'node:v8';

/** How many things of that size fit in memory, in round thousands. Past it Node.js can only crash, so refuse first. */
export function roomFor(bytesEach: number): number {
  return Math.trunc(getHeapStatistics().heap_size_limit / bytesEach / 1000) * 1000;
}

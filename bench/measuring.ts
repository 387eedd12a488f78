import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** One figure of the benchmark, and the most that it may be. */
export interface Result {
  readonly what: string;
  readonly measured: number;
  readonly limit?: number;
  readonly unit: string;
  readonly from: string;
}

/** In milliseconds. Garbage from earlier work is collected first, so that it is not charged to this. */
export async function timed(work: () => unknown): Promise<number> {
  globalThis.gc?.();
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? NaN;
}

export function ratio(what: string, [over, under]: readonly [number, number], limit: number): Result {
  return { what, measured: over / under, limit, unit: 'times', from: `${over.toFixed(0)} ms / ${under.toFixed(0)} ms` };
}

export async function inScratchFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), 'pecan-bench-'));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

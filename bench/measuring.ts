import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** One figure of the benchmark, and the most or the least that it may be. */
export interface Result {
  readonly what: string;
  readonly measured: number;
  readonly limit?: number;
  readonly least?: number;
  /** What tuning aims for, on the same side as the limit. A miss is shown, and does not fail the run. */
  readonly target?: number;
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

/** Alternates two measurements, so that a busy spell on the machine falls on both. */
export async function inTurns<T>(rounds: number, ...works: (() => T | Promise<T>)[]): Promise<[T[], T[], ...T[][]]> {
  const results = works.map((): T[] => []);
  for (let round = 0; round < rounds; round++)
    for (const [at, work] of works.entries()) results[at]?.push(await work());
  return results as [T[], T[], ...T[][]];
}

export function medianOf<T>(rounds: readonly T[], valueOf: (round: T) => number): number {
  return rounds.map(valueOf).sort((a, b) => a - b)[Math.floor(rounds.length / 2)] ?? NaN;
}

export function ratio(what: string, [over, under]: readonly [number, number], limit?: number, target?: number): Result {
  const from = [over, under].map((ms) => `${ms.toFixed(ms < 100 ? 1 : 0)} ms`).join(' / ');
  return { what, measured: over / under, limit, target, unit: 'times', from };
}

export async function inScratchFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), 'pecan-bench-'));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

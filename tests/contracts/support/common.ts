import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Refusal } from '@pecan/kernel';

/** Somewhere that keeps districts: a folder, a stand-in or a real server. */
export interface Backing<Store> {
  open(district: string): Store;
  stop(): Promise<void>;
}

export type Backings<Store> = [name: string, start: () => Promise<Backing<Store>>][];

/** No two tests share a district, so a real server needs no cleaning. */
export const newDistrict = (): string => `test-${randomBytes(6).toString('hex')}`;

export async function inFolder<Store>(open: (path: string) => Store): Promise<Backing<Store>> {
  const folder = mkdtempSync(join(tmpdir(), 'pecan-contract-'));
  return {
    open: (district) => open(join(folder, `${district}.sqlite`)),
    stop: async () => rmSync(folder, { recursive: true, force: true }),
  };
}

export function onServer<Store>(
  server: { readonly url: string; stop?(): Promise<void> },
  Adapter: new (url: string, district: string) => Store,
): Backing<Store> {
  return { open: (district) => new Adapter(server.url, district), stop: async () => server.stop?.() };
}

/** Whatever passes through the function that this returns is closed or stopped after its test, the latest first. */
export function closedAfterEach(): <T extends { close(): Promise<void> } | { stop(): Promise<void> }>(thing: T) => T {
  const things: ({ close(): Promise<void> } | { stop(): Promise<void> })[] = [];
  afterEach(async () => {
    for (const thing of things.splice(0).reverse()) await ('close' in thing ? thing.close() : thing.stop());
  });
  return (thing) => {
    things.push(thing);
    return thing;
  };
}

export async function all<T>(items: AsyncIterable<T>): Promise<T[]> {
  const found: T[] = [];
  for await (const item of items) found.push(item);
  return found;
}

export const range = (count: number, first = 0): number[] => Array.from({ length: count }, (_, at) => first + at);

export async function until(holds: () => boolean): Promise<void> {
  for (const giveUpAt = Date.now() + 15_000; !holds(); await sleep(5)) {
    if (Date.now() > giveUpAt) throw new Error(`This never came true: ${String(holds)}`);
  }
}

export async function refusalOf(work: Promise<unknown>): Promise<Refusal> {
  const outcome = await work.catch((error: unknown) => error);
  expect(outcome).toBeInstanceOf(Refusal);
  return outcome as Refusal;
}

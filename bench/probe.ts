import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { commands, openStores, Pecan } from '@pecan/app';
import { sumOf } from '@pecan/kernel';
import { commandNamed, type Given } from '@pecan/ledger';
import { RunPayroll } from '@pecan/payroll';
import Sqlite from 'better-sqlite3';
import { timed } from './measuring';

/** Pecan's time for some work, the floor's time for the same events, and the memory that the work took. */
export interface Probe {
  readonly ms: number;
  readonly floorMs: number;
  readonly peakBytes: number;
  readonly paychecks: number;
  readonly eventBytes?: number;
}

const peakBytes = (): number => process.resourceUsage().maxRSS * 1024;

/** The commit's own events, already serialised, into a bare table, in one transaction as durable as the log's. */
function writeRaw(path: string, events: readonly string[]): void {
  const db = new Sqlite(path);
  db.pragma('journal_mode = WAL');
  db.pragma('synchronous = FULL');
  db.exec('CREATE TABLE events (position INTEGER PRIMARY KEY, event TEXT NOT NULL)');
  const insert = db.prepare('INSERT INTO events VALUES (?, ?)');
  db.transaction(() => events.forEach((event, position) => insert.run(position, event)))();
  db.close();
}

async function post(dataFolder: string, payDate: string): Promise<Probe> {
  const pecan = await Pecan.open(openStores({ dataFolder }));
  let commit = 0;
  const ms = await timed(async () => {
    commit = (await pecan.execute(RunPayroll, { actor: 'bench', frequency: 6, payDate, post: true })).commit ?? 0;
    await pecan.close();
  });
  const peak = peakBytes();
  const { log } = openStores({ dataFolder });
  let lines: readonly string[] = [];
  for await (const stored of log.read(commit)) lines = stored.events;
  await log.close();
  return {
    ms,
    floorMs: await timed(() => writeRaw(join(dataFolder, 'raw.sqlite'), lines)),
    peakBytes: peak,
    paychecks: lines.filter((line) => line.startsWith('{"type":"PayPosted"')).length,
    eventBytes: sumOf(lines, (line) => Buffer.byteLength(line)),
  };
}

/** A command's name, and its input. */
export type Step = readonly [name: string, given: Given];

async function steps(dataFolder: string, all: readonly Step[]): Promise<Probe> {
  const pecan = await Pecan.open(openStores({ dataFolder }));
  const ms = await timed(async () => {
    for (const [name, given] of all)
      await pecan.execute(commandNamed(name, commands).input, { actor: 'bench', ...given });
    await pecan.close();
  });
  return { ms, floorMs: NaN, peakBytes: peakBytes(), paychecks: 0 };
}

/** Reads each event of the log, parses it, and keeps nothing. Returns the number of paychecks. */
function readRaw(dataFolder: string): number {
  const db = new Sqlite(join(dataFolder, 'log.sqlite'));
  let paychecks = 0;
  for (const line of db.prepare<[], string>('SELECT event FROM events').pluck().iterate()) {
    if ((JSON.parse(line) as { type: string }).type === 'PayPosted') paychecks++;
  }
  db.close();
  return paychecks;
}

/** The first raw read only warms the disk cache. The floor is the mean of one just before and one just after. */
async function rebuild(dataFolder: string): Promise<Probe> {
  const paychecks = readRaw(dataFolder);
  const before = await timed(() => readRaw(dataFolder));
  const pecan = await Pecan.open(openStores({ dataFolder }));
  const ms = await timed(async () => {
    await pecan.ledger.rebuild();
    await pecan.close();
  });
  const after = await timed(() => readRaw(dataFolder));
  return { ms, floorMs: (before + after) / 2, peakBytes: peakBytes(), paychecks };
}

export const WORK = {
  post,
  rebuild,
  steps: (dataFolder: string, json: string) => steps(dataFolder, JSON.parse(json) as Step[]),
};

/** In a process of its own, as the command line does it: nothing is warm, and the peak memory is this work's alone. */
export function probe(work: keyof typeof WORK, dataFolder: string, argument = ''): Probe {
  const args = ['--expose-gc', join(import.meta.dirname, 'bench-probe.js'), work, dataFolder, argument];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' })) as Probe;
}

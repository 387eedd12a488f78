import { userInfo } from 'node:os';
import { resolve } from 'node:path';
import { districtOf, keyFileOf, openStores, Pecan, type Settings } from '@pecan/app';
import { openingOf, writeWhole } from '@pecan/files';
import { Refusal } from '@pecan/kernel';
import type { Command } from 'commander';
import { type Screen, withProgress } from './progress-line';

/** The world of one invocation. */
export interface Terminal extends Screen {
  readonly env: Readonly<Record<string, string | undefined>>;
  out(content: string | Uint8Array): void;
  /** Whether standard output is a screen. */
  readonly showsOutput: boolean;
}

export function settingsOf(command: Command, { env }: Terminal): Settings {
  const { data, district } = command.optsWithGlobals<{ data?: string; district?: string }>();
  return {
    dataFolder: resolve(data ?? (env.PECAN_DATA || 'pecan-data')),
    district: district ?? (env.PECAN_DISTRICT || undefined),
    keyFile: env.PECAN_KEY_FILE || undefined,
    eventStore: env.PECAN_EVENT_STORE || undefined,
    readStore: env.PECAN_READ_STORE || undefined,
  };
}

export function defaultActor({ env }: Terminal): string {
  try {
    return env.PECAN_ACTOR || userInfo().username;
  } catch {
    // A container may run under a user id that has no name.
    return `user ${process.getuid?.() ?? 'unknown'}`;
  }
}

/** Opens the ledger for one piece of work, and says what is going on if someone is watching. */
export async function withPecan<T>(
  command: Command,
  terminal: Terminal,
  doing: string,
  work: (pecan: Pecan) => Promise<T>,
): Promise<T> {
  const pecan = await Pecan.open(openStores(settingsOf(command, terminal)));
  try {
    return await withProgress(terminal, doing, () => work(pecan));
  } finally {
    await pecan.close();
  }
}

/** Aborts when the user or a service manager says to stop. Windows has no SIGTERM, and SIGBREAK is its Ctrl-Break. */
export function stopSignal(): AbortSignal {
  const stop = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGBREAK']) process.once(signal, () => stop.abort());
  return stop.signal;
}

const PRECIOUS: readonly [RegExp, string][] = [
  [/^SQLite format 3/, 'a database'],
  [/^(-----BEGIN |[\da-f]{64}\s*$)/, 'a key'],
  [/^\{\s*"pecanSeal"/, 'a seal'],
  [/^\{"pecanBackup"/, 'a backup'],
];

/** A slip in `--out` must not replace what cannot be made again. Only a district's own backup may replace its last. */
export function outputPath(out: string, command: Command, terminal: Terminal): string {
  const settings = settingsOf(command, terminal);
  const opening = openingOf(out, 200);
  const isOwnBackup =
    command.name() === 'backup' &&
    opening.startsWith('{"pecanBackup"') &&
    opening.includes(`"district":"${districtOf(settings)}"`);
  const isLedgers = /\.(sqlite(-wal|-shm)?|key)$/i.test(out) || resolve(out) === resolve(keyFileOf(settings));
  const what = isLedgers ? "named like a ledger's own file" : PRECIOUS.find(([start]) => start.test(opening))?.[1];
  if (what && (isLedgers || !isOwnBackup))
    throw new Refusal('CANNOT_WRITE', `${out} is ${what}, and is not overwritten. Choose another name.`);
  return out;
}

/** To standard output, or to the file named by `--out`, and then it says so, and what the file `holds`. */
export function deliver(content: string | Uint8Array, holds: string, command: Command, terminal: Terminal): void {
  const { out } = command.opts<{ out?: string }>();
  if (out !== undefined) writeWhole(outputPath(out, command, terminal), content);
  terminal.out(out === undefined ? content : `Wrote ${out}: ${holds}.\n`);
}

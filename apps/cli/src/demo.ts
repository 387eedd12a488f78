import { randomInt } from 'node:crypto';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { GrantRole } from '@pecan/access';
import { openSignIn, openStores, Pecan, type Settings } from '@pecan/app';
import { buildDemo } from '@pecan/demo';
import { writeWhole } from '@pecan/files';
import { localDate } from '@pecan/kernel';
import { textTable } from '@pecan/reporting';
import type { Command } from 'commander';
import type { Terminal } from './terminal';

const USERS = [
  ['clerk', 'payroll', 'Runs payroll, voids and reissues'],
  ['admin', 'admin', 'Does everything, and undoes'],
  ['auditor', 'auditor', 'Reads everything, and changes nothing'],
  ['reporting', 'reporting', 'Runs reports'],
  ['personnel', 'personnel', 'Keeps staff records'],
  ['finance', 'finance', 'Keeps the chart, and interfaces journals'],
  ['employee', 'employee', 'Sees their own pay'],
] as const;

async function build(settings: Settings): Promise<string> {
  const { employee } = await buildDemo(openStores(settings), new Date());
  const password = `demo-${[0, 1, 2].map(() => randomInt(1000, 10_000)).join('-')}`;
  const [pecan, signIn] = [await Pecan.open(openStores(settings)), openSignIn(settings)];
  for (const [user, role] of USERS)
    await pecan.execute(GrantRole, {
      actor: 'admin',
      user,
      role,
      employee: role === 'employee' ? employee : undefined,
    });
  await Promise.all(USERS.map(([user]) => signIn.passwords.set(user, password)));
  await pecan.close();
  signIn.close();
  return password;
}

/** Each day has a folder of its own, so the demo is paid up to today, and a restart loses nobody's experiments. */
export async function readyDemo(
  command: Command,
  terminal: Terminal,
): Promise<{ settings: Settings; howToSignIn: string }> {
  // None of the user's settings but the folder that they name here: the demo must never write into a real ledger.
  const { data = '.' } = command.optsWithGlobals<{ data?: string }>();
  const settings = { dataFolder: resolve(data, 'pecan-demo', localDate(new Date())) };
  const note = join(settings.dataFolder, 'password.txt');
  if (!existsSync(note)) {
    terminal.err('Making the demo district…\n');
    rmSync(settings.dataFolder, { recursive: true, force: true });
    writeWhole(note, await build(settings));
  }
  const users = textTable(
    ['User', 'Role', 'Who'],
    USERS.map((user) => [...user]),
    [],
  );
  const password = readFileSync(note, 'utf8').trim();
  return {
    settings,
    howToSignIn: `\n${users}\n\nThe password of each is ${password}\nCtrl-C stops it. Its data is in ${settings.dataFolder}\n`,
  };
}

import { cpSync } from 'node:fs';
import { commandLine, folderOf } from './command-line';
import { scratchFolder } from './district';
import { mesquiteFiles, NOVEMBER, OCTOBER, SEPTEMBER } from './mesquite';

/** Ann's net pay of 3,586.00 in commit 2, raised by a cent. */
export const FORGERY = "UPDATE events SET event = replace(event, '358600', '358601') WHERE commit_number = 2";

export const at = (folder: string, env = {}) => commandLine({ PECAN_DATA: folder, ...env });

/** A data folder at rest, with an import and three payrolls: commits 1 to 4. */
export async function fourCommits(env = {}) {
  const folder = scratchFolder();
  const pecan = at(folder, env);
  await pecan('import', folderOf(mesquiteFiles()));
  for (const payDate of [SEPTEMBER, OCTOBER, NOVEMBER])
    await pecan(`payroll run --frequency 6 --pay-date ${payDate} --post`);
  return folder;
}

export function copyOf(folder: string) {
  const copy = scratchFolder();
  cpSync(folder, copy, { recursive: true });
  return copy;
}

export const refused = (pattern: RegExp) => ({ status: 1, err: expect.stringMatching(pattern) });

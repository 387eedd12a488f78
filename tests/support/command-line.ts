import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runCli } from '../../apps/cli/src/cli';
import { scratchFolder } from './district';

/** The `pecan` command on one data folder. Its first argument is split at spaces, and the others are not. */
export function commandLine(env: Record<string, string> = {}, showsOutput = false) {
  const data = scratchFolder();
  return async (words: string, ...more: string[]) => {
    const chunks: Buffer[] = [];
    let err = '';
    const status = await runCli([...words.split(' ').filter(Boolean), ...more], {
      env: { PECAN_DATA: data, PECAN_ACTOR: 'clerk', ...env },
      out: (content) => chunks.push(Buffer.from(content)),
      err: (text) => (err += text),
      isTerminal: false,
      showsOutput,
    });
    return { status, out: Buffer.concat(chunks).toString(), err };
  };
}

export function folderOf(files: Record<string, string>) {
  const folder = scratchFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, `${name}.csv`), text);
  return folder;
}

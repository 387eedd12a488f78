import { existsSync } from 'node:fs';
import { lstat, mkdir, mkdtemp, rename, rm } from 'node:fs/promises';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';
import { messageOf } from '@pecan/kernel';

/**
 * A folder that is filled once and kept. It is filled under another name and then renamed, so that no process sees
 * half of it, and of two that start together the slower one uses the other's.
 */
export async function keptFolder(name: string, fill: (folder: string) => Promise<void>): Promise<string> {
  const folder = join(await privateFolder(), name);
  if (existsSync(folder)) return folder;
  const draft = await mkdtemp(`${folder}-draft-`);
  try {
    await fill(draft);
    await rename(draft, folder);
  } catch (error) {
    if (!existsSync(folder)) throw error;
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
  return folder;
}

/** Pecan runs a program from here, so nobody else may write to it. A service account may have no home to use. */
async function privateFolder(): Promise<string> {
  const user = process.getuid?.();
  const cache = process.env.XDG_CACHE_HOME || join(homedir(), '.cache');
  const faults: string[] = [];
  for (const folder of [join(cache, 'pecan'), join(tmpdir(), `pecan-${user ?? 'user'}`)]) {
    try {
      await mkdir(folder, { recursive: true, mode: 0o700 });
      const status = await lstat(folder);
      if (status.isDirectory() && status.uid === user && (status.mode & 0o022) === 0) return folder;
      faults.push(`others can write to ${folder}`);
    } catch (error) {
      faults.push(messageOf(error));
    }
  }
  throw new Error(`There is no private folder for the browser (${faults.join('; ')}). Set XDG_CACHE_HOME to one.`);
}

import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Allowance } from '@pecan/importing';
import { codeOf, messageOf, type Notice, type Problem, Refusal, warning } from '@pecan/kernel';
import type { Upload } from '@pecan/ledger';

const DATA_FILE = /\.(csv|tsv|xlsx?)$/i;
// Hidden files, and the lock files that a spreadsheet leaves beside an open one.
const CLUTTER = /^(\.|~\$)/;

function unreadable(path: string, error: unknown): Problem {
  const cause =
    codeOf(error) === 'ENOENT' ? 'There is no such file or folder' : `It cannot be read (${messageOf(error)})`;
  return { place: path, message: `${cause}. Check the path.` };
}

/** The files at those paths. A folder gives its CSV files and workbooks. */
export function uploadsAt(paths: readonly string[]): { uploads: Upload[]; notices: Notice[] } {
  const files: { path: string; name: string; size: number }[] = [];
  const notices: Notice[] = [];
  const problems: Problem[] = [];
  const seen = new Set<string>();
  const take = (path: string, name: string): void => {
    if (seen.has(resolve(path))) return;
    seen.add(resolve(path));
    try {
      const found = statSync(path);
      if (found.isDirectory()) takeFolder(path);
      else files.push({ path, name, size: found.size });
    } catch (error) {
      problems.push(unreadable(path, error));
    }
  };
  const takeFolder = (folder: string): void => {
    const names = readdirSync(folder)
      .filter((name) => !CLUTTER.test(name))
      .sort();
    const others = names.filter((name) => !DATA_FILE.test(name));
    if (others.length === names.length)
      problems.push({ place: folder, message: 'It holds no CSV or XLSX file. Check the path.' });
    else if (others.length > 0)
      notices.push(warning('FILES_PASSED_OVER', `Not CSV or XLSX, and so not read: ${others.join(', ')}.`));
    for (const name of names.filter((name) => DATA_FILE.test(name)))
      take(join(folder, name), paths.length > 1 ? join(folder, name) : name);
  };
  for (const path of paths) take(path, path);
  // By their sizes alone, before any is read.
  const allowance = new Allowance();
  for (const { name, size } of files) allowance.takeFile(name, size);
  const uploads = files.flatMap(({ path, name }) => {
    try {
      return { name, bytes: readFileSync(path) };
    } catch (error) {
      problems.push(unreadable(path, error));
      return [];
    }
  });
  if (problems.length > 0) throw new Refusal('IMPORT_REFUSED', 'Nothing was imported.', problems);
  return { uploads, notices };
}

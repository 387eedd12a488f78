import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The path of a file that ships with Pecan, from its root. It is the same from the source and from the build. */
export function shippedFile(...path: string[]): string {
  let folder = import.meta.dirname;
  while (!existsSync(join(folder, 'package.json')) && dirname(folder) !== folder) folder = dirname(folder);
  return join(folder, ...path);
}

/** The path of a file in one of the packages that Pecan depends on. */
export const packageFile = (name: string): string => fileURLToPath(import.meta.resolve(name));

export function releaseVersion(): string {
  return (JSON.parse(readFileSync(shippedFile('package.json'), 'utf8')) as { version: string }).version;
}

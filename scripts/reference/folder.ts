import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Each page's text, by the name of its file. */
type Pages = Readonly<Record<string, string>>;

export function writePages(folder: string, pages: Pages): void {
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(pages)) writeFileSync(join(folder, name), text);
}

/** What keeps the folder from being exactly those pages. An extra file may be someone's work, so it is only named. */
export function faultsIn(folder: string, pages: Pages): string[] {
  const found = existsSync(folder) ? readdirSync(folder).filter((name) => !name.startsWith('.')) : [];
  const wrong = Object.entries(pages).flatMap(([name, text]) => {
    if (!found.includes(name)) return `${name} is missing. Run: npm run reference`;
    // Git on Windows may change the line endings.
    const stored = readFileSync(join(folder, name), 'utf8').replaceAll('\r\n', '\n');
    return stored === text ? [] : `${name} is stale. Run: npm run reference`;
  });
  const extra = found.filter((name) => !Object.hasOwn(pages, name));
  return [...wrong, ...extra.map((name) => `${name} is not a generated page. Move it, or delete it.`)];
}

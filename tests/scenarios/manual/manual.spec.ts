import { existsSync, readdirSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import { binders, CALCULATION_REPORTS, commands, reports, tables } from '@pecan/app';
import { shippedFile } from '@pecan/kernel';
import { inCode, PAGES, proseOf, readPage as read } from '../../support/manual';

const filesIn = (folder: string, ending: RegExp) =>
  (readdirSync(shippedFile(folder), { recursive: true }) as string[])
    .filter((name) => ending.test(name))
    .map((name) => join(folder, name));

describe("the map of ASCENDER's pages", () => {
  const page = read('docs/topics/ascender-map.md');

  it('names only what there is', () => {
    const known = [
      'code',
      ...reports.map(({ code }) => code),
      ...[...tables, ...commands, ...binders].map(({ name }) => name),
    ];
    expect(inCode(page).filter((name) => !known.includes(name))).toEqual([]);
  });

  it('has every report with an HRS code, and the calculation reports in their order', () => {
    expect(reports.filter(({ code }) => code.startsWith('HRS') && !inCode(page).includes(code))).toEqual([]);
    expect(inCode(page.split('\n## ')[2]!)).toEqual(CALCULATION_REPORTS.map(({ code }) => code));
  });
});

it("keeps out of git each file that the manual's commands write", () => {
  const written = PAGES.flatMap((page) => [...read(page).matchAll(/--(?:out|signing-key) ([\w-]+\.\w+)/g)]);
  const ignored = read('.gitignore').split('\n');
  expect(written.length).toBeGreaterThan(30);
  expect(written.map(([, name]) => name!).filter((name) => !ignored.includes(`/*${extname(name)}`))).toEqual([]);
});

describe('the links between pages', () => {
  const anchorsOf = (path: string) =>
    [...proseOf(read(path)).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title!
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const links = PAGES.flatMap((page) =>
    [...proseOf(read(page)).matchAll(/(?:\]\(|^\[[^\]]+\]: )(?!https?:)([^)#\s]*)#?([^)\s]*)/gm)].map(
      ([, file, anchor]) => ({ page, path: file ? join(dirname(page), file) : page, anchor }),
    ),
  );

  it('each lead to a file, and to a heading in it', () => {
    expect(links.length).toBeGreaterThan(200);
    expect(
      links.filter(
        ({ path, anchor }) => !existsSync(shippedFile(path)) || (anchor && !anchorsOf(path).includes(anchor)),
      ),
    ).toEqual([]);
  });

  it('reach every page and picture of the manual', () => {
    const linked = links.filter(({ page, path }) => page !== path).map(({ path }) => path);
    expect(filesIn('docs', /\.(md|png)$/).filter((path) => !linked.includes(path))).toEqual([]);
  });
});

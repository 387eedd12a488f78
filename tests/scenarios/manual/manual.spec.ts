import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { binders, CALCULATION_REPORTS, commands, reports, tables } from '@pecan/app';
import { shippedFile } from '@pecan/kernel';

const read = (path: string) => readFileSync(shippedFile(path), 'utf8');
const inCode = (text: string) => [...text.matchAll(/`([^`]+)`/g)].map(([, name]) => name!);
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

it('lists every refusal code', () => {
  const sources = ['libs', 'apps'].flatMap((folder) => filesIn(folder, /(?<!\.spec)\.ts$/)).map(read);
  const codes = sources.flatMap((text) => [...text.matchAll(/new Refusal\(\s*'([A-Z_]+)'/g)].map(([, code]) => code!));
  const listed = inCode(read('docs/topics/command-line.md'));
  expect(codes.length).toBeGreaterThan(100);
  expect([...new Set(codes)].filter((code) => !listed.includes(code))).toEqual([]);
});

it('has no link that leads nowhere', () => {
  const anchorsOf = (path: string) =>
    [...read(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title!
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = ['README.md', ...filesIn('docs', /\.md$/)].flatMap((page) =>
    [...read(page).matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)].flatMap(([link, file, anchor]) => {
      const path = file ? join(dirname(page), file) : page;
      return existsSync(shippedFile(path)) && (!anchor || anchorsOf(path).includes(anchor)) ? [] : `${page} ${link}`;
    }),
  );
  expect(broken).toEqual([]);
});

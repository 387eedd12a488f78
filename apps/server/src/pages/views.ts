import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import * as kernel from '@pecan/kernel';
import Handlebars, { type HelperOptions } from 'handlebars';
import { link } from '../http/reply';
import { hasWords, wordsFor } from './command-words';

const ifSet =
  <T>(show: (value: T) => string) =>
  (value: T | undefined | null): string =>
    value === undefined || value === null ? '' : show(value);

/** A refusal's remedy names flags, commands and files. On a page they are fields and pages. */
function forPages(text: string): string {
  return text
    .replace(/(?<=^|[\s(])--([a-z][a-z-]+)/g, (_, flag: string) => `“${kernel.headingOf(flag)}”`)
    .replace(
      /\b(in|to) ([a-z-]+)\.csv\b/g,
      (_, word: string, name: string) => `${word} the table ${kernel.headingOf(name)}`,
    )
    .replace(/^[a-z-]+, row \d+(, column [^:]+)?: /, '')
    .replace(/\b(?<=(?:[Uu]se|with|by) )(?:payroll|staff|leave|liability) [a-z-]+/g, (name) =>
      hasWords(name) ? `“${wordsFor(name).title}”` : name,
    )
    .replace('The request cannot be taken as it is.', 'Something here is not right.')
    .replace(', or check PECAN_DATA and “Data”', ' under Home')
    .replace(/\b(in |See )pecan log\b/g, '$1the timeline');
}

const engine = Handlebars.create();
engine.registerHelper({
  money: ifSet(kernel.printedMoney),
  units: ifSet(kernel.plainUnits),
  date: ifSet(kernel.printedDate),
  time: ifSet(kernel.printedTime),
  count: ifSet((count: number) => count.toLocaleString('en-US')),
  account: ifSet(kernel.printedAccount),
  percent: ifSet(kernel.printedPercent),
  schoolYear: ifSet(kernel.printedSchoolYear),
  words: ifSet(forPages),
  figure: kernel.printedFigure,
  counted: (count: number, one: string) => kernel.counted(count, one),
  ordinal: (index: number) => index + 1,
  eq: (one: unknown, other: unknown) => one === other,
  link: (path: string, { hash }: HelperOptions) => link(path, hash as Record<string, unknown>),
});

const source = (name: string): string =>
  readFileSync(kernel.shippedFile('apps', 'server', 'views', `${name}.hbs`), 'utf8');
const compiled = new Map<string, Handlebars.TemplateDelegate>();
// Told the helpers, a template does not look among them for each of its fields.
const knownHelpers = Object.fromEntries(Object.keys(engine.helpers).map((name) => [name, true]));
const COMPILING = { preventIndent: true, knownHelpers, knownHelpersOnly: true };

function templateOf(name: string): Handlebars.TemplateDelegate {
  return compiled.getOrInsertComputed(name, () => engine.compile(source(name), COMPILING));
}

for (const file of readdirSync(kernel.shippedFile('apps', 'server', 'views', 'partials'))) {
  const name = basename(file, '.hbs');
  engine.registerPartial(name, templateOf(`partials/${name}`));
}

export function rendered(view: string, data: object): string {
  return templateOf(view)(data);
}

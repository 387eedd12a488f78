import { globSync, readFileSync } from 'node:fs';
import { shippedFile } from '@pecan/kernel';

export const readPage = (path: string) => readFileSync(shippedFile(path), 'utf8');

/** Every Markdown file of the project, by its path from the root. */
export const PAGES = globSync(['*.md', '{docs,examples,tests}/**/*.md'], { cwd: shippedFile() }).sort();

export const codeBlocksIn = (page: string) =>
  [...page.matchAll(/^```(\w*) ?(.*)\n([^]*?)^```$/gm)].map(([, language, name, text]) => ({
    language: language!,
    name: name!,
    text: text!,
  }));

export const proseOf = (page: string) => page.replace(/^```[^]*?^```$/gm, '');

export const inCode = (text: string) => [...proseOf(text).matchAll(/`([^`]+)`/g)].map(([, name]) => name!);

/** The commands of a shell block, each as its words. It knows quotes, comments and continued lines. */
export function commandsIn(block: string): string[][] {
  const wordsOf = (line: string) =>
    (line.match(/#.*|(?:"[^"]*"|'[^']*'|[^\s"'])+/g) ?? [])
      .filter((word) => !word.startsWith('#'))
      .map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'));
  return block
    .replaceAll('\\\n', ' ')
    .split('\n')
    .map(wordsOf)
    .filter((words) => words.length > 0);
}

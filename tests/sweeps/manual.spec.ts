import { writeFileSync } from 'node:fs';
import { codeBlocksIn, commandsIn, inCode, PAGES, readPage } from '../support/manual';
import { checkFlags, Reader } from './support/reader';

// The reference pages are made from the definitions, and show each command's form rather than a use of it.
const WRITTEN = PAGES.filter((path) => !path.includes('reference'));

describe('the commands that the manual shows', () => {
  it.each(WRITTEN.filter((path) => readPage(path).includes('```sh')))('work as typed in %s', async (path) => {
    const page = readPage(path);
    const [reader, checkout] = [await Reader.of(page), process.cwd()];
    process.chdir(reader.folder);
    try {
      let printed = '';
      // A block that names a file, like "```csv clock.csv", is saved as it. "```text output" shows what was just printed.
      for (const { language, name, text } of codeBlocksIn(page)) {
        if (name === 'output') expect(printed).toContain(text);
        else if (name) writeFileSync(name, text);
        else if (language === 'sh') {
          printed = '';
          for (const words of commandsIn(text)) printed += await reader.type(words);
        }
      }
    } finally {
      process.chdir(checkout);
      await reader.stop();
    }
  });

  it('exist, with their flags, where a sentence names them', async () => {
    const named = WRITTEN.flatMap((path) => inCode(readPage(path))).filter((code) => /^pecan\s/.test(code));
    expect(named.length).toBeGreaterThan(10);
    for (const code of new Set(named)) await checkFlags(commandsIn(code.replace(/\s+/g, ' '))[0]!.slice(1));
  });
});

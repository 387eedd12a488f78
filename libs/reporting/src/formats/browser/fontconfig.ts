import { createHash } from 'node:crypto';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fontFile } from '../print/font';
import { trueTypeOf } from '../print/woff';
import { keptFolder } from './private-folder';

/**
 * On Linux, a browser that knows of no font prints pages without text, even when the page carries its own font.
 * This environment adds one to the machine's fonts, which stay in reach for scripts that the report font lacks.
 */
export async function fontEnvironment(): Promise<NodeJS.ProcessEnv> {
  if (process.platform !== 'linux') return {};
  const machine = process.env.FONTCONFIG_FILE || '/etc/fonts/fonts.conf';
  const configuration = `<?xml version="1.0"?>
<fontconfig>
  <dir prefix="relative">.</dir>
  <include ignore_missing="yes">${machine.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</include>
  <cachedir prefix="xdg">fontconfig</cachedir>
</fontconfig>
`;
  const version = createHash('sha256').update(configuration).digest('hex').slice(0, 12);
  const folder = await keptFolder(`fonts-${version}`, async (draft) => {
    // The browser does not count a WOFF file as a font of the machine.
    await writeFile(join(draft, 'report.ttf'), trueTypeOf(await readFile(fontFile())));
    await writeFile(join(draft, 'fonts.conf'), configuration);
  });
  return { FONTCONFIG_FILE: join(folder, 'fonts.conf') };
}

import { copyFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fontFile } from '../print/font';
import { keptFolder } from './private-folder';

// The machine's own fonts stay in reach, for names in scripts that the report font lacks.
const CONFIGURATION = `<?xml version="1.0"?>
<fontconfig>
  <dir prefix="relative">.</dir>
  <include ignore_missing="yes">/etc/fonts/fonts.conf</include>
  <cachedir prefix="xdg">fontconfig</cachedir>
</fontconfig>
`;

/**
 * On Linux, a browser that knows of no font prints pages without text, even when the page carries its own font.
 * This environment makes sure that it knows of one.
 */
export async function fontEnvironment(): Promise<NodeJS.ProcessEnv> {
  if (process.platform !== 'linux') return {};
  const folder = await keptFolder('fonts-1', async (draft) => {
    await copyFile(fontFile(), join(draft, 'report.woff'));
    await writeFile(join(draft, 'fonts.conf'), CONFIGURATION);
  });
  return { FONTCONFIG_FILE: join(folder, 'fonts.conf') };
}

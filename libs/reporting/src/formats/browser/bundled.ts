import { createReadStream, createWriteStream, existsSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { brotliDecompressSync, createBrotliDecompress } from 'node:zlib';
import { keptFolder } from './private-folder';

const TAR_BLOCK = 512;

/** The folder of the optional package that holds a Chromium, if it is installed and can run on this machine. */
export function bundledPackage(): string | undefined {
  if (process.platform !== 'linux' || process.arch !== 'x64') return undefined;
  return createRequire(import.meta.url)
    .resolve.paths('@sparticuz/chromium')
    ?.map((modules) => join(modules, '@sparticuz', 'chromium'))
    .find((folder) => existsSync(join(folder, 'bin', 'chromium.br')));
}

/**
 * Unpacks the browser, with the libraries that a bare server lacks beside it, and gives its path. The package's own
 * unpacker is not used: it writes to a fixed name in the shared temporary folder, and runs whatever it finds there.
 */
export async function unpackBundled(source: string): Promise<string> {
  const { version } = JSON.parse(await readFile(join(source, 'package.json'), 'utf8')) as { version: string };
  const folder = await keptFolder(`chromium-${version}`, async (draft) => {
    await pipeline(
      createReadStream(join(source, 'bin', 'chromium.br')),
      createBrotliDecompress({ chunkSize: 1 << 20 }),
      createWriteStream(join(draft, 'chromium'), { mode: 0o700 }),
    );
    for (const archive of ['al2023.tar.br', 'swiftshader.tar.br']) {
      await untar(brotliDecompressSync(await readFile(join(source, 'bin', archive))), draft);
    }
  });
  return join(folder, 'chromium');
}

export function bundledEnvironment(program: string): NodeJS.ProcessEnv {
  return { LD_LIBRARY_PATH: dirname(program) };
}

/** Writes an archive's plain files into one folder, without their paths. */
async function untar(archive: Buffer, folder: string): Promise<void> {
  for (let at = 0; at < archive.length && archive[at] !== 0;) {
    const field = (offset: number, length: number): string =>
      archive.toString('utf8', at + offset, at + offset + length).split('\0')[0] ?? '';
    const size = Number.parseInt(field(124, 12), 8);
    const start = at + TAR_BLOCK;
    if (field(156, 1) === '0') {
      await writeFile(join(folder, basename(field(0, 100))), archive.subarray(start, start + size), { mode: 0o700 });
    }
    at = start + Math.ceil(size / TAR_BLOCK) * TAR_BLOCK;
  }
}

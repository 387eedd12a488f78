import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { codeOf, messageOf, Refusal } from '@pecan/kernel';

const BLOCK_BYTES = 1 << 20;

function explained<T>(path: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    const cause = codeOf(error) === 'ENOENT' ? 'there is no such file' : (codeOf(error) ?? messageOf(error));
    throw new Refusal('CANNOT_READ', `${path} cannot be read: ${cause}. Check the path.`);
  }
}

export function readText(path: string): string {
  return explained(path, () => readFileSync(path, 'utf8').replace(/^\uFEFF/, ''));
}

/** A file of any size, split at line feeds and nowhere else, because hashes cover every other byte. */
export function* readLines(path: string): Generator<string, void, undefined> {
  const descriptor = explained(path, () => {
    // A caller may read it twice, which a pipe does not allow.
    if (!statSync(path).isFile()) throw new Error('it is not a plain file');
    return openSync(path, 'r');
  });
  try {
    let unfinished: Buffer[] = [];
    for (;;) {
      const room = Buffer.allocUnsafe(BLOCK_BYTES);
      const block = room.subarray(
        0,
        explained(path, () => readSync(descriptor, room)),
      );
      if (block.length === 0) break;
      let start = 0;
      for (let end = block.indexOf(0x0a); end >= 0; start = end + 1, end = block.indexOf(0x0a, start)) {
        yield Buffer.concat([...unfinished, block.subarray(start, end)]).toString();
        unfinished = [];
      }
      if (start < block.length) unfinished.push(block.subarray(start));
    }
    if (unfinished.length > 0) yield Buffer.concat(unfinished).toString();
  } finally {
    closeSync(descriptor);
  }
}

/** The first bytes of a plain file, or nothing if there is none to read. */
export function openingOf(path: string, bytes: number): string {
  try {
    if (!statSync(path).isFile()) return '';
    const descriptor = openSync(path, 'r');
    const room = Buffer.alloc(bytes);
    const length = readSync(descriptor, room);
    closeSync(descriptor);
    return room.toString('utf8', 0, length);
  } catch {
    return '';
  }
}

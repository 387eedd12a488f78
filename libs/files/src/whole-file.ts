import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { codeOf, isDiskFull, messageOf, Refusal } from '@pecan/kernel';

export interface WholeFileOptions {
  readonly ifPresent?: 'replace' | 'keep';
  readonly makeFolder?: boolean;
}

/** A private file that appears under its name only once it is whole and on the disk. */
export class WholeFile {
  private readonly draft: string;
  private descriptor: number | undefined;

  /** Refuses at once if the place cannot be written, so that a caller can find out before it commits anything. */
  constructor(
    private readonly path: string,
    private readonly options: WholeFileOptions = {},
  ) {
    this.draft = join(dirname(path), `.${basename(path)}.${randomUUID()}.part`);
    this.explained(() => {
      if (options.makeFolder) fs.mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
      // Renaming over a folder fails late, and renaming over a device would replace it.
      if (fs.statSync(path, { throwIfNoEntry: false })?.isFile() === false) throw new Error('it is not a plain file');
      this.descriptor = fs.openSync(this.draft, 'wx', 0o600);
    });
  }

  write(content: string | Uint8Array): void {
    this.explained(() => fs.writeFileSync(this.opened(), content));
  }

  finish(): void {
    this.explained(() => {
      fs.fsyncSync(this.opened());
      this.closeDraft();
      if (this.options.ifPresent === 'keep') linkUnlessPresent(this.draft, this.path);
      else fs.renameSync(this.draft, this.path);
      syncFolder(dirname(this.path));
    });
    this.discard();
  }

  /** Harmless after `finish`. */
  discard(): void {
    this.closeDraft();
    if (fs.existsSync(this.draft)) fs.rmSync(this.draft);
  }

  private opened(): number {
    if (this.descriptor === undefined) throw new Error('it is closed');
    return this.descriptor;
  }

  private closeDraft(): void {
    if (this.descriptor !== undefined) fs.closeSync(this.descriptor);
    this.descriptor = undefined;
  }

  private explained(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.discard();
      if (isDiskFull(error)) {
        throw new Refusal('DISK_FULL', `The disk has no room for ${this.path}. Free some space and try again.`);
      }
      const cause = codeOf(error) === 'ENOENT' ? 'its folder does not exist' : (codeOf(error) ?? messageOf(error));
      throw new Refusal('CANNOT_WRITE', `${this.path} cannot be written: ${cause}. Choose another place.`);
    }
  }
}

export function writeWhole(path: string, content: string | Uint8Array, options?: WholeFileOptions): void {
  const file = new WholeFile(path, options);
  file.write(content);
  file.finish();
}

function linkUnlessPresent(from: string, to: string): void {
  try {
    fs.linkSync(from, to);
  } catch (error) {
    if (codeOf(error) !== 'EEXIST') throw error;
  }
}

// The new name must outlast a power cut too. Windows cannot open a folder for this, and does not need to.
function syncFolder(folder: string): void {
  if (process.platform === 'win32') return;
  const descriptor = fs.openSync(folder, 'r');
  try {
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

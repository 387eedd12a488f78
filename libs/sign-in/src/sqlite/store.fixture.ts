import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SignInFile } from './sign-in-file';
import { SignInStore } from './sign-in-store';

export const refused = (code: string, words = '') =>
  expect.objectContaining({ code, message: expect.stringContaining(words) });

/** A new file for each test, with a clock that the test moves. `file` is a second connection to it. */
export class Office {
  folder!: string;
  store!: SignInStore;
  file!: SignInFile;
  private now = 0;

  constructor() {
    beforeEach(() => {
      this.now = Date.parse('2025-09-02T14:00:00Z');
      this.folder = mkdtempSync(join(tmpdir(), 'pecan-sign-in-'));
      const path = join(this.folder, 'sign-in.sqlite');
      this.store = new SignInStore(path, () => new Date(this.now));
      this.file = new SignInFile(path, () => new Date(this.now));
    });
    afterEach(() => {
      this.store.close();
      this.file.close();
      rmSync(this.folder, { recursive: true });
    });
  }

  pass({ days = 0, minutes = 0, seconds = 0 }): void {
    this.now += ((days * 1440 + minutes) * 60 + seconds) * 1000;
  }
}

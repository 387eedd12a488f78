import { sumOf } from '@pecan/kernel';
import type { Given, Upload } from '@pecan/ledger';

const KEEP_MS = 30 * 60_000;
const MOST_BYTES = 200 * 1024 * 1024;

/** Input that may hold SSNs and bank accounts, between its preview and its posting. It never reaches a disk. */
export class Uploads {
  private readonly held = new Map<string, { readonly given: Given; readonly bytes: number }>();

  keep(key: string, given: Given, files: readonly Upload[]): void {
    this.held.set(key, {
      given,
      bytes: files.length > 0 ? sumOf(files, (file) => file.bytes.length) : JSON.stringify(given).length,
    });
    setTimeout(() => this.held.delete(key), KEEP_MS).unref();
    for (const oldest of this.held.keys())
      if (sumOf(this.held.values(), ({ bytes }) => bytes) > MOST_BYTES) this.held.delete(oldest);
  }

  get(key: string): Given | undefined {
    return this.held.get(key)?.given;
  }
}

import { randomBytes } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { codeOf, messageOf, Refusal } from '@pecan/kernel';
import { writeWhole } from '@pecan/files';
import { KEY_BYTES, type Keyring, Vault } from './vault';

const REMEDY = 'Put the right key file back, or name it in PECAN_KEY_FILE.';

/** The key as 64 hex digits in a file that only its owner can read. */
export class KeyFile implements Keyring {
  constructor(private readonly path: string) {}

  vault(keyId: string | undefined): Vault {
    if (!existsSync(this.path)) {
      if (keyId) throw new Refusal('KEY_MISSING', `This ledger's encryption key is not at ${this.path}. ${REMEDY}`);
      // If two processes get here at once, the first key stands and both read it.
      writeWhole(this.path, `${randomBytes(KEY_BYTES).toString('hex')}\n`, { ifPresent: 'keep', makeFolder: true });
    }
    const vault = new Vault(this.read());
    if (keyId && vault.keyId !== keyId) {
      throw new Refusal('KEY_WRONG', `${this.path} holds key ${vault.keyId}; this ledger uses ${keyId}. ${REMEDY}`);
    }
    return vault;
  }

  private read(): Buffer {
    let text: string;
    try {
      text = readFileSync(this.path, 'utf8').trim();
    } catch (error) {
      throw new Refusal('KEY_MISSING', `${this.path} cannot be read (${codeOf(error) ?? messageOf(error)}). ${REMEDY}`);
    }
    if (!/^[\da-f]{64}$/i.test(text)) throw new Refusal('KEY_WRONG', `${this.path} is not 64 hex digits. ${REMEDY}`);
    return Buffer.from(text, 'hex');
  }
}

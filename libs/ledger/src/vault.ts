import { createCipheriv, createDecipheriv, createHmac, hkdfSync } from 'node:crypto';
import { Refusal } from '@pecan/kernel';

/** An SSN or a bank account as the log holds it: `sealed:<last four>:<nonce, ciphertext and tag in base64url>`. */
export type Sealed = string;

export const KEY_BYTES = 32;
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

/** Shows the last four characters, and needs no key. What is masked already stays so. */
export function masked(sealed: Sealed): string {
  return sealed.startsWith('****') ? sealed : `****${sealed.split(':')[1] ?? ''}`;
}

/** A copy with every sealed value in it masked. */
export function withSecretsMasked<T>(value: T): T {
  const hide = (_: string, inner: unknown): unknown =>
    typeof inner === 'string' && /^sealed:[\w-]{0,4}:[\w-]{38,}$/.test(inner) ? masked(inner) : inner;
  return JSON.parse(JSON.stringify(value, hide)) as T;
}

/**
 * AES-256-GCM under a key kept outside the log. The nonce is a keyed hash of the value, so one value always seals to
 * one text: an import sees what changed, and finds a repeated SSN, without opening anything. Only equality shows.
 */
export class Vault {
  /** Names the key without giving it away. */
  readonly keyId: string;
  private readonly cipherKey: Buffer;
  private readonly nonceKey: Buffer;

  constructor(private readonly key: Uint8Array) {
    this.keyId = this.derive('key id').toString('hex', 0, 8);
    this.cipherKey = this.derive('cipher');
    this.nonceKey = this.derive('nonce');
  }

  seal(secret: string): Sealed {
    const nonce = createHmac('sha256', this.nonceKey).update(secret).digest().subarray(0, NONCE_BYTES);
    const cipher = createCipheriv('aes-256-gcm', this.cipherKey, nonce);
    const body = Buffer.concat([nonce, cipher.update(secret), cipher.final(), cipher.getAuthTag()]);
    // A short account number would be given away whole by its last four.
    return `sealed:${secret.length > 6 ? secret.slice(-4) : ''}:${body.toString('base64url')}`;
  }

  open(sealed: Sealed): string {
    const body = Buffer.from(sealed.split(':')[2] ?? '', 'base64url');
    try {
      const nonce = body.subarray(0, NONCE_BYTES);
      const cipher = createDecipheriv('aes-256-gcm', this.cipherKey, nonce, { authTagLength: TAG_BYTES });
      cipher.setAuthTag(body.subarray(-TAG_BYTES));
      return Buffer.concat([cipher.update(body.subarray(NONCE_BYTES, -TAG_BYTES)), cipher.final()]).toString();
    } catch {
      throw new Refusal('SECRET_DAMAGED', `The encrypted value ${masked(sealed)} does not open. Run pecan verify.`);
    }
  }

  /** A hash that nobody without the key can test guesses against, for input that may hold secrets. */
  fingerprint(text: string): string {
    return createHmac('sha256', this.derive('fingerprint')).update(text).digest('hex');
  }

  private derive(purpose: string): Buffer {
    return Buffer.from(hkdfSync('sha256', this.key, '', `pecan ${purpose}`, KEY_BYTES));
  }
}

export interface Keyring {
  /** The vault of a ledger whose commits name that key. A ledger that names none yet is given a key. */
  vault(keyId: string | undefined): Vault;
}

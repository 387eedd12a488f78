import { createCipheriv, createDecipheriv, randomBytes } from 'node:crypto';

/** What ties the identity provider's answer to the browser that asked for it. */
export interface Pending {
  readonly state: string;
  readonly nonce: string;
  readonly verifier: string;
  readonly expires: number;
}

const CIPHER = 'aes-256-gcm';
const KEY = randomBytes(32);
const IV_BYTES = 12;
const TAG_BYTES = 16;

/** Only this process can open the text, and only for the same `purpose`. */
export function sealPending(pending: Pending, purpose: string): string {
  const iv = randomBytes(IV_BYTES);
  const cipher = createCipheriv(CIPHER, KEY, iv).setAAD(Buffer.from(purpose));
  const parts = [iv, cipher.update(JSON.stringify(pending)), cipher.final(), cipher.getAuthTag()];
  return Buffer.concat(parts).toString('base64url');
}

export function openPending(text: string, purpose: string): Pending | undefined {
  const bytes = Buffer.from(text, 'base64url');
  try {
    const decipher = createDecipheriv(CIPHER, KEY, bytes.subarray(0, IV_BYTES), { authTagLength: TAG_BYTES });
    decipher.setAAD(Buffer.from(purpose)).setAuthTag(bytes.subarray(-TAG_BYTES));
    const json = Buffer.concat([decipher.update(bytes.subarray(IV_BYTES, -TAG_BYTES)), decipher.final()]);
    return JSON.parse(json.toString()) as Pending;
  } catch {
    return undefined;
  }
}

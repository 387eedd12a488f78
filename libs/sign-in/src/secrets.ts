import { createHash, randomBytes } from 'node:crypto';

/** What is stored of a secret. The id finds its row, and the whole hash is then compared in constant time. */
export interface Fingerprint {
  readonly id: string;
  readonly hash: Buffer;
}

/** 256 random bits are beyond guessing, so a quick hash protects them. */
export function newSecret(): string {
  return randomBytes(32).toString('base64url');
}

export function fingerprintOf(secret: string): Fingerprint {
  const hash = createHash('sha256').update(secret).digest();
  return { id: hash.toString('hex', 0, 10), hash };
}

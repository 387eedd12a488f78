import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { Turns } from './turns';

interface Cost {
  readonly N: number;
  readonly r: number;
  readonly p: number;
}

/** A hash carries its cost, so that raising the cost leaves older passwords good. */
export interface PasswordHash extends Cost {
  readonly salt: Buffer;
  readonly hash: Buffer;
}

/** One of OWASP's equally strong settings for scrypt. It takes 32 MiB. */
const COST: Cost = { N: 2 ** 15, r: 8, p: 3 };
const SALT_BYTES = 16;
const HASH_BYTES = 32;

/** Stands in for a user without a password, so that the time taken does not tell who has one. */
const DECOY: PasswordHash = { ...COST, salt: randomBytes(SALT_BYTES), hash: randomBytes(HASH_BYTES) };

/** Shared by every district of the process. Two at once leave half of Node's threads for files. */
export const hashing = new Turns({ atOnce: 2, waiting: 64 });

export async function hashPassword(password: string): Promise<PasswordHash> {
  const salt = randomBytes(SALT_BYTES);
  return { ...COST, salt, hash: await derive(password, salt, COST) };
}

export async function isPassword(password: string, stored = DECOY): Promise<boolean> {
  return timingSafeEqual(await derive(password, stored.salt, stored), stored.hash);
}

function derive(password: string, salt: Buffer, { N, r, p }: Cost): Promise<Buffer> {
  return hashing.take(
    () =>
      new Promise((resolve, reject) => {
        scrypt(password.normalize('NFKC'), salt, HASH_BYTES, { N, r, p, maxmem: 256 * N * r }, (error, hash) =>
          error ? reject(error) : resolve(hash),
        );
      }),
  );
}

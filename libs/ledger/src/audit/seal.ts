import {
  createHash,
  createPrivateKey,
  createPublicKey,
  generateKeyPairSync,
  type KeyObject,
  sign,
  verify,
} from 'node:crypto';
import { existsSync } from 'node:fs';
import { readText, writeWhole } from '@pecan/files';
import { jsonObjectIn, newerRelease, Refusal } from '@pecan/kernel';
import type { Head } from '../commit';

const SEAL_FORMAT = 1;

/** A signed statement of where the log stood. Kept elsewhere, it outlasts a rewrite of everything that Pecan holds. */
export interface Seal {
  readonly pecanSeal: number;
  readonly district: string;
  readonly commit: number;
  readonly hash: string;
  readonly time: string;
  /** Ed25519, as base64 of its SubjectPublicKeyInfo. */
  readonly publicKey: string;
  readonly signature: string;
}

function signedText({ pecanSeal, district, commit, hash, time }: Omit<Seal, 'publicKey' | 'signature'>): Buffer {
  return Buffer.from(`pecan seal ${pecanSeal}\n${district}\n${commit}\n${hash}\n${time}\n`);
}

const encoded = (key: KeyObject): string => key.export({ type: 'spki', format: 'der' }).toString('base64');

/** Short enough to read out over the telephone. */
export function signerOf({ publicKey }: Seal): string {
  return createHash('sha256').update(Buffer.from(publicKey, 'base64')).digest('hex').slice(0, 32);
}

function keyIn(path: string, open: (pem: string) => KeyObject): KeyObject {
  const pem = readText(path);
  try {
    const key = open(pem);
    if (key.asymmetricKeyType === 'ed25519') return key;
  } catch {
    // It is refused below, like a key of another kind.
  }
  throw new Refusal('KEY_WRONG', `${path} is not the Ed25519 key, in PEM, that is needed here. Name the right file.`);
}

/** Makes the key on first use, with its public half beside it in `<path>.pub`. */
export function signingKeyAt(path: string): KeyObject {
  const keep = { ifPresent: 'keep', makeFolder: true } as const;
  if (!existsSync(path)) {
    writeWhole(path, generateKeyPairSync('ed25519').privateKey.export({ type: 'pkcs8', format: 'pem' }), keep);
    writeWhole(`${path}.pub`, createPublicKey(keyIn(path, createPrivateKey)).export({ type: 'spki', format: 'pem' }));
  }
  return keyIn(path, createPrivateKey);
}

export function sealOf({ number, hash }: Head, district: string, time: Date, key: KeyObject): Seal {
  const statement = { pecanSeal: SEAL_FORMAT, district, commit: number, hash, time: time.toISOString() };
  return {
    ...statement,
    publicKey: encoded(createPublicKey(key)),
    signature: sign(null, signedText(statement), key).toString('base64'),
  };
}

function isSigned(seal: Seal): boolean {
  try {
    const key = createPublicKey({ key: Buffer.from(seal.publicKey, 'base64'), format: 'der', type: 'spki' });
    return (
      Number.isInteger(seal.commit) &&
      seal.commit > 0 &&
      verify(null, signedText(seal), key, Buffer.from(seal.signature, 'base64'))
    );
  } catch {
    return false;
  }
}

/** A seal whose signature holds. Anyone can sign one, so `publicKeyPath` says whose it must be. */
export function readSeal(path: string, publicKeyPath?: string): Seal {
  const invalid = (cause: string): Refusal =>
    new Refusal('SEAL_INVALID', `${path} ${cause}. Use the copy that was kept safe.`);
  const seal = jsonObjectIn<Seal>(readText(path)) as Seal | undefined;
  if (!seal) throw invalid('is not a seal');
  if (seal.pecanSeal > SEAL_FORMAT) throw newerRelease(`${path}, in format ${seal.pecanSeal},`);
  if (!isSigned(seal)) throw invalid('does not match its signature');
  if (publicKeyPath !== undefined && encoded(keyIn(publicKeyPath, createPublicKey)) !== seal.publicKey) {
    throw invalid(`is signed by ${signerOf(seal)}, not by the key in ${publicKeyPath}`);
  }
  return seal;
}

/** Holds commits, in order from the first, against the seals. */
export async function checkSeals(commits: AsyncIterable<Head>, seals: readonly Seal[]): Promise<void> {
  let [last, lastSound] = [0, 0];
  const broken = (cause: string): Refusal =>
    new Refusal('SEAL_BROKEN', `${cause} Keep these files as evidence, and compare with a backup.`);
  for await (const { number, hash } of commits) {
    last = number;
    for (const seal of seals.filter(({ commit }) => commit === number)) {
      if (seal.hash !== hash) {
        const cause = `Commit ${number} is not the one sealed for ${seal.district} at ${seal.time}.`;
        throw broken(
          `${cause} The log was rewritten ${lastSound + 1 === number ? 'there' : `between commits ${lastSound + 1} and ${number}`}, or is another district's.`,
        );
      }
      lastSound = number;
    }
  }
  const beyond = seals.find(({ commit }) => commit > last);
  if (beyond)
    throw broken(
      `The log is cut off: commit ${last + 1} is missing, and commit ${beyond.commit} was sealed for ${beyond.district} at ${beyond.time}.`,
    );
}

import { Refusal } from '@pecan/kernel';
import { fingerprintOf, newSecret } from '../secrets';
import { DAY_MS, isoTime, MINUTE_MS } from '../time';
import type { SignInFile } from './sign-in-file';

const MOST_PER_USER = 20;
const MOST_DAYS = 366;
const LONGEST_NAME = 100;

export interface NewToken {
  readonly id: string;
  /** Shown once: only its hash is kept. */
  readonly secret: string;
  readonly expires: string;
}

export interface ListedToken {
  readonly id: string;
  readonly name: string;
  readonly created: string;
  readonly expires: string;
  readonly lastUsed?: string;
}

/** What a program shows to the API in place of a password. */
export class Tokens {
  constructor(private readonly file: SignInFile) {}

  create(user: string, name: string, days: number): NewToken {
    if (!name.trim() || name.length > LONGEST_NAME)
      throw new Refusal('INVALID_INPUT', `Give the token a name of 1 to ${LONGEST_NAME} characters.`);
    if (!Number.isInteger(days) || days < 1 || days > MOST_DAYS)
      throw new Refusal('INVALID_INPUT', `Give the token a life of 1 to ${MOST_DAYS} whole days.`);

    const { file } = this;
    const secret = newSecret();
    const { id, hash } = fingerprintOf(secret);
    const now = file.now();
    const expires = now + days * DAY_MS;
    file.together(() => {
      file.change('DELETE FROM tokens WHERE expires <= ?', now);
      if (this.list(user).length >= MOST_PER_USER)
        throw new Refusal('TOO_MANY_TOKENS', `${user} already has ${MOST_PER_USER} tokens. Revoke one first.`);
      file.change('INSERT INTO tokens VALUES (?, ?, ?, ?, ?, ?, NULL)', id, hash, user, expires, name, now);
    });
    return { id, secret, expires: isoTime(expires) };
  }

  userOf(secret: string): string | undefined {
    const row = this.file.rowOf('tokens', secret);
    const now = this.file.now();
    if (row && (row.used === null || now - row.used >= MINUTE_MS))
      this.file.change('UPDATE tokens SET used = ? WHERE id = ?', now, row.id);
    return row?.user;
  }

  /** Those that still work, newest first. */
  list(user: string): ListedToken[] {
    return this.file
      .rows<{ id: string; name: string; created: number; expires: number; used: number | null }>(
        'SELECT id, name, created, expires, used FROM tokens WHERE user = ? AND expires > ? ORDER BY rowid DESC',
        user,
        this.file.now(),
      )
      .map(({ id, name, created, expires, used }) => ({
        id,
        name,
        created: isoTime(created),
        expires: isoTime(expires),
        ...(used !== null && { lastUsed: isoTime(used) }),
      }));
  }

  revoke(user: string, id: string): boolean {
    return this.file.change('DELETE FROM tokens WHERE user = ? AND id = ?', user, id) > 0;
  }

  revokeAll(user: string): void {
    this.file.change('DELETE FROM tokens WHERE user = ?', user);
  }
}

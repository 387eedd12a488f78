import { createHmac } from 'node:crypto';
import { fingerprintOf, newSecret } from '../secrets';
import { HOUR_MS, MINUTE_MS } from '../time';
import type { SignInFile } from './sign-in-file';

const IDLE_MS = 60 * MINUTE_MS;
const LIFE_MS = 12 * HOUR_MS;
const MOST_PER_USER = 100;

export interface Session {
  readonly user: string;
  readonly csrf: string;
}

export class Sessions {
  constructor(private readonly file: SignInFile) {}

  /** Returns the session's id. A user who has too many loses the one unused for longest. */
  start(user: string): string {
    const { file } = this;
    const secret = newSecret();
    const { id, hash } = fingerprintOf(secret);
    const now = file.now();
    file.together(() => {
      file.change('DELETE FROM sessions WHERE expires <= ? OR seen <= ?', now, now - IDLE_MS);
      file.change('INSERT INTO sessions VALUES (?, ?, ?, ?, ?)', id, hash, user, now + LIFE_MS, now);
      const surplus = `SELECT id FROM sessions WHERE user = ? ORDER BY seen DESC, rowid DESC LIMIT -1 OFFSET ?`;
      file.change(`DELETE FROM sessions WHERE id IN (${surplus})`, user, MOST_PER_USER);
    });
    return secret;
  }

  find(id: string): Session | undefined {
    const row = this.file.rowOf('sessions', id);
    const now = this.file.now();
    if (!row || now - row.seen >= IDLE_MS) return undefined;
    if (now - row.seen >= MINUTE_MS) this.file.change('UPDATE sessions SET seen = ? WHERE id = ?', now, row.id);
    // Derived from the id, so the file does not hold it and a page that shows it gives nothing away.
    return { user: row.user, csrf: createHmac('sha256', id).update('csrf').digest('base64url') };
  }

  end(id: string): void {
    this.file.change('DELETE FROM sessions WHERE id = ?', fingerprintOf(id).id);
  }

  endAll(user: string): void {
    this.file.change('DELETE FROM sessions WHERE user = ?', user);
  }
}

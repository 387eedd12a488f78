import { counted, Refusal } from '@pecan/kernel';
import { networkOf } from '../network';
import { fingerprintOf } from '../secrets';
import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS } from '../time';
import type { SignInFile } from './sign-in-file';

interface Ceiling {
  readonly where: string;
  readonly failures: number;
  readonly withinMs: number;
}

const CEILINGS: readonly Ceiling[] = [
  { where: 'user = @user AND address = @address', failures: 5, withinMs: DAY_MS },
  // A whole office shares one address.
  { where: 'address = @address', failures: 100, withinMs: HOUR_MS },
  // Strangers elsewhere cannot lock users out of an address from which they have signed in.
  {
    where: 'user = @user AND NOT EXISTS (SELECT 1 FROM known_addresses WHERE user = @user AND address = @address)',
    failures: 50,
    withinMs: HOUR_MS,
  },
];

const FIRST_WAIT_MS = 30 * SECOND_MS;
const LONGEST_WAIT_MS = 15 * MINUTE_MS;
const KNOWN_FOR_MS = 45 * DAY_MS;

interface Source {
  readonly user: string;
  readonly address: string;
}

/** Slows guessing. An attempt is a failure from its start until it succeeds, so parallel guesses all count. */
export class Throttle {
  constructor(private readonly file: SignInFile) {}

  /** Counts an attempt, or refuses it. A refused one does not lengthen the wait. */
  admit(user: string, address: string): void {
    const { file } = this;
    const source = sourceOf(user, address);
    const now = file.now();
    file.together(() => {
      file.change('DELETE FROM attempts WHERE at <= ?', now - DAY_MS);
      file.change('DELETE FROM known_addresses WHERE at <= ?', now - KNOWN_FOR_MS);
      const waitMs = Math.max(...CEILINGS.map((ceiling) => this.waitMs(ceiling, source, now)));
      if (waitMs > 0)
        throw new Refusal('TOO_MANY_ATTEMPTS', `Too many sign-ins have failed. Try again in ${inWords(waitMs)}.`);
      file.change('INSERT INTO attempts VALUES (@user, @address, @now)', { ...source, now });
    });
  }

  /** Forgives this user's failures from this address, and no others. */
  succeeded(user: string, address: string): void {
    const { file } = this;
    const source = sourceOf(user, address);
    file.together(() => {
      file.change('DELETE FROM attempts WHERE user = @user AND address = @address', source);
      file.change('REPLACE INTO known_addresses VALUES (@user, @address, @now)', { ...source, now: file.now() });
    });
  }

  forgive(user: string): void {
    this.file.change('DELETE FROM attempts WHERE user = ?', fingerprintOf(user).id);
  }

  private waitMs({ where, failures, withinMs }: Ceiling, source: Source, now: number): number {
    const [recent] = this.file.rows<{ count: number; last: number }>(
      `SELECT count(*) AS count, max(at) AS last FROM attempts WHERE ${where} AND at > @since`,
      { ...source, since: now - withinMs },
    );
    if (!recent || recent.count < failures) return 0;
    return recent.last + Math.min(FIRST_WAIT_MS * 2 ** (recent.count - failures), LONGEST_WAIT_MS) - now;
  }
}

// The name is hashed because people type their password into that box.
function sourceOf(user: string, address: string): Source {
  return { user: fingerprintOf(user).id, address: fingerprintOf(networkOf(address)).id };
}

function inWords(ms: number): string {
  return ms < MINUTE_MS ? counted(Math.ceil(ms / SECOND_MS), 'second') : counted(Math.ceil(ms / MINUTE_MS), 'minute');
}

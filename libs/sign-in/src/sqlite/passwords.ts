import { Refusal } from '@pecan/kernel';
import { hashing, hashPassword, isPassword, type PasswordHash } from '../password-hash';
import { checkPassword } from '../password-rule';
import { fingerprintOf, newSecret } from '../secrets';
import { DAY_MS } from '../time';
import type { Sessions } from './sessions';
import type { SignInFile } from './sign-in-file';
import { Throttle } from './throttle';

const INVITATION_MS = 3 * DAY_MS;

export class Passwords {
  private readonly throttle: Throttle;

  constructor(
    private readonly file: SignInFile,
    private readonly sessions: Sessions,
  ) {
    this.throttle = new Throttle(file);
  }

  /** Also ends the user's sessions and invitation, and any wait after failed sign-ins. */
  async set(user: string, password: string): Promise<void> {
    checkPassword(user, password);
    this.keep(user, await hashPassword(password));
  }

  has(user: string): boolean {
    return this.stored(user) !== undefined;
  }

  async check(user: string, password: string, address: string): Promise<void> {
    // First, so that a busy server does not count against the user.
    hashing.refuseIfFull();
    this.throttle.admit(user, address);
    const stored = this.stored(user);
    const isRight = await isPassword(password, stored);
    // The password may have been changed during the hashing.
    if (!isRight || !stored || !this.stored(user)?.salt.equals(stored.salt))
      throw new Refusal('SIGN_IN_FAILED', 'The user name or the password is wrong. Check both and try again.');
    this.throttle.succeeded(user, address);
  }

  /** A code with which the user can choose a password once. It replaces any earlier one. */
  invite(user: string): string {
    const { file } = this;
    const code = newSecret();
    const { id, hash } = fingerprintOf(code);
    file.together(() => {
      file.change('DELETE FROM invitations WHERE expires <= ?', file.now());
      file.change('REPLACE INTO invitations VALUES (?, ?, ?, ?)', id, hash, user, file.now() + INVITATION_MS);
    });
    return code;
  }

  invited(code: string): string | undefined {
    return this.file.rowOf('invitations', code)?.user;
  }

  /** Returns the user. A weak password leaves the code good. */
  async accept(code: string, password: string): Promise<string> {
    checkPassword(this.holderOf(code), password);
    const hash = await hashPassword(password);
    return this.file.together(() => {
      // The code may have been used during the hashing.
      const user = this.holderOf(code);
      this.keep(user, hash);
      return user;
    });
  }

  private holderOf(code: string): string {
    const user = this.invited(code);
    if (user !== undefined) return user;
    throw new Refusal(
      'INVITATION_INVALID',
      'This invitation is used, replaced or expired. Ask an admin for a new one.',
    );
  }

  private stored(user: string): PasswordHash | undefined {
    return this.file.rows<PasswordHash>('SELECT N, r, p, salt, hash FROM passwords WHERE user = ?', user)[0];
  }

  private keep(user: string, hash: PasswordHash): void {
    this.file.together(() => {
      this.file.change('REPLACE INTO passwords VALUES (@user, @N, @r, @p, @salt, @hash)', { user, ...hash });
      this.file.change('DELETE FROM invitations WHERE user = ?', user);
      this.sessions.endAll(user);
      this.throttle.forgive(user);
    });
  }
}

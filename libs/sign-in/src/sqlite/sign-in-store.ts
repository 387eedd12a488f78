import { systemClock } from '../time';
import { Drawer } from './drawer';
import { Passwords } from './passwords';
import { Sessions } from './sessions';
import { SignInFile } from './sign-in-file';
import { Tokens } from './tokens';

/** What a district keeps about its users that must stay out of the event log. User names arrive in lower case. */
export class SignInStore {
  readonly passwords: Passwords;
  readonly sessions: Sessions;
  readonly tokens: Tokens;
  readonly drawer: Drawer;
  private readonly file: SignInFile;

  constructor(path: string, clock = systemClock) {
    this.file = new SignInFile(path, clock);
    this.sessions = new Sessions(this.file);
    this.passwords = new Passwords(this.file, this.sessions);
    this.tokens = new Tokens(this.file);
    this.drawer = new Drawer(this.file);
  }

  close(): void {
    this.file.close();
  }
}

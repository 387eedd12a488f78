import { userColumns, users } from '@pecan/access';
import { credentialText, openSignIn, tokenFields } from '@pecan/app';
import { readFields, Refusal } from '@pecan/kernel';
import type { SignInStore } from '@pecan/sign-in';
import type { Command } from 'commander';
import { addFlags, givenFor, subcommand } from './flags';
import { DEFAULT_PORT } from './serve-command';
import { settingsOf, type Terminal, withPecan } from './terminal';

/** Ways in that need no other: for the first script, and for an admin who has lost their password. */
export function addSignInCommands(program: Command, terminal: Terminal): void {
  async function secretFor(command: Command, make: (store: SignInStore, user: string) => string): Promise<string> {
    const { user } = readFields({ user: userColumns.user }, { user: command.args[0] });
    const found = await withPecan(command, terminal, 'Reading', ({ ledger }) =>
      ledger.read((now) => now.get(users, user)),
    );
    if (!found) throw new Refusal('UNKNOWN_USER', `There is no user ${user}. Add one with pecan access grant.`);
    const settings = settingsOf(command, terminal);
    const store = openSignIn(settings);
    try {
      return credentialText(settings, make(store, user));
    } finally {
      store.close();
    }
  }

  const invite = subcommand(
    program,
    'access invite',
    'Print a link, under PECAN_URL, at which a user chooses a password',
  );
  invite.argument('<user>').action(async () => {
    const site = terminal.env.PECAN_URL?.replace(/\/$/, '') || `http://127.0.0.1:${DEFAULT_PORT}`;
    terminal.out(`${site}/invitations/${await secretFor(invite, ({ passwords }, user) => passwords.invite(user))}\n`);
  });

  const token = subcommand(program, 'access token', 'Print a new API token, which acts as a user');
  addFlags(token.argument('<user>'), tokenFields).action(async () => {
    const { name, days } = readFields(tokenFields, givenFor(token, tokenFields));
    terminal.out(`${await secretFor(token, ({ tokens }, user) => tokens.create(user, name, days).secret)}\n`);
  });
}

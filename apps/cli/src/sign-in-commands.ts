import { userColumns, users } from '@pecan/access';
import { credentialText, openSignIn, tokenFields } from '@pecan/app';
import { readFields, Refusal } from '@pecan/kernel';
import type { SignInStore } from '@pecan/sign-in';
import type { Command } from 'commander';
import type { CliCommand } from './cli-command';
import { addFlags, givenFor } from './flags';
import { DEFAULT_PORT } from './serve-command';
import { settingsOf, type Terminal, withPecan } from './terminal';

/** Ways in that need no other: for the first script, and for an admin who has lost their password. */
export const signInCommands: readonly CliCommand[] = [
  {
    name: 'access invite',
    description: 'Print a link, under PECAN_URL, at which a user chooses a password',
    define: defineInvite,
  },
  { name: 'access token', description: 'Print a new API token, which acts as a user', define: defineToken },
];

async function secretFor(
  command: Command,
  terminal: Terminal,
  make: (store: SignInStore, user: string) => string,
): Promise<string> {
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

function defineInvite(command: Command, terminal: Terminal): void {
  command.argument('<user>', 'one who has a role').action(async () => {
    const site = terminal.env.PECAN_URL?.replace(/\/$/, '') || `http://127.0.0.1:${DEFAULT_PORT}`;
    const code = await secretFor(command, terminal, ({ passwords }, user) => passwords.invite(user));
    terminal.out(`${site}/invitations/${code}\n`);
  });
}

function defineToken(command: Command, terminal: Terminal): void {
  addFlags(command.argument('<user>', 'one who has a role'), tokenFields).action(async () => {
    const { name, days } = readFields(tokenFields, givenFor(command, tokenFields));
    const token = await secretFor(command, terminal, ({ tokens }, user) => tokens.create(user, name, days).secret);
    terminal.out(`${token}\n`);
  });
}

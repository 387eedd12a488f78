import { didYouMean, nearest, quoted, releaseVersion } from '@pecan/kernel';
import type { Command } from 'commander';
import type { CliCommand } from './cli-command';
import { cliCommands } from './commands';
import { FlaggedCommand } from './flags';
import { examplesText } from './help/examples-text';
import { GROUPS } from './help/groups';
import { everyCommandText, overviewText } from './help/overview';
import { withReportCode } from './report-commands';
import type { Terminal } from './terminal';

const helpCommand: CliCommand = {
  name: 'help',
  description: "Show a command's flags and examples",
  define(command, terminal) {
    command.argument('[command...]', 'its words; "all" lists every command').action(async (words: string[]) => {
      if (words[0] === 'all') terminal.out(everyCommandText(cliCommands));
      else await programFor(terminal).parseAsync(withReportCode([...words, '--help']), { from: 'user' });
    });
  },
};

/** The `pecan` command. A start is quick because nothing below it is built until the command line names it. */
export function programFor(terminal: Terminal): Command {
  const program = new FlaggedCommand('pecan')
    .version(releaseVersion(), undefined, 'print the version')
    .option('--data <folder>', 'the data folder (default: PECAN_DATA, or ./pecan-data)')
    .option('--district <name>', 'which district, where there are several (default: PECAN_DISTRICT, or default)')
    .helpOption(undefined, 'show this help')
    .helpCommand(false)
    .configureHelp({ showGlobalOptions: true, subcommandTerm: (command) => command.name() })
    .configureOutput({ writeOut: (text) => terminal.out(text), writeErr: (text) => terminal.err(text) })
    .showHelpAfterError('Add --help to see what it takes.')
    .exitOverride();
  program.helpInformation = () => overviewText(cliCommands);
  addBelow(program, '', [...cliCommands, helpCommand], terminal);
  refuseStrayWord(program, '');
  return program;
}

/** Adds each word that can follow `prefix`, bare. The one that is typed is then filled in. */
function addBelow(parent: Command, prefix: string, commands: readonly CliCommand[], terminal: Terminal): void {
  const byWord = Map.groupBy(commands, ({ name }) => name.slice(prefix.length).split(' ')[0] ?? '');
  const named = (word: string): CliCommand | undefined => byWord.get(word)?.find(({ name }) => name === prefix + word);
  for (const word of byWord.keys())
    parent.command(word).description(named(word)?.description ?? GROUPS[prefix + word] ?? '');

  parent.hook('preSubcommand', (_parent, command) => {
    const name = prefix + command.name();
    const own = named(command.name());
    const below = byWord.get(command.name())?.filter((other) => other !== own) ?? [];
    if (below.length > 0) addBelow(command, `${name} `, below, terminal);
    if (own) own.define(command, terminal);
    else refuseStrayWord(command.helpCommand(false), `${name} `);
    command.addHelpText('after', () => examplesText(name, command));
  });
}

/** A word may be a slip for one of this group's, or belong in another group: `void` for `payroll void`. */
function refuseStrayWord(group: Command, prefix: string): void {
  const refuse = (): void => {
    const [word] = group.args;
    if (word === undefined || word.startsWith('-')) return;
    const own = group.commands.map((command) => prefix + command.name());
    const elsewhere = cliCommands
      .map(({ name }) => name)
      .filter((name) => name.toLowerCase().endsWith(` ${word.toLowerCase()}`));
    const near = nearest(word, own, (name) => name.slice(prefix.length));
    const meant = [...new Set(prefix ? [...near, ...elsewhere] : [...elsewhere, ...near])];
    group.showHelpAfterError(`For the commands: pecan ${prefix}--help`);
    group.error(`error: there is no command ${quoted(prefix + word)}.${didYouMean(meant)}`);
  };
  group.on('command:*', refuse).on('beforeHelp', refuse);
}

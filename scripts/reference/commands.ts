import { binders, commands, queries, registerComparison } from '@pecan/app';
import { inputsOf, LedgerCommand } from '@pecan/ledger';
import { staffFilter } from '@pecan/staff';
import { Command, type Option } from 'commander';
import type { CliCommand } from '../../apps/cli/src/cli-command';
import { cliCommands } from '../../apps/cli/src/commands';
import { FieldFlag, flagOf } from '../../apps/cli/src/flags';
import { TOPICS } from '../../apps/cli/src/help/groups';
import type { Terminal } from '../../apps/cli/src/terminal';
import { flagText, rolesText } from './inputs';
import { code, page, table } from './markdown';

const OF_EVERY_WRITE = [...Object.keys(inputsOf(LedgerCommand.prototype).fields).map(flagOf), '--json'];
const SELECTION = Object.entries(staffFilter).map(([name, field]) => ({ flag: flagOf(name), field }));
const SERVED = [...commands, ...binders, registerComparison, ...queries];
export const NO_TERMINAL: Terminal = {
  env: {},
  out: () => undefined,
  err: () => undefined,
  isTerminal: false,
  showsOutput: false,
};

const isNeeded = (option: Option): boolean => option instanceof FieldFlag && option.field.required;

function optionText(option: Option): string {
  const flag = option.long ?? option.flags;
  if (option instanceof FieldFlag) return flagText(flag, option.field);
  return option.mandatory ? `**${code(flag)}**` : code(flag);
}

function inputsText(options: readonly Option[]): string {
  const selecting = options.filter(({ long }) => SELECTION.some(({ flag }) => flag === long));
  const hasAll = selecting.length === SELECTION.length;
  const own = options.filter((option) => !hasAll || !selecting.includes(option) || isNeeded(option));
  return [...own.map(optionText), ...(hasAll ? ['_Selection_'] : [])].join(', ');
}

export function commandOf(listed: CliCommand): Command {
  const command = new Command();
  listed.define(command, NO_TERMINAL);
  return command;
}

/** Its inputs are read off the command line's own definition of it. */
function rowOf(listed: CliCommand): string[] {
  const { name, description } = listed;
  const command = commandOf(listed);
  const write = commands.find((known) => known.name === name);
  const isCommon = (option: Option): boolean => OF_EVERY_WRITE.includes(option.long ?? '') && !isNeeded(option);
  const options = command.options.filter((option) => !write || !isCommon(option));
  const words = command.registeredArguments.map((argument) => {
    const word = argument.name().toUpperCase() + (argument.variadic ? '...' : '');
    return argument.required ? word : `[${word}]`;
  });
  const needs = SERVED.find((known) => known.name === name)?.needs;
  return [
    code([name, ...words].join(' ')) + (write ? '' : ' °'),
    description,
    inputsText(options),
    needs ? rolesText(needs) + (write?.mayNeedApproval ? ' †' : '') : '',
  ];
}

export function commandsPage(): string {
  const listed = cliCommands.filter(({ name }) => !name.startsWith('report '));
  const sections = Object.entries(TOPICS).map(([topic, firstWords]) => {
    const own = firstWords.flatMap((word) => listed.filter(({ name }) => name.split(' ')[0] === word));
    return `## ${topic}\n\n${table(['Command', 'Does', 'Inputs', 'Roles'], own.map(rowOf))}`;
  });
  return page(
    'Commands',
    '`pecan COMMAND --help` explains each input, with examples. [Reports](reports.md) have their own list.',
    [
      '- A flag in bold is needed. After a flag come its choices, if they are few, and its default.',
      `- A command with no ° is a write, and also takes ${OF_EVERY_WRITE.map(code).join(', ')}.`,
      `- _Selection_ stands for ${SELECTION.map(({ flag, field }) => flagText(flag, field)).join(', ')}.`,
      '- Roles are those that may start it in the pages and the API, where `--pay-date` is `payDate`. It may go on to need more,',
      '  such as the right to change each table that it touches, and [a limited role](../security.md) reaches only its own staff.',
      '  The command line checks no role, and where none is given, [the API](../topics/api.md) says whether it has such a route.',
      '- † marks what a district can have a second person approve.',
    ].join('\n'),
    ...sections,
  );
}

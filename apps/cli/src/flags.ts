import { type Field, type Fields, types } from '@pecan/kernel';
import { type Command, InvalidArgumentError, Option } from 'commander';

export const flagOf = (name: string): string => `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

const isSwitch = (field: Field<unknown>): boolean => field.type === types.yesNo && field.fallback === false;

function helpFor(field: Field<unknown>): string {
  const { fallback } = field;
  const shown = typeof fallback === 'boolean' ? fallback && 'Y' : typeof fallback === 'string' && fallback;
  return [field.help, field.required && '(required)', shown && `(default: ${shown})`].filter(Boolean).join(' ');
}

// A second value must never quietly replace the first: a list grows, and anything else is wrong usage.
function collector(field: Field<unknown>): (value: string, previous: string | undefined) => string {
  return (value, previous) => {
    if (value.trim() === '') throw new InvalidArgumentError('It is blank. Give a value, or leave the flag out.');
    if (previous === undefined) return value;
    if (field.type.hint.endsWith(',...')) return `${previous},${value}`;
    throw new InvalidArgumentError('The flag is given twice. Keep one.');
  };
}

/** A flag for each field. Values stay text: the pipeline or the query reads and checks them. */
export function addFlags(command: Command, fields: Fields): Command {
  for (const [name, field] of Object.entries(fields)) {
    if (isSwitch(field)) command.addOption(new Option(flagOf(name), field.help ?? ''));
    else
      command.addOption(
        new Option(`${flagOf(name)} <${field.type.hint.replace(',...', ',…')}>`, helpFor(field)).argParser(
          collector(field),
        ),
      );
  }
  return command;
}

export function givenFor(command: Command, fields: Fields): Record<string, unknown> {
  return Object.fromEntries(Object.entries(command.opts()).filter(([name]) => name in fields));
}

/** The command of those words, such as `payroll run`, under groups that are made as they are needed. */
export function subcommand(program: Command, words: string, description: string): Command {
  const [first = '', second] = words.split(' ');
  if (!second) return program.command(first).description(description);
  const group = program.commands.find((known) => known.name() === first) ?? program.command(first);
  const command = group.command(second).description(description);
  group.description(group.commands.map((known) => known.name()).join(', '));
  return command;
}

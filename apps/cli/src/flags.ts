import { type Field, type Fields, readField, required, typed, types } from '@pecan/kernel';
import { Command, InvalidArgumentError, Option, type ParseOptionsResult } from 'commander';

export const flagOf = (name: string): string => `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

/** A longer list of choices would push every flag's description to the right, so it goes in the description. */
const LONGEST_PLACEHOLDER = 24;

const isList = ({ type }: Field<unknown>): boolean => type.hint.endsWith(',...');

function choicesApart({ type: { hint } }: Field<unknown>): string[] | undefined {
  return hint.length > LONGEST_PLACEHOLDER && hint.includes('|') ? hint.replace(',...', '').split('|') : undefined;
}

function placeholderOf(field: Field<unknown>): string {
  if (field.type === types.yesNo) return `[${field.type.hint}]`;
  return `<${choicesApart(field) ? 'choice' : field.type.hint.replace(',...', '')}${isList(field) ? ',…' : ''}>`;
}

/** The label says something only where the flag does not say the same: `--fica` is FICA Eligibility. */
function labelApart(name: string, { label }: Field<unknown>): string | undefined {
  return label.replace(/\W/g, '').toLowerCase() === name.toLowerCase() ? undefined : label;
}

function helpFor(name: string, field: Field<unknown>): string {
  const { fallback } = field;
  const shown =
    typeof fallback === 'boolean' ? fallback && 'Y' : typeof fallback === 'string' && typed(field, fallback);
  const choices = choicesApart(field)?.join(', ');
  return [
    field.help ?? labelApart(name, field),
    choices && `(choices: ${choices})`,
    field.required && '(required)',
    shown && `(default: ${shown})`,
  ]
    .filter(Boolean)
    .join(' ');
}

const isYesOrNo = (word = ''): boolean => 'value' in readField(required('Answer', types.yesNo), word);

/** A yes/no flag alone is Y. The word after it is its answer, unless that word could be the command's own argument. */
export class FlaggedCommand extends Command {
  override createCommand(name?: string): Command {
    return new FlaggedCommand(name);
  }

  override parseOptions(args: string[]): ParseOptionsResult {
    const optionAt = (at: number): Option | undefined => this.options.find(({ long }) => long && long === args[at]);
    const isAlone = (at: number): boolean =>
      optionAt(at)?.flags.endsWith(`[${types.yesNo.hint}]`) === true &&
      !optionAt(at - 1)?.required &&
      !args.slice(0, at).includes('--') &&
      (this.registeredArguments.length > 0 ? !isYesOrNo(args[at + 1]) : (args[at + 1] ?? '-').startsWith('-'));
    return super.parseOptions(args.map((arg, at) => (isAlone(at) ? `${arg}=Y` : arg)));
  }
}

// A second value must never quietly replace the first: a list grows, and anything else is wrong usage.
function collector(field: Field<unknown>): (value: string, previous: string | undefined) => string {
  return (value, previous) => {
    if (value.trim() === '') throw new InvalidArgumentError('It is blank. Give a value, or leave the flag out.');
    if (previous === undefined) return value;
    if (isList(field)) return `${previous},${value}`;
    throw new InvalidArgumentError('The flag is given twice. Keep one.');
  };
}

export class FieldFlag extends Option {
  constructor(
    name: string,
    readonly field: Field<unknown>,
  ) {
    super(`${flagOf(name)} ${placeholderOf(field)}`, helpFor(name, field));
    this.argParser(collector(field));
  }
}

/** A flag for each field, the required first. Values stay text: the pipeline or the query reads and checks them. */
export function addFlags(command: Command, fields: Fields): Command {
  const ordered = Object.entries(fields).toSorted(([, a], [, b]) => Number(b.required) - Number(a.required));
  for (const [name, field] of ordered) command.addOption(new FieldFlag(name, field));
  return command;
}

export function givenFor(command: Command, fields: Fields): Record<string, unknown> {
  return Object.fromEntries(Object.entries(command.opts()).filter(([name]) => name in fields));
}

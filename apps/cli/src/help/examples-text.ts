import type { Command } from 'commander';
import { type Example, EXAMPLES, REPORT_FILTERS } from './examples';

const MOST_FOR_A_GROUP = 4;

const lineOf = (example: Example): string => (typeof example === 'string' ? example : example[0]);

/** A report needs no example of its own: two are made from its code and its flags. */
function ofReport(name: string, command: Command): Example[] {
  const filter = REPORT_FILTERS.find((flags) => command.options.some(({ long }) => flags.split(' ')[0] === long));
  const line = filter ? `${name} ${filter}` : name;
  return [line, `${line} --out ${command.name()}.pdf`];
}

/** `name` is the words of a command or a group, without `pecan`. */
export function examplesOf(name: string, command: Command): Example[] {
  const written = EXAMPLES.filter((example) => `${lineOf(example)} `.startsWith(`${name} `));
  if (command.commands.length > 0) return written.slice(0, MOST_FOR_A_GROUP);
  return written.length === 0 && name.startsWith('report ') ? ofReport(name, command) : written;
}

/** A line is never wrapped, since each shell has its own way to continue one. */
export function examplesText(name: string, command: Command): string {
  const texts = examplesOf(name, command).map((example) =>
    typeof example === 'string' ? `  pecan ${example}` : `  ${example[1]}:\n    pecan ${example[0]}`,
  );
  return texts.length > 0 ? `\nExamples:\n${texts.join('\n')}` : '';
}

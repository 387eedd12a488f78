import { shippedFile } from '@pecan/kernel';
import type { CliCommand } from '../cli-command';
import { FIRST_STEPS } from './examples';
import { TOPICS } from './groups';

const firstWord = ({ name }: CliCommand): string => name.split(' ')[0] ?? '';

function topicsOf(commands: readonly CliCommand[]): [topic: string, words: readonly string[]][] {
  const placed = new Set(Object.values(TOPICS).flat());
  const others = [...new Set(commands.map(firstWord)).difference(placed)];
  return Object.entries(others.length > 0 ? { ...TOPICS, Other: others } : TOPICS);
}

function columns(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([first]) => first.length));
  return rows.map(([first, second]) => `  ${first.padEnd(width)}  ${second}`).join('\n');
}

/** What a newcomer sees first. It fits one screen. */
export function overviewText(commands: readonly CliCommand[]): string {
  return `Pecan is a payroll ledger for Texas school districts.

Usage: pecan [--data <folder>] [--district <name>] <command> [options]

To begin:
${columns(FIRST_STEPS.map(([line, note]) => [note, `pecan ${line}`]))}

Commands:
${columns(topicsOf(commands).map(([topic, words]) => [topic, words.join(', ')]))}

The ledger is kept in ./pecan-data, unless --data or PECAN_DATA names a folder.
Every command that changes it takes --dry-run, and pecan undo takes one back.

${columns([
  ['pecan help <command>', 'Its flags and examples'],
  ['pecan help all', 'What every command does'],
  ['An example to import', shippedFile('examples', 'pecan-grove')],
  ['The manual', shippedFile('README.md')],
])}
`;
}

export function everyCommandText(commands: readonly CliCommand[]): string {
  const listed = commands.filter(({ name }) => !name.startsWith('report '));
  const sections = topicsOf(commands).map(([topic, words]) => {
    const own = words.flatMap((word) => listed.filter((command) => firstWord(command) === word));
    return `${topic}:\n${columns(own.map(({ name, description }) => [name, description]))}\n`;
  });
  return sections.join('\n');
}

import { readField } from '@pecan/kernel';
import type { Command } from 'commander';
import { cliCommands } from '../../../apps/cli/src/commands';
import { FieldFlag } from '../../../apps/cli/src/flags';
import { EXAMPLES, FIRST_STEPS } from '../../../apps/cli/src/help/examples';
import { GROUPS, TOPICS } from '../../../apps/cli/src/help/groups';
import { programFor } from '../../../apps/cli/src/program';
import { commandLine } from '../../support/command-line';

const pecan = commandLine();
const names = [...cliCommands.map(({ name }) => name), 'help'];
const firstWords = [...new Set(cliCommands.map(({ name }) => name.split(' ')[0]!))];
const groups = firstWords.filter((word) => !names.includes(word));

const examplesIn = (help: string) =>
  [...(help.split('\nExamples:\n')[1] ?? '').matchAll(/^ +pecan (.*)/gm)].map(([, line]) => line!);

/** Reads the line as the command line would, stops short of doing it, and gives the command that it reached. */
async function parsed(line: string) {
  const program = programFor({ env: {}, out() {}, err() {}, isTerminal: false, showsOutput: false });
  const reached = new Error();
  let command!: Command;
  program.hook('preAction', (_program, named) => {
    command = named;
    throw reached;
  });
  const words = line.match(/"[^"]*"|\S+/g)!.map((word) => word.replaceAll('"', ''));
  await expect(program.parseAsync(words, { from: 'user' }), line).rejects.toBe(reached);
  for (const flag of command.options.filter((option) => option instanceof FieldFlag))
    expect(readField(flag.field, command.getOptionValue(flag.attributeName())), line).not.toHaveProperty('problem');
  return [command.parent!.name(), command.name()].join(' ').replace(/^pecan /, '');
}

describe('help', () => {
  it.each(names)('for %s has an example, and each is of that command', async (name) => {
    const examples = examplesIn((await pecan(`${name} --help`)).out);
    expect(examples.length, 'Add one to apps/cli/src/help/examples.ts').toBeGreaterThan(0);
    for (const line of examples)
      expect(await parsed(line)).toMatch(name === 'report' ? /^report/ : RegExp(`^${name}$`));
  });

  it.each(groups)('for the group %s says what it is about, and has an example', async (group) => {
    const { out } = await pecan(`${group} --help`);
    expect(out).toContain(GROUPS[group]!.slice(0, 40));
    expect(examplesIn(out).length).toBeGreaterThan(0);
  });

  it('has no example that does not parse, or that a shell would read in its own way', async () => {
    for (const example of [...FIRST_STEPS, ...EXAMPLES]) {
      const line = typeof example === 'string' ? example : example[0];
      expect(names).toContain(await parsed(line));
      expect(line.replace(/"[\w ,=-]+"/g, '')).toMatch(/^[\w .=-]+$/);
    }
  });

  it('places every first word under one topic, and describes no group that is gone', () => {
    expect(Object.values(TOPICS).flat().sort()).toEqual(firstWords.toSorted());
    expect(Object.keys(GROUPS).sort()).toEqual(groups.toSorted());
  });

  it('is short at the top, and has the rest under "help all"', async () => {
    expect((await pecan('--help')).out.split('\n').length).toBeLessThanOrEqual(32);
    expect((await pecan('help all')).out).toMatch(/^ +payroll void +Void one paycheck/m);
  });

  it.each(['', 'payroll', 'payroll run', 'report hrs2200'])('is the same for "help %s" as for --help', async (words) =>
    expect(await pecan(`help ${words}`)).toEqual({ ...(await pecan(`${words} --help`)), status: 0 }),
  );
});

it.each([
  ['payrol run', 2, 'Did you mean payroll?'],
  ['payrol --help', 2, 'Did you mean payroll?'],
  ['help payroll rnu', 2, 'Did you mean payroll run?'],
  ['reissue', 2, 'Did you mean payroll reissue?'],
  ['payroll hire', 2, 'Did you mean staff hire?'],
  ['payroll run --frequncy 6', 2, 'Did you mean --frequency?'],
  ['report HRS2200 --paydate 09-25-2025', 2, 'Did you mean --pay-date?'],
  ['report HSR2200', 1, 'Did you mean HRS2200 (Payroll Earnings Register)?'],
  ['report paycheks --help', 1, 'Did you mean paychecks ('],
  ['report earnings-register', 1, 'HRS2200 (Payroll Earnings Register)'],
  ['template employes', 1, 'Did you mean employees?'],
  ['export bank_accounts', 1, 'Did you mean bank-accounts?'],
  ['report paychecks --format xslx', 2, 'Did you mean xlsx?'],
  ['access grant pat --role auditer', 2, 'Did you mean auditor?'],
])('suggests what "%s" meant', async (words, status, suggestion) =>
  expect(await pecan(words)).toEqual({ status, out: '', err: expect.stringContaining(suggestion) }),
);

it.each(['zebra', 'report zebra', 'template zebra', 'report paychecks --format zebra'])(
  'suggests nothing for "%s"',
  async (words) => {
    const { err } = await pecan(words);
    expect(err).toContain('"zebra"');
    expect(err).not.toContain('Did you mean');
  },
);

import { explanation, paycheckDetail } from '@pecan/app';
import { printedDate, printedFigure, printedTime, without } from '@pecan/kernel';
import { type AnswerOf, Ask, withAsOf } from '@pecan/ledger';
import { textTable } from '@pecan/reporting';
import type { Command } from 'commander';
import type { CliCommand } from './cli-command';
import { addFlags, givenFor } from './flags';
import { harmless, JSON_FLAG, print } from './printing';
import { type Terminal, withPecan } from './terminal';

const flags = without(withAsOf(explanation), 'amount');

export const explainCommand: CliCommand = {
  name: 'explain',
  description: "List a paycheck's amounts, or show one's formula, inputs and the commits that set them",
  define: defineExplain,
};

function defineExplain(command: Command, terminal: Terminal): void {
  command.argument('[amount]', 'its id in the list, like net or incomeTax');
  addFlags(command, flags).option(...JSON_FLAG);
  command.action(async (amount: string | undefined) => {
    const given = givenFor(command, flags);
    if (amount === undefined) {
      const check = await withPecan(command, terminal, 'Reading', (pecan) => pecan.ask(new Ask(paycheckDetail, given)));
      print(command, terminal, check, amountsText(check));
    } else {
      const query = new Ask(explanation, { ...given, amount });
      const explained = await withPecan(command, terminal, 'Reading', (pecan) => pecan.ask(query));
      print(command, terminal, explained, explanationText(explained));
    }
  });
}

function amountsText({ name, employee, payDate, type, sections }: AnswerOf<typeof paycheckDetail>): string {
  const rows = sections.flatMap(({ title, amounts }) =>
    amounts.map(({ id, label, amount, unit }, at) => [at === 0 ? title : '', label, printedFigure(amount, unit), id]),
  );
  return [
    harmless(`${name} ${employee}: ${type}, ${printedDate(payDate)}`),
    textTable(['Section', 'Amount', 'Figure', 'Id'], rows, [false, false, true]),
    'Add an id to see how that amount came about.',
  ].join('\n\n');
}

function explanationText({
  label,
  amount,
  unit,
  formula,
  steps,
  inputs,
  accounts,
  notes,
}: AnswerOf<typeof explanation>): string {
  const setBy = ({ commit, actor, time }: (typeof inputs)[number]): string =>
    commit && time ? `commit ${commit}, ${actor ?? ''}, ${printedTime(time)}` : '';
  const table = (heads: string[], rows: string[][], right: boolean[]): string =>
    rows.length > 0 ? textTable(heads, rows, right) : '';
  return [
    `${harmless(label)}: ${printedFigure(amount, unit)}\n${harmless(formula)}`,
    table(
      ['Step', 'Working', 'Result'],
      steps.map((step) => [step.label, step.working, step.result]),
      [false, false, true],
    ),
    table(
      ['Input', 'Value', 'From', 'Set by'],
      inputs.map((input) => [input.label, input.value, input.source ?? input.amount ?? '', setBy(input)]),
      [false, true],
    ),
    table(
      ['Account', 'Amount'],
      accounts.map((share) => [share.account, printedFigure(share.amount, unit)]),
      [false, true],
    ),
    ...notes.map(harmless),
  ]
    .filter(Boolean)
    .join('\n\n');
}

import { commands, reports, tables } from '@pecan/app';
import { frequency } from '@pecan/district';
import { type Fields, optional, types } from '@pecan/kernel';
import { inputsOf } from '@pecan/ledger';
import { formField } from './forms';

const frequencies = optional('Frequencies', types.listOf(frequency), 'any of 4, 5 and 6; blank is all');

test('a list of choices is ticked, in any spelling, and its help lists them no second time', () => {
  expect(formField('frequencies', frequencies, 'Monthly, 4')).toMatchObject({
    help: 'None ticked is all',
    ticks: [
      { value: '4', label: '4 (Biweekly)', isChosen: true },
      { value: '5', label: '5 (Semimonthly)', isChosen: false },
      { value: '6', label: '6 (Monthly)', isChosen: true },
    ],
  });
});

test('what is not a choice stays as it was typed', () => {
  expect(formField('frequencies', frequencies, '4, 7')).toMatchObject({ value: '4, 7', ticks: undefined });
});

test('every input that takes several of its choices at once has ticks', () => {
  const all: Fields[] = [
    ...commands.map(({ input }) => inputsOf(input.prototype as object).fields),
    ...reports.map(({ parameters }) => parameters),
    ...tables.map(({ columns }) => columns),
  ];
  const lists = all.flatMap(Object.entries).filter(([, { type }]) => type.each?.choices ?? /\|.*,|Y,N/.test(type.hint));
  expect(lists.map(([name]) => name)).toEqual(expect.arrayContaining(['include', 'files', 'races']));
  expect(lists.filter(([name, field]) => !formField(name, field, undefined).ticks)).toEqual([]);
});

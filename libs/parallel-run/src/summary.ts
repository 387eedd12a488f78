import { counted, distinct, quoted, sumOf } from '@pecan/kernel';
import type { Recap } from '@pecan/reporting';
import { cellOf, findingOf, FINDINGS } from './differences';
import type { Pair } from './pairs';
import type { Register } from './read-register';

const peopleIn = (pairs: readonly Pair[]): number => distinct(pairs.map(({ employee }) => employee)).length;

const unlistedIn = (pairs: readonly Pair[]): string[] =>
  distinct(pairs.flatMap(({ ours }) => ours?.unlisted ?? [])).sort();

/** It says how far it reaches, so that agreement on a few columns cannot pass for agreement on all. */
export function verdictOf(
  pairs: readonly Pair[],
  differences: number,
  register: Register,
  rowsLeftOut: number,
): string {
  const people = counted(peopleIn(pairs), 'employee');
  const differing = peopleIn(pairs.filter((pair) => findingOf(pair) !== 'Agrees'));
  const { amounts, passedOver } = register;
  const unlisted = unlistedIn(pairs);
  const gaps = [
    ...(passedOver.length > 0 ? [counted(passedOver.length, 'column')] : []),
    ...(unlisted.length > 0 ? [`${counted(unlisted.length, 'code')} of Pecan's`] : []),
    ...(rowsLeftOut > 0 ? [counted(rowsLeftOut, 'row')] : []),
  ];
  const finding =
    differences === 0
      ? `All agree to the cent: ${counted(amounts.length, 'amount')} for ${people}.`
      : `${counted(differences, 'difference')}, for ${differing.toLocaleString('en-US')} of ${people}.`;
  return gaps.length > 0 ? `${finding} Not compared: ${gaps.join(' and ')}.` : finding;
}

export function totalsRecap(pairs: readonly Pair[], { amounts }: Register): Recap {
  return {
    title: 'Totals',
    columns: [
      { name: 'Amount', type: 'text' },
      { name: 'Heading in the File', type: 'text' },
      { name: 'Register', type: 'money', total: false },
      { name: 'Pecan', type: 'money', total: false },
      { name: 'Difference', type: 'money', total: false, strong: true },
      // Differences can cancel in a total, and this count cannot.
      { name: 'Employees Who Differ', type: 'count' },
    ],
    rows: amounts.map((amount, at) => {
      const theirs = (pair: Pair): number => pair.theirs?.figures[at] ?? 0;
      const ours = (pair: Pair): number => pair.ours?.figures[at] ?? 0;
      const differing = peopleIn(pairs.filter((pair) => theirs(pair) !== ours(pair)));
      const [theirSum, ourSum] = [sumOf(pairs, theirs), sumOf(pairs, ours)];
      const sums = [theirSum, ourSum, ourSum - theirSum].map((sum) => cellOf(amount, sum));
      return [amount.name, amount.heading, ...sums, differing];
    }),
  };
}

export function findingsRecap(pairs: readonly Pair[]): Recap {
  const found = Map.groupBy(pairs, findingOf);
  return {
    title: 'Findings, one for each employee and pay date',
    columns: [
      { name: 'Finding', type: 'text' },
      { name: 'Count', type: 'count', total: true },
    ],
    rows: FINDINGS.filter((finding) => found.has(finding)).map((finding) => [finding, found.get(finding)?.length]),
  };
}

export function notesRecap(pairs: readonly Pair[], { passedOver, notes }: Register, rowsLeftOut: number): Recap {
  const unlisted = unlistedIn(pairs);
  const all = [
    passedOver.length > 0 && `Columns that were not compared: ${passedOver.map(quoted).join(', ')}.`,
    unlisted.length > 0 && `In Pecan's pay, with no column in the file: ${unlisted.join(', ')}.`,
    rowsLeftOut > 0 && `Outside the selection, and not compared: ${counted(rowsLeftOut, 'row')} of the register.`,
    ...notes,
  ];
  return {
    title: 'How the file was read',
    columns: [{ name: 'Note', type: 'text' }],
    rows: all.flatMap((note) => (note ? [[note]] : [])),
  };
}

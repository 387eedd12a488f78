import { plainUnits } from '@pecan/kernel';
import type { Cell } from '@pecan/reporting';
import type { Amount } from './amounts';
import type { Pair } from './pairs';

export const FINDINGS = ['Agrees', 'Differs', 'Only in the register', 'No such employee', 'Only in Pecan'] as const;
export type Finding = (typeof FINDINGS)[number];

export interface Figure {
  readonly amount: string;
  readonly isUnits: boolean;
  readonly theirs: number;
  readonly ours: number;
}

/** Units share the columns of dollars, so they are put there as text. */
export const cellOf = ({ isUnits }: Pick<Figure, 'isUnits'>, figure: number): Cell =>
  isUnits ? plainUnits(figure) : figure;

export interface Difference extends Figure {
  readonly pair: Pair;
  readonly group?: string;
  readonly finding: Finding;
  /** For someone whom only one system paid: the rest of that pay. */
  readonly others: readonly Figure[];
}

function figuresOf({ theirs, ours }: Pair, amounts: readonly Amount[]): Figure[] {
  return amounts.map(({ name, isUnits }, at) => ({
    amount: name,
    isUnits,
    theirs: theirs?.figures[at] ?? 0,
    ours: ours?.figures[at] ?? 0,
  }));
}

const differs = ({ theirs, ours }: Figure): boolean => theirs !== ours;

export function findingOf({ theirs, ours, isKnown }: Pair): Finding {
  if (theirs && ours?.figures.every((figure, at) => figure === theirs.figures[at])) return 'Agrees';
  if (theirs?.isPaid && ours?.isPaid) return 'Differs';
  if (theirs?.isPaid) return isKnown ? 'Only in the register' : 'No such employee';
  return ours?.isPaid ? 'Only in Pecan' : 'Agrees';
}

/** A row for each amount that differs. A missing check is one difference, shown by its net pay where there is one. */
export function differencesOf(pair: Pair, amounts: readonly Amount[]): Difference[] {
  const [finding, figures] = [findingOf(pair), figuresOf(pair, amounts)];
  const differing = figures.filter(differs);
  const common = { pair, finding, group: pair.group };
  if (finding === 'Agrees' || finding === 'Differs')
    return differing.map((figure) => ({ ...common, ...figure, others: [] }));
  const shown = differing.find(({ amount }) => amount === 'Net') ?? differing[0] ?? figures[0];
  return shown ? [{ ...common, ...shown, others: differing.filter((figure) => figure !== shown) }] : [];
}

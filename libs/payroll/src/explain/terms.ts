import {
  type Cents,
  type Exact,
  exact,
  plainUnits,
  printedMoney,
  printedRate,
  type Thousandths,
  withThousands,
} from '@pecan/kernel';

/** Arithmetic as it is printed, with its value. The value comes from the printed figures, so the two cannot differ. */
export interface Term {
  readonly text: string;
  /** Money is in dollars. */
  readonly value: Exact;
  readonly form: 'figure' | 'product' | 'sum' | 'words';
}

/** From `1,234.50`, `12` or `8.25%`. */
export function figure(printed: string | number): Term {
  const text = String(printed);
  const value = exact(text.replace(/[,%]/g, ''));
  return { text, value: text.endsWith('%') ? value.dividedBy(100) : value, form: 'figure' };
}

export const money = (cents: Cents): Term => figure(printedMoney(cents));
export const units = (thousandths: Thousandths): Term => figure(plainUnits(thousandths));
export const ZERO = money(0);

export const inDollars = (rate: string): string => withThousands(printedRate(rate));

const nonZero = (terms: readonly Term[]): Term[] => terms.filter(({ value }) => !value.isZero());

function chain(sign: string, form: Term['form'], work: (left: Exact, right: Exact) => Exact) {
  const operand = ({ text, form: own }: Term, isFirst: boolean): string => {
    if (own === 'figure') return !isFirst && text.startsWith('-') ? `(${text})` : text;
    return (own === form ? isFirst : own === 'product') ? text : `(${text})`;
  };
  return (first: Term, ...rest: readonly Term[]): Term =>
    rest.reduce(
      (left, right) => ({
        text: `${operand(left, true)} ${sign} ${operand(right, false)}`,
        value: work(left.value, right.value),
        form,
      }),
      first,
    );
}

export const plus = chain('+', 'sum', (left, right) => left.plus(right));
export const minus = chain('−', 'sum', (left, right) => left.minus(right));
export const times = chain('×', 'product', (left, right) => left.times(right));
export const over = chain('÷', 'product', (left, right) => left.dividedBy(right));

/** Leaves out what is zero. */
export function sum(terms: readonly Term[]): Term {
  const [first = terms[0] ?? ZERO, ...rest] = nonZero(terms);
  return plus(first, ...rest);
}

/** Leaves out what is zero. */
export const less = (whole: Term, ...parts: readonly Term[]): Term => minus(whole, ...nonZero(parts));

/** Leaves out a factor of one. */
export const repeated = (term: Term, count: string | number): Term =>
  String(count) === '1' ? term : times(term, figure(count));

export function lesser(one: Term, other: Term): Term {
  const { value } = one.value.lessThan(other.value) ? one : other;
  return { text: `the lesser of ${one.text} and ${other.text}`, value, form: 'words' };
}

export function greater(one: Term, other: Term): Term {
  const { value } = one.value.greaterThan(other.value) ? one : other;
  return { text: `the greater of ${one.text} and ${other.text}`, value, form: 'words' };
}

/** Says so only when it matters. */
export function notBelowZero(term: Term): Term {
  return term.value.lessThan(0) ? { text: `${term.text}, but not below zero`, value: exact(0), form: 'words' } : term;
}

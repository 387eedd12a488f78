import { by, distinct, type IsoDate } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import type { Column, Source } from '@pecan/reporting';
import { type Paycheck, paychecks } from '../paycheck';
import type { Payroll } from '../payroll';
import { refuseTooManyRows } from './most-rows';
import { type CheckHead, loadPayrolls, type PaySelection } from './pay-history';

/** The paychecks that one payroll calculated, with their voids and reissues. */
export interface Calculation {
  readonly payroll?: Payroll;
  readonly checks: readonly Paycheck[];
  /** Whom they pay. */
  readonly employee: readonly string[];
  /** The ledger just after that payroll, so that a later change to a record does not rewrite an old report. */
  readonly records: Snapshot;
}

/** Reads a pay date at a time, so that a year of paychecks is never in memory at once. */
export async function* calculationsOf(snapshot: Snapshot, asked: PaySelection): AsyncGenerator<Calculation> {
  for (const [payDate, runs] of Map.groupBy(await loadPayrolls(snapshot, asked), (run) => run.payDate)) {
    const all = await snapshot.find(paychecks, { payDate, frequency: asked.frequency, employee: asked.employee });
    for (const [commit, checks] of Map.groupBy(all, (check) => check.calculatedIn)) {
      const payroll = runs.find((run) => run.commit === commit);
      const employee = distinct(checks.map((check) => check.employee));
      yield { payroll, checks, employee, records: snapshot.asOf(commit) };
    }
  }
}

/** A part of one paycheck: a deduction, an account, a class. */
export interface Item<Figure extends string = string> extends CheckHead {
  readonly totals: Readonly<Partial<Record<Figure, number>>>;
}

export function headOf(check: CheckHead): CheckHead {
  const { payDate, frequency, employee, adjNbr, action, run, paidBy, number, postedIn } = check;
  return { payDate, frequency, employee, adjNbr, action, run, paidBy, number, postedIn };
}

export const isNothing = ({ totals }: Pick<Item, 'totals'>): boolean => Object.values(totals).every((sum) => !sum);

/** Every item, in the order of their paychecks. */
export async function listed<T extends CheckHead>(items: AsyncIterable<T>): Promise<T[]> {
  const all: T[] = [];
  for await (const item of items) refuseTooManyRows(all.push(item));
  return all.sort(
    by(
      (item) => item.payDate,
      (item) => item.frequency,
      (item) => item.adjNbr,
    ),
  );
}

/** The paychecks that a sum was taken over. */
export interface Span {
  readonly employee: string;
  readonly fromPayDate: IsoDate;
  readonly toPayDate: IsoDate;
  /** Absent when there are several. */
  readonly onlyFrequency?: number;
}

/** One item for each employee and key, in the keys' order. What a void has brought to nothing is left out. */
export async function summed<T extends Item>(
  items: AsyncIterable<T>,
  keyOf: (item: T) => string,
): Promise<(T & Span)[]> {
  const sums = new Map<string, T & Span>();
  for await (const item of items) {
    const { employee, payDate, frequency } = item;
    const key = `${employee} ${keyOf(item)}`;
    const soFar = sums.get(key);
    const { fromPayDate = payDate, toPayDate = payDate } = soFar ?? {};
    const totals: Record<string, number | undefined> = { ...soFar?.totals };
    for (const [figure, amount = 0] of Object.entries(item.totals)) totals[figure] = (totals[figure] ?? 0) + amount;
    sums.set(key, {
      ...item,
      totals,
      fromPayDate: payDate < fromPayDate ? payDate : fromPayDate,
      toPayDate: payDate > toPayDate ? payDate : toPayDate,
      onlyFrequency: !soFar || soFar.onlyFrequency === frequency ? frequency : undefined,
    });
  }
  return [...sums].sort(by(([key]) => key)).flatMap(([, sum]) => (isNothing(sum) ? [] : [sum]));
}

export const spanColumns: readonly Column<Span>[] = [
  { name: 'First Pay Date', type: 'date', value: (row) => row.fromPayDate },
  { name: 'Last Pay Date', type: 'date', value: (row) => row.toPayDate },
];

/** The report that lists what a sum is made of. */
export function listedIn(code: string, span: Span, more: Source['given'] = {}): Source {
  const { employee, fromPayDate, toPayDate, onlyFrequency: frequency } = span;
  return { kind: 'report', code, given: { employee, fromPayDate, toPayDate, frequency, ...more } };
}

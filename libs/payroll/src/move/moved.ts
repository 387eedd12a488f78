import { defineEvent, type EventType } from '@pecan/ledger';
import { type Line, type Periods, type Totals, totalsSubject, type Transfer } from '@pecan/postings';
import type { TrsRates } from '@pecan/rates';
import type { TrsStanding } from '@pecan/trs';
import type { Paycheck, PaycheckKey } from '../paycheck';
import { type Payroll, type PayrollKey, runSubject } from '../payroll';

interface Change<T> {
  readonly before: T;
  readonly after: T;
}

const changedBack = <T>(change?: Change<T>): Change<T> | undefined =>
  change && { before: change.after, after: change.before };

export interface PayrollMove extends PayrollKey {
  /** Only the periods that change. */
  readonly from: Periods;
  readonly to: Periods;
  /** Every run of the pay date. Its TRS rates change when its TRS year does. */
  readonly runs: readonly { readonly commit: number; readonly rates?: Change<TrsRates> }[];
  /** The undo subjects of the rates that the move read. */
  readonly consulted: readonly string[];
  /** The district's totals in each of those months and quarters, before the move. An undo gives none. */
  readonly held: Readonly<Record<string, Totals>>;
}

/** Its lines are those that a TRS month or a TWC quarter adds up. The rest are in no total that a move changes. */
export interface PaycheckMove extends PaycheckKey, Transfer {
  readonly standing?: Change<TrsStanding>;
  /** When a retiree's job reaches only one of the two months. The totals take it with the true-up. */
  readonly retireePay?: Change<readonly Line[]>;
}

/** A posted payroll was moved to other periods, such as another TRS month or TWC quarter. */
export const PayrollMoved: EventType<PayrollMove> = defineEvent('PayrollMoved', {
  undoing: {
    // Later runs rest on the pay date's record, which the same commit saves.
    provides: () => [],
    restsOn: (move) => [
      runSubject({ ...move, run: 'regular' }),
      runSubject({ ...move, run: 'supplemental' }),
      runSubject({ ...move, run: 'issued' }),
      ...move.consulted,
    ],
    inverse: (move) => {
      const runs = move.runs.map(({ commit, rates }) => ({ commit, rates: changedBack(rates) }));
      return [PayrollMoved.of({ ...move, from: move.to, to: move.from, runs, held: {} })];
    },
  },
});

/** One paycheck's lines went with its payroll to other periods. */
export const PaycheckMoved: EventType<PaycheckMove> = defineEvent('PaycheckMoved', {
  undoing: {
    provides: ({ employee }) => [totalsSubject(employee)],
    restsOn: ({ employee }) => [totalsSubject(employee)],
    inverse: ({ from, to, standing, retireePay, ...move }) => [
      PaycheckMoved.of({
        ...move,
        from: to,
        to: from,
        standing: changedBack(standing),
        retireePay: changedBack(retireePay),
      }),
    ],
  },
});

export const isRetireePay = ({ kind }: Line): boolean => kind === 'retireePay';

export function movedPayroll(payroll: Payroll, to: Periods, trs = payroll.rates.trs): Payroll {
  return { ...payroll, periods: { ...payroll.periods, ...to }, rates: { ...payroll.rates, trs } };
}

export function movedPaycheck(check: Paycheck, { to, standing, retireePay }: PaycheckMove): Paycheck {
  return {
    ...check,
    periods: { ...check.periods, ...to },
    trs: standing?.after ?? check.trs,
    lines: retireePay ? [...check.lines.filter((line) => !isRetireePay(line)), ...retireePay.after] : check.lines,
  };
}

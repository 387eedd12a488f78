import { type AccountCode, allocate, type Cents, inFiscalYear, type IsoMonth, negate } from '@pecan/kernel';
import { defineEvent, type EventType, type LedgerEvent } from '@pecan/ledger';
import type { Kind } from './kinds';
import type { LeaveFacts } from './leave-lines';

/** A signed amount, and whatever says where it belongs. */
export interface Line extends LeaveFacts {
  readonly kind: Kind;
  readonly amount: number;
  readonly job?: string;
  /** The school year of the job's contract, on lines that move its balances. */
  readonly contractYear?: number;
  /** The school year of a recurring extra duty, on lines that move its balance. */
  readonly dutyYear?: number;
  /** The salary account. A benefit's own account is derived from it. */
  readonly account?: AccountCode;
  /** On an accrual that is taken back: the fiscal year of the expense, when that is not the account's own. */
  readonly expenseYear?: string;
  /** The deduction, extra duty, workers' comp or leave type code. */
  readonly code?: string;
  /** The deduction's type. */
  readonly type?: string;
  /** The TRS position, on lines that count in a TRS month. */
  readonly position?: string;
  /** The part of dependent care that is past the year's limit, and so taxable. */
  readonly overLimit?: boolean;
}

/** The periods that a posting counts in. It is left out of the totals of any that it does not name. */
export interface Periods {
  readonly calendarYear?: number;
  readonly schoolYear?: number;
  readonly trsYear?: number;
  readonly trsMonth?: IsoMonth;
  /** `2025-Q3` */
  readonly twcQuarter?: string;
}

/** Every movement of money or leave has this shape, and every total is a sum of such lines. */
export interface Posting {
  readonly employee: string;
  readonly periods: Periods;
  readonly lines: readonly Line[];
}

/** Lines that leave some periods for others: two postings, with the lines written once. */
export interface Transfer {
  readonly employee: string;
  readonly from: Periods;
  readonly to: Periods;
  readonly lines: readonly Line[];
}

/** Any event with periods and lines is a posting, so a new kind of posting reaches every total by itself. */
export function postingsIn(events: readonly LedgerEvent[]): Posting[] {
  const postings: Posting[] = [];
  for (const { data } of events) {
    if (typeof data !== 'object' || data === null || !('lines' in data)) continue;
    if ('periods' in data) postings.push(data as Posting);
    else if ('from' in data && 'to' in data) {
      const { employee, from, to, lines } = data as Transfer;
      postings.push({ employee, periods: from, lines: negated(lines) }, { employee, periods: to, lines });
    }
  }
  return postings;
}

/** The salary account that bears a line's expense. */
export function chargedTo({ account, expenseYear }: Line): AccountCode | undefined {
  return account && expenseYear ? inFiscalYear(account, expenseYear) : account;
}

export function negated(lines: readonly Line[]): Line[] {
  return lines.map((line) => ({ ...line, amount: negate(line.amount) }));
}

export function reverseOf({ employee, periods, lines }: Posting): Posting {
  return { employee, periods, lines: negated(lines) };
}

export function withoutZeros(lines: readonly Line[]): Line[] {
  return lines.filter((line) => line.amount !== 0);
}

/** Splits an amount over accounts by their pay. A leftover cent goes to the largest, or the lowest of the largest. */
export function spread(cents: Cents, weights: ReadonlyMap<AccountCode, Cents>): [AccountCode, Cents][] {
  if (cents === 0) return [];
  if (weights.size === 1) for (const account of weights.keys()) return [[account, cents]];
  const all = [...weights.keys()].sort();
  const paid = all.filter((account) => (weights.get(account) ?? 0) > 0);
  const accounts = paid.length > 0 ? paid : all.slice(0, 1);
  const parts = allocate(
    cents,
    accounts.map((account) => weights.get(account) ?? 0),
  );
  return accounts.map((account, index) => [account, parts[index] ?? 0]);
}

/** The undo subject for an employee's running totals. */
export const totalsSubject = (employee: string): string => `totals/${employee}`;

/** The undo of a posting that has no record of its own. */
export const PostingReversed = defineEvent<Posting & { readonly reverses: string }>('PostingReversed');

/** A posting that stands alone. Later paychecks of the employee rest on it. */
export function definePosting(name: string, { worksFromTotals = false } = {}): EventType<Posting> {
  return defineEvent<Posting>(name, {
    undoing: {
      provides: ({ employee }) => [totalsSubject(employee)],
      restsOn: ({ employee }) => (worksFromTotals ? [totalsSubject(employee)] : []),
      inverse: (posting) => [PostingReversed.of({ reverses: name, ...reverseOf(posting) })],
    },
  });
}

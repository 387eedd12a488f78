import { type Cents, printedMoney } from '@pecan/kernel';
import type { Totals } from '@pecan/postings';
import type { Rates } from '@pecan/rates';
import type { Deduction } from '@pecan/staff';
import type { Paycheck } from '../../paycheck';
import type { OneTimeDeduction } from '../../transmittals';

/** In the order in which a row lists them. */
export const TAGS = [
  ...['New', 'Gone', 'Raise', 'Pay cut', 'Job', 'Payoff', 'Dock', 'Hours', 'Overtime', 'Extra duty'],
  ...['Stipend', 'Non-TRS pay', 'Leave payout', 'Refund', 'Garnishment', 'Arrears', 'Deduction'],
  ...['W-4', 'Bank account', 'Limit', 'Rates', 'Other'],
] as const;

export interface Reason {
  readonly tag: (typeof TAGS)[number];
  readonly sentence: string;
}

/** The yearly limits that an employee had reached once a paycheck was paid. */
export interface Reached {
  readonly deductions: readonly string[];
  readonly socialSecurity: boolean;
  readonly trs: boolean;
}

/** The records behind a paycheck's deductions, where its lines cannot say why they took what they did. */
export interface Orders {
  readonly garnishments: readonly Deduction[];
  readonly refunds: readonly OneTimeDeduction[];
}

/** One of the two paychecks of a comparison. */
export interface Side {
  readonly check: Paycheck;
  readonly totals: Totals;
  readonly rates: Rates;
  readonly reached?: Reached;
  readonly orders?: Orders;
}

/** Each gives a code with its description. */
export type CodeNames = Readonly<Record<'job' | 'duty' | 'deduction', (code: string) => string>>;

export const because = (tag: Reason['tag'], sentence: string): Reason => ({ tag, sentence });

export function moved(what: string, last: Cents, now: Cents): string {
  if (last === 0) return `${what} is ${printedMoney(now)}, and was not there last time.`;
  if (now === 0) return `${what} was ${printedMoney(last)} last time, and is not there now.`;
  return `${what} went from ${printedMoney(last)} to ${printedMoney(now)}.`;
}

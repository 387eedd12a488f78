import { type AccountCode, by } from '@pecan/kernel';
import {
  ACCRUALS,
  chargedTo,
  EARNINGS,
  EMPLOYER_COSTS,
  type Kind,
  type Line,
  totalsOf,
  TRS_CHARGES,
} from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import { calculationsOf, headOf, isNothing, type Item } from '../items';
import type { CheckHead, PaySelection } from '../pay-history';
import { memberMonths } from '../trs/member-months';

/** What the payroll's own journal charges beside pay. The TRS charges are in their month's. */
export const PAYROLL_BENEFITS = [...EMPLOYER_COSTS, ...ACCRUALS.filter((kind) => kind !== 'accruedPay')];

const EXPENSES: ReadonlySet<Kind> = new Set([...EARNINGS, ...ACCRUALS, ...EMPLOYER_COSTS, ...TRS_CHARGES]);

/** What a paycheck, or the true-up of TRS charges that went with it, charged to one salary account. */
export interface Share extends Item<Kind> {
  readonly account: AccountCode;
  readonly isTrueUp: boolean;
}

export function sharesOf(posting: CheckHead & { readonly lines: readonly Line[] }, isTrueUp = false): Share[] {
  const expenses = posting.lines.filter(({ kind }) => EXPENSES.has(kind));
  return [...Map.groupBy(expenses, (line) => chargedTo(line) ?? '')]
    .map(([account, lines]) => ({ ...headOf(posting), account, isTrueUp, totals: totalsOf(lines) }))
    .filter((share) => !isNothing(share))
    .sort(by((share) => share.account));
}

export async function* distribution(snapshot: Snapshot, asked: PaySelection): AsyncGenerator<Share> {
  for await (const { checks } of calculationsOf(snapshot, asked)) for (const check of checks) yield* sharesOf(check);
  for await (const { trueUp } of memberMonths(snapshot, asked)) if (trueUp?.isSelected) yield* sharesOf(trueUp, true);
}

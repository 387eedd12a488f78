import type { AccountCode, Cents } from '@pecan/kernel';
import { defineCollection } from '@pecan/read-store';
import { EARNINGS, type Kind } from './kinds';
import type { Line } from './posting';

/** Sums by kind. A kind that comes to zero is left out. */
export type Totals = Readonly<Partial<Record<Kind, number>>>;

// Every paycheck comes through these many times, so they are plain loops.
export function totalsOf(lines: readonly Line[], before?: Totals): Totals {
  const totals: Partial<Record<Kind, number>> = before ? { ...before } : {};
  for (const { kind, amount } of lines) totals[kind] = (totals[kind] ?? 0) + amount;
  return totals;
}

export function sumOfKind(lines: readonly Line[], kind: Kind): number {
  let sum = 0;
  for (const line of lines) if (line.kind === kind) sum += line.amount;
  return sum;
}

export function total(totals: Totals | undefined, ...kinds: readonly Kind[]): number {
  let sum = 0;
  if (totals) for (const kind of kinds) sum += totals[kind] ?? 0;
  return sum;
}

const PAY = EARNINGS.filter((kind) => kind !== 'dock');

export function grossOf(totals: Totals): Cents {
  return total(totals, ...PAY) - total(totals, 'dock');
}

/** A running sum of one employee's lines. Each collection below is that same sum under another key. */
export interface Tally {
  readonly employee: string;
  readonly totals: Totals;
  readonly byAccount?: Readonly<Record<AccountCode, Totals>>;
}

/** The tally with more lines in it. */
export function tallied<T extends Tally>(tally: T, lines: readonly Line[]): T {
  const byAccount = { ...tally.byAccount };
  for (const [account, own] of Map.groupBy(lines, (line) => line.account ?? ''))
    if (account) byAccount[account] = totalsOf(own, byAccount[account]);
  return { ...tally, totals: totalsOf(lines, tally.totals), byAccount };
}

export interface YearToDate extends Tally {
  readonly year: number;
}

export interface TrsMonth extends Tally {
  readonly month: string;
  readonly position: string;
}

export interface ContractToDate extends YearToDate {
  readonly job: string;
}

export interface CodeToDate extends Tally {
  readonly code: string;
}

export interface DutyToDate extends YearToDate, CodeToDate {}

export const calendarYtd = defineCollection<YearToDate>('calendar-ytd', ['year', 'employee']);
export const schoolYtd = defineCollection<YearToDate>('school-ytd', ['year', 'employee']);
export const trsYtd = defineCollection<YearToDate>('trs-ytd', ['year', 'employee']);
export const trsMonths = defineCollection<TrsMonth>('trs-months', ['month', 'employee', 'position']);
export const contractsToDate = defineCollection<ContractToDate>('contracts-to-date', ['year', 'employee', 'job']);
export const dutiesToDate = defineCollection<DutyToDate>('extra-duty-to-date', ['year', 'employee', 'code']);
export const deductionsToDate = defineCollection<CodeToDate>('deductions-to-date', ['employee', 'code']);
export const leaveToDate = defineCollection<CodeToDate>('leave-to-date', ['employee', 'code']);

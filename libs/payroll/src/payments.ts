import { type Cents, Refusal, sumOf } from '@pecan/kernel';
import { defineEvent, type LedgerEvent } from '@pecan/ledger';
import { defineCollection } from '@pecan/read-store';
import type { BankAccounts } from '@pecan/staff';
import type { Deposit, Payment } from './paycheck';
import type { PaymentMethod } from './payroll';

type Series = 'Check' | 'Deposit';

export interface NumberRange {
  readonly commit: number;
  readonly series: Series;
  readonly first: number;
  readonly last: number;
}

/** It outlasts an undo: the paper may exist, so a number is never used again. */
export const NumbersUsed = defineEvent<NumberRange>('NumbersUsed', {
  story: ({ series, first, last }) => ({
    subject: `${series === 'Check' ? 'Check' : 'Reference'} numbers ${first} to ${last} used`,
    permission: 'read pay',
    changes: [],
  }),
});
export const numberRanges = defineCollection<NumberRange>('number-ranges', ['commit', 'series']);

export function printedNumber(number: number | undefined): string | undefined {
  return number === undefined ? undefined : String(number).padStart(6, '0');
}

/** Fixed amounts are filled in order while pay lasts, and the account without one takes the rest. */
export function splitDeposit(net: Cents, { rows }: BankAccounts): Deposit[] {
  let left = net;
  const fixed = rows.map(({ amount = 0 }) => {
    const cents = Math.min(amount, left);
    left -= cents;
    return cents;
  });
  return rows
    .map(({ routing, number, type, amount }, at) => ({
      routing,
      number,
      type,
      cents: amount === undefined ? left : (fixed[at] ?? 0),
    }))
    .filter((deposit) => deposit.cents > 0);
}

export interface PaymentOptions {
  readonly paymentMethod: PaymentMethod;
  readonly checkNbr?: number;
  readonly referenceNbr?: number;
}

export function nextNumbers(used: readonly NumberRange[]): { checkNbr: number; referenceNbr: number } {
  const after = (series: Series): number => (used.findLast((range) => range.series === series)?.last ?? 0) + 1;
  return { checkNbr: after('Check'), referenceNbr: after('Deposit') };
}

/** Hands out one commit's check and reference numbers, in the order in which it is asked. */
export class Cashier {
  private readonly first: Record<Series, number>;
  private readonly count: Record<Series, number> = { Check: 0, Deposit: 0 };

  constructor(
    private readonly used: readonly NumberRange[],
    private readonly options: PaymentOptions,
  ) {
    const next = nextNumbers(used);
    this.first = { Check: options.checkNbr ?? next.checkNbr, Deposit: options.referenceNbr ?? next.referenceNbr };
  }

  pay(net: Cents, bank: BankAccounts | undefined): Payment {
    if (net === 0) return { paidBy: 'None' };
    const deposits = bank && this.options.paymentMethod === 'eft' ? splitDeposit(net, bank) : undefined;
    if (deposits && sumOf(deposits, (deposit) => deposit.cents) !== net)
      throw new Error('Deposits differ from net pay.');
    const paidBy = deposits ? 'Deposit' : 'Check';
    return { paidBy, number: this.first[paidBy] + this.count[paidBy]++, deposits };
  }

  /** Refuses a number that has ever been used. */
  close(commit: number): LedgerEvent[] {
    return (['Check', 'Deposit'] as const).flatMap((series) => {
      const first = this.first[series];
      const last = first + this.count[series] - 1;
      if (last < first) return [];
      const ranges = this.used.filter((range) => range.series === series);
      const clash = ranges.find((range) => range.first <= last && first <= range.last);
      if (!clash) return [NumbersUsed.of({ commit, series, first, last })];
      const [what, flag] = series === 'Check' ? ['Check', '--check-nbr'] : ['Reference', '--reference-nbr'];
      const free = Math.max(...ranges.map((range) => range.last)) + 1;
      const cause = `${what} number ${Math.max(first, clash.first)} was used in commit ${clash.commit}, and none is used twice.`;
      throw new Refusal('NUMBER_USED', `${cause} Give another ${flag}: all from ${free} on are free.`);
    });
  }
}

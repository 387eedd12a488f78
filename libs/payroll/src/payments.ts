import { type Cents, Refusal, sumOf } from '@pecan/kernel';
import { defineEvent, type LedgerEvent } from '@pecan/ledger';
import { defineCollection } from '@pecan/read-store';
import type { BankAccounts } from '@pecan/staff';
import type { Deposit, Payment } from './paycheck';
import type { PaymentMethod } from './payroll';

/** Paycheck stock, which bank and liability checks can share; deposits; and liability checks on stock of their own. */
export type Series = 'Check' | 'Deposit' | 'Liability';

const SERIES = {
  Check: { name: 'Check', flag: '--check-nbr' },
  Deposit: { name: 'Reference', flag: '--reference-nbr' },
  Liability: { name: 'Liability check', flag: '--check-nbr' },
};

export interface NumberRange {
  readonly commit: number;
  readonly series: Series;
  readonly first: number;
  readonly last: number;
}

/**
 * A range of check or reference numbers was used.
 * It outlasts an undo: the paper may exist, so a number is never used again.
 */
export const NumbersUsed = defineEvent<NumberRange>('NumbersUsed', {
  story: ({ series, first, last }) => ({
    subject: `${SERIES[series].name} numbers ${first} to ${last} used`,
    permission: 'read pay',
    changes: [],
  }),
});
export const numberRanges = defineCollection<NumberRange>('number-ranges', ['commit', 'series']);

export function printedNumber(number: number | undefined): string | undefined {
  return number === undefined ? undefined : String(number).padStart(6, '0');
}

export const isOnCheckStock = ({ paidBy, hasVoidedCheck }: Payment): boolean =>
  paidBy === 'Check' || hasVoidedCheck === true;

/** Checks and deposits are numbered apart and listed together, so a reference number is marked with an R. */
export function ckNbrOf(payment: Payment): string | undefined {
  const printed = printedNumber(payment.number);
  return printed === undefined || isOnCheckStock(payment) ? printed : `R${printed}`;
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

const numberAfter = (used: readonly NumberRange[], series: Series): number =>
  (used.findLast((range) => range.series === series)?.last ?? 0) + 1;

export function nextNumbers(used: readonly NumberRange[]): { checkNbr: number; referenceNbr: number } {
  return { checkNbr: numberAfter(used, 'Check'), referenceNbr: numberAfter(used, 'Deposit') };
}

/** Hands out one commit's numbers of one series, in the order in which it is asked. */
export class Numbering {
  private count = 0;

  constructor(
    private readonly used: readonly NumberRange[],
    private readonly series: Series,
    private readonly first = numberAfter(used, series),
  ) {}

  take(): number {
    return this.first + this.count++;
  }

  /** Refuses a number that has ever been used. */
  close(commit: number): LedgerEvent[] {
    const { series, first, count } = this;
    if (count === 0) return [];
    const last = first + count - 1;
    const ranges = this.used.filter((range) => range.series === series);
    const clash = ranges.find((range) => range.first <= last && first <= range.last);
    if (!clash) return [NumbersUsed.of({ commit, series, first, last })];
    const { name, flag } = SERIES[series];
    const free = Math.max(...ranges.map((range) => range.last)) + 1;
    const cause = `${name} number ${Math.max(first, clash.first)} was used in commit ${clash.commit}, and none is used twice.`;
    throw new Refusal('NUMBER_USED', `${cause} Give another ${flag}: all from ${free} on are free.`);
  }
}

export interface PaymentOptions {
  readonly paymentMethod: PaymentMethod;
  readonly checkNbr?: number;
  readonly referenceNbr?: number;
  /** Deposits then take check numbers. */
  readonly printVoidedChecks?: boolean;
}

const NO_DEPOSIT = { deposits: undefined, byList: undefined, hasVoidedCheck: undefined };

/** Pays one commit's paychecks by check or by deposit, and numbers them. */
export class Cashier {
  readonly checks: Numbering;
  private readonly references: Numbering;

  constructor(
    used: readonly NumberRange[],
    private readonly options: PaymentOptions,
  ) {
    this.checks = new Numbering(used, 'Check', options.checkNbr);
    this.references = new Numbering(used, 'Deposit', options.referenceNbr);
  }

  /** It gives every field of a payment, so that laid over an earlier paycheck it leaves nothing of the old one. */
  pay(net: Cents, bank: BankAccounts | undefined): Payment {
    const { paymentMethod, printVoidedChecks } = this.options;
    if (net === 0) return { ...NO_DEPOSIT, paidBy: 'None', number: undefined };
    if (!bank || paymentMethod === 'check') return { ...NO_DEPOSIT, paidBy: 'Check', number: this.checks.take() };
    const deposits = splitDeposit(net, bank);
    if (sumOf(deposits, (deposit) => deposit.cents) !== net) throw new Error('Deposits differ from net pay.');
    return {
      paidBy: 'Deposit',
      number: (printVoidedChecks ? this.checks : this.references).take(),
      deposits,
      byList: paymentMethod === 'deposit' ? true : undefined,
      hasVoidedCheck: printVoidedChecks ? true : undefined,
    };
  }

  close(commit: number): LedgerEvent[] {
    return [...this.checks.close(commit), ...this.references.close(commit)];
  }
}

/** For a command's answer: the stock to load. */
export function firstAndLast(numbers: readonly number[]): { firstCheckNbr?: string; lastCheckNbr?: string } {
  return numbers.length > 0
    ? { firstCheckNbr: printedNumber(numbers[0]), lastCheckNbr: printedNumber(numbers.at(-1)) }
    : {};
}

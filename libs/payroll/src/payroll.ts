import { FREQUENCIES, type Frequency } from '@pecan/district';
import type { Clearing, Journal } from '@pecan/finance';
import { type DecimalText, type IsoDate, printedDate } from '@pecan/kernel';
import { defineEvent } from '@pecan/ledger';
import type { Periods } from '@pecan/postings';
import type { Rates } from '@pecan/rates';
import { defineCollection } from '@pecan/read-store';
import type { Increment } from './calculation/leave-inputs';
import type { RunKind } from './paycheck';
import type { ExtraDutyTransmittal, HoursTransmittal, NonTrsTransmittal, OneTimeDeduction } from './transmittals';

export interface PayrollKey {
  readonly frequency: Frequency;
  readonly payDate: IsoDate;
}

export type IncomeTaxMethod = 'none' | 'regular' | 'flat';
/** A bank file; a list and a check for each bank; or a check for everyone. */
export type PaymentMethod = 'eft' | 'deposit' | 'check';

export interface TypedEntries {
  readonly hours: readonly HoursTransmittal[];
  readonly extraDuty: readonly ExtraDutyTransmittal[];
  readonly nonTrs: readonly NonTrsTransmittal[];
  readonly refunds: readonly OneTimeDeduction[];
}

/** What the clerk chose for the calculation. */
export interface RunOptions {
  readonly run: RunKind;
  readonly incomeTax: IncomeTaxMethod;
  readonly payoffDeductions: boolean;
  /** Deduction codes that the run leaves out. */
  readonly skipped?: readonly string[];
  readonly increments?: readonly Increment[];
  /** What was typed for an issued check, in place of transmittals. */
  readonly typed?: TypedEntries;
}

export function runOptionsOf({ run, incomeTax, payoffDeductions, skipped, increments, typed }: RunOptions): RunOptions {
  return { run, incomeTax, payoffDeductions, skipped, increments, typed };
}

/** What the clerk chose for the paper. The printed reports take these as their defaults. */
export interface PrintOptions {
  /** Who gets a wage and earning statement. */
  readonly statements: 'deposit' | 'all' | 'none';
  /** Up to three lines, for each statement. */
  readonly messages: readonly string[];
  /** On the statement. */
  readonly printBankAccount: boolean;
  /** On the deduction register. */
  readonly printSsn: boolean;
  /** Each deposit gets a voided check, and so a check number. */
  readonly printVoidedChecks: boolean;
  readonly printBankChecks: boolean;
  readonly sortChecks?: 'campus' | 'alpha';
}

/** One run: the options and rates behind the paychecks that follow it in its commit. */
export interface Payroll extends PayrollKey, RunOptions {
  readonly commit: number;
  readonly beginDate: IsoDate;
  readonly endDate: IsoDate;
  readonly periods: Required<Periods>;
  readonly paymentMethod: PaymentMethod;
  readonly printing: PrintOptions;
  readonly rates: Rates;
  readonly flatRate: DecimalText;
  readonly unemploymentRate: DecimalText;
  readonly clearing: Clearing;
  readonly failures: number;
  readonly warnings: number;
}

export const payrolls = defineCollection<Payroll>('payrolls', ['payDate', 'frequency', 'commit']);

/** A posted payroll run was undone. */
export const PayrollWithdrawn = defineEvent<PayrollKey & { readonly commit: number }>('PayrollWithdrawn');

export const runSubject = ({ frequency, payDate, run }: PayrollKey & Pick<Payroll, 'run'>): string =>
  `payroll/${frequency}/${payDate}/${run}`;

/**
 * A payroll run was posted, with the rates and options that it used.
 * `consulted` names the district's records that the run read.
 */
export const PayrollPosted = defineEvent<{ readonly payroll: Payroll; readonly consulted: readonly string[] }>(
  'PayrollPosted',
  {
    undoing: {
      provides: ({ payroll }) => [runSubject(payroll)],
      restsOn: ({ payroll, consulted }) => [runSubject(payroll), ...consulted],
      inverse: ({ payroll: { frequency, payDate, commit } }) => [PayrollWithdrawn.of({ frequency, payDate, commit })],
    },
  },
);

/** `monthly payroll of 09-25-2025` */
export function payrollName({ frequency, payDate }: PayrollKey, run: RunKind = 'regular'): string {
  const kind = run === 'supplemental' ? 'supplemental payroll' : 'payroll';
  return `${FREQUENCIES[frequency].name.toLowerCase()} ${kind} of ${printedDate(payDate)}`;
}

export function journalOf({ frequency, payDate }: PayrollKey, commit: number, description: string): Journal {
  const id = `${payDate}/${frequency}/${String(commit).padStart(7, '0')}`;
  return { id, date: payDate, description, frequency, payDate };
}

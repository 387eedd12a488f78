import { FREQUENCIES, type Frequency } from '@pecan/district';
import type { Clearing, Journal } from '@pecan/finance';
import { type DecimalText, type IsoDate, printedDate } from '@pecan/kernel';
import { defineEvent } from '@pecan/ledger';
import type { Periods } from '@pecan/postings';
import type { Rates } from '@pecan/rates';
import { defineCollection } from '@pecan/read-store';
import type { RunKind } from './paycheck';

export interface PayrollKey {
  readonly frequency: Frequency;
  readonly payDate: IsoDate;
}

export type IncomeTaxMethod = 'none' | 'regular' | 'flat';
export type PaymentMethod = 'eft' | 'check';

/** What the clerk chose for the calculation. */
export interface RunOptions {
  readonly run: RunKind;
  readonly incomeTax: IncomeTaxMethod;
  readonly payoffDeductions: boolean;
}

/** One run: the options and rates behind the paychecks that follow it in its commit. */
export interface Payroll extends PayrollKey, RunOptions {
  readonly commit: number;
  readonly beginDate: IsoDate;
  readonly endDate: IsoDate;
  readonly periods: Required<Periods>;
  readonly paymentMethod: PaymentMethod;
  readonly rates: Rates;
  readonly flatRate: DecimalText;
  readonly unemploymentRate: DecimalText;
  readonly clearing: Clearing;
  readonly failures: number;
  readonly warnings: number;
}

export const payrolls = defineCollection<Payroll>('payrolls', ['payDate', 'frequency', 'commit']);

export const PayrollWithdrawn = defineEvent<PayrollKey & { readonly commit: number }>('PayrollWithdrawn');

export const runSubject = ({ frequency, payDate, run }: PayrollKey & Pick<Payroll, 'run'>): string =>
  `payroll/${frequency}/${payDate}/${run}`;

/** `consulted` names the district's records that the run read. */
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

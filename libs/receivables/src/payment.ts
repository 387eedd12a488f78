import { accounts } from '@pecan/district';
import { type AccountCode, type Cents, printedMoney, warning } from '@pecan/kernel';
import { defineEvent, type Story } from '@pecan/ledger';
import { defineCollection } from '@pecan/read-store';
import { OPTIONS, subjectOf } from '@pecan/records';
import { type Booked, invoiceSubject } from './invoice';
import { receivablesOptions } from './options';

/** The part of a payment that goes to one account of one invoice. */
export interface Applied {
  readonly invoice: string;
  readonly customer: string;
  readonly name: string;
  readonly account: AccountCode;
  readonly receivable: AccountCode;
  readonly cash: AccountCode;
  readonly cents: Cents;
  /** On the last line only: what was paid beyond all the lines, and the account that holds it. */
  readonly over?: { readonly account: AccountCode; readonly cents: Cents };
}

/** One check. A cash receipt is the payments that have its number, so any of them can be undone alone. */
export interface Payment extends Booked {
  readonly payment: string;
  readonly receipt: string;
  /** The receipt's. */
  readonly description?: string;
  readonly check: string;
  readonly cents: Cents;
  readonly applied: readonly Applied[];
  readonly reversed?: Booked;
}

export const payments = defineCollection<Payment>('invoice-payments', ['payment']);

export const overpaid = ({ over }: Applied): Cents => over?.cents ?? 0;

export const paymentName = ({ payment, check, receipt }: Payment): string =>
  `payment ${payment} (check ${check}, cash receipt ${receipt})`;

const storyOf =
  (what: string) =>
  (payment: Payment): Story => ({
    subject: `Customer ${paymentName(payment)} of ${printedMoney(payment.cents)} ${what}`,
    permission: 'read finance',
    changes: [],
  });

const invoicesOf = ({ applied }: Payment): string[] => applied.map(invoiceSubject);

/** The recording of a payment on an invoice was undone. */
export const PaymentWithdrawn = defineEvent<Payment>('InvoicePaymentWithdrawn', { story: storyOf('withdrawn') });

/** A customer's payment on an invoice was recorded. */
export const PaymentReceived = defineEvent<Payment>('InvoicePaymentReceived', {
  story: storyOf('received'),
  undoing: {
    provides: invoicesOf,
    restsOn: (payment) => [
      ...invoicesOf(payment),
      subjectOf(receivablesOptions, [OPTIONS]),
      ...payment.applied.map(({ cash }) => subjectOf(accounts, [cash])),
    ],
    inverse: (payment) => [PaymentWithdrawn.of(payment)],
    caution: (payment) =>
      warning('PAYMENT_OUTSIDE', `The ${paymentName(payment)} is withdrawn. If it was deposited, enter it again.`),
  },
});

/** A payment on an invoice was reversed. */
export const PaymentReversed = defineEvent<Payment>('InvoicePaymentReversed', {
  story: storyOf('reversed'),
  undoing: {
    provides: invoicesOf,
    restsOn: invoicesOf,
    inverse: (payment) => [PaymentReceived.of({ ...payment, reversed: undefined })],
  },
});

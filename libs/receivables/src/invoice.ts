import { accounts } from '@pecan/district';
import { type AccountCode, type Cents, type IsoDate, type IsoMonth, printedMoney, sumOf, warning } from '@pecan/kernel';
import { defineEvent, type Story } from '@pecan/ledger';
import { defineCollection } from '@pecan/read-store';
import { OPTIONS, subjectOf } from '@pecan/records';
import { customers } from './customers';
import { receivablesOptions } from './options';

/** When something reached the books. */
export interface Booked {
  readonly commit: number;
  readonly date: IsoDate;
  readonly period: IsoMonth;
}

export interface InvoiceLine {
  /** Credited: the revenue, or the expense that is reimbursed. */
  readonly account: AccountCode;
  /** Debited, and so credited when the line is paid, whatever the options say by then. */
  readonly receivable: AccountCode;
  readonly cents: Cents;
  readonly description: string;
}

/** Made out as the customer was on record that day. */
export interface Invoice extends Booked {
  readonly invoice: string;
  readonly customer: string;
  readonly name: string;
  readonly address: readonly string[];
  readonly dueDate: IsoDate;
  readonly description: string;
  readonly purchaseOrder?: string;
  readonly lines: readonly InvoiceLine[];
  readonly voided?: Booked;
}

export const invoices = defineCollection<Invoice>('invoices', ['invoice']);

export const totalOf = ({ lines }: Invoice): Cents => sumOf(lines, ({ cents }) => cents);

/** Whatever moves an invoice's balance rests on the last thing that did, so no undo can leave it paid twice. */
export const invoiceSubject = ({ invoice }: { readonly invoice: string }): string => `invoice/${invoice}`;

const storyOf =
  (what: string) =>
  (invoice: Invoice): Story => ({
    subject: `Invoice ${invoice.invoice} to ${invoice.name} for ${printedMoney(totalOf(invoice))} ${what}`,
    permission: 'read finance',
    changes: [],
  });

/** The issue of an invoice was undone. */
export const InvoiceWithdrawn = defineEvent<Invoice>('InvoiceWithdrawn', { story: storyOf('withdrawn') });

/** A customer was billed. */
export const InvoiceIssued = defineEvent<Invoice>('InvoiceIssued', {
  story: storyOf('issued'),
  undoing: {
    provides: (invoice) => [invoiceSubject(invoice)],
    restsOn: (invoice) => [
      subjectOf(customers, [invoice.customer]),
      subjectOf(receivablesOptions, [OPTIONS]),
      ...invoice.lines.map(({ account }) => subjectOf(accounts, [account])),
    ],
    inverse: (invoice) => [InvoiceWithdrawn.of(invoice)],
    caution: ({ invoice, name }) =>
      warning('INVOICE_OUTSIDE', `Invoice ${invoice} is withdrawn. If it was sent, tell ${name}.`),
  },
});

/** An invoice was voided. */
export const InvoiceVoided = defineEvent<Invoice>('InvoiceVoided', {
  story: storyOf('voided'),
  undoing: {
    provides: (invoice) => [invoiceSubject(invoice)],
    restsOn: (invoice) => [invoiceSubject(invoice)],
    inverse: (invoice) => [InvoiceIssued.of({ ...invoice, voided: undefined })],
  },
});

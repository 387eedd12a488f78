import { loadBookkeeping, opposite } from '@pecan/finance';
import {
  capitalised,
  type Field,
  invalidInput,
  type IsoDate,
  optional,
  printedDate,
  printedMoney,
  Refusal,
  required,
  types,
} from '@pecan/kernel';
import { defineCommand, REASON, taking } from '@pecan/ledger';
import { invoiceEntries, paymentEntries, periodInput, post } from './books';
import { describeInvoice, describePayment } from './describe';
import { InvoiceVoided, totalOf } from './invoice';
import { invoiceNumber, paymentNumber } from './numbers';
import { invoiceNumbered } from './open-invoices';
import { paymentName, PaymentReversed, payments } from './payment';

const reason = required('Reason', REASON, 'why, for the audit trail');
const voidDate = optional(
  'Void Date',
  types.date,
  "blank is today, or the day of the invoice's last item if that is later",
);
const reversalDate = optional('Reversal Date', types.date, "blank is today, or the payment's date if that is later");

/** Nothing is taken back before it happened, so an aging of any day makes sense. */
function dateOf(
  { label }: Field<unknown>,
  given: IsoDate | undefined,
  earlier: readonly IsoDate[],
  today: IsoDate,
): IsoDate {
  const earliest = earlier.toSorted().at(-1) ?? today;
  const date = given ?? (today > earliest ? today : earliest);
  if (date >= earliest) return date;
  throw invalidInput([
    { place: label, message: `It is before what it takes back. Give ${printedDate(earliest)} or later.` },
  ]);
}

export const voidInvoice = defineCommand({
  name: 'receivables void',
  description: 'Void an invoice that has no payment, and reverse its journal',
  input: taking({ invoice: required('Invoice Nbr', invoiceNumber), voidDate, ...periodInput, reason }),
  needs: 'change finance',

  load: async ({ invoice }, { snapshot }) => ({
    invoice: await invoiceNumbered(snapshot, invoice),
    paid: (await snapshot.find(payments)).filter(({ applied }) => applied.some((line) => line.invoice === invoice)),
    books: await loadBookkeeping(snapshot),
  }),

  decide({ invoice, paid, books }, command, { commit, today }) {
    const nbr = invoice.invoice;
    if (invoice.voided)
      throw new Refusal('INVOICE_ALREADY_VOID', `Invoice ${nbr} was voided in commit ${invoice.voided.commit}.`);
    const problems = paid
      .filter(({ reversed }) => !reversed)
      .map((payment) => ({ place: capitalised(paymentName(payment)), message: 'Reverse it first.' }));
    if (problems.length > 0)
      throw new Refusal('INVOICE_PAID', `Invoice ${nbr} has payments, so it cannot be voided.`, problems);

    const earlier = [invoice.date, ...paid.flatMap(({ reversed }) => reversed?.date ?? [])];
    const document = {
      ...{ commit, date: dateOf(voidDate, command.voidDate, earlier, today), after: invoice.period },
      description: `Void of invoice ${nbr} to ${invoice.name}`,
      leadsTo: { code: 'invoices', given: { invoice: nbr } },
      entries: opposite(invoiceEntries(invoice.lines)),
    };
    const { booked, events, notices } = post(document, books, command);
    return {
      summary: `${document.description}: ${printedMoney(totalOf(invoice))} is no longer owed`,
      events: [InvoiceVoided.of({ ...invoice, voided: booked }), ...events],
      notices,
    };
  },

  describe: (events) => describeInvoice(InvoiceVoided.in(events)[0], events),
});

export const reversePayment = defineCommand({
  name: 'receivables reverse',
  description: "Reverse the whole of a customer's payment, so that its invoices are owed again",
  input: taking({
    payment: required('Payment Nbr', paymentNumber, 'from the Payment History'),
    ...{ reversalDate, ...periodInput, reason },
  }),
  needs: 'change finance',

  load: async ({ payment }, { snapshot }) => ({
    payment: await snapshot.get(payments, payment),
    books: await loadBookkeeping(snapshot),
  }),

  decide({ payment, books }, command, { commit, today }) {
    if (!payment)
      throw new Refusal('UNKNOWN_PAYMENT', `There is no payment ${command.payment}. See report payment-history.`);
    if (payment.reversed) {
      const cause = `The ${paymentName(payment)} was reversed in commit ${payment.reversed.commit}.`;
      throw new Refusal('PAYMENT_ALREADY_REVERSED', `${cause} To correct it, enter the payment again.`);
    }
    const document = {
      ...{ commit, date: dateOf(reversalDate, command.reversalDate, [payment.date], today), after: payment.period },
      description: `Reversal of ${paymentName(payment)}`,
      leadsTo: { code: 'payment-history', given: { payment: payment.payment } },
      entries: opposite(paymentEntries(payment.applied)),
    };
    const { booked, events, notices } = post(document, books, command);
    return {
      summary: `${document.description}: ${printedMoney(payment.cents)}`,
      events: [PaymentReversed.of({ ...payment, reversed: booked }), ...events],
      notices,
    };
  },

  describe: (events) => describePayment(PaymentReversed.in(events)[0], events),
});

import type { Projection } from '@pecan/ledger';
import * as owed from '@pecan/receivables';

const { invoices, payments, receivableNumbers } = owed;

/** One commit can undo both an invoice and its void, so the order of events counts. */
export const receivables: Projection = {
  name: 'receivables',
  version: 1,
  needs: 'read finance',
  collections: [invoices, payments, receivableNumbers],
  project({ events }, draft) {
    for (const event of events) {
      if (owed.InvoiceIssued.is(event) || owed.InvoiceVoided.is(event)) draft.put(invoices, event.data);
      else if (owed.InvoiceWithdrawn.is(event)) draft.remove(invoices, invoices.keyOf(event.data));
      else if (owed.PaymentReceived.is(event) || owed.PaymentReversed.is(event)) draft.put(payments, event.data);
      else if (owed.PaymentWithdrawn.is(event)) draft.remove(payments, payments.keyOf(event.data));
      else if (owed.ReceivableNumberUsed.is(event)) draft.put(receivableNumbers, event.data);
    }
  },
};

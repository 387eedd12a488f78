import type { Projection } from '@pecan/ledger';
import * as owed from '@pecan/receivables';
import { kept, mirror } from './mirror';

const { invoices, payments, receivableNumbers } = owed;

export const receivables: Projection = {
  name: 'receivables',
  version: 1,
  needs: 'read finance',
  ...mirror(
    kept(invoices, { put: [owed.InvoiceIssued, owed.InvoiceVoided], remove: [owed.InvoiceWithdrawn] }),
    kept(payments, { put: [owed.PaymentReceived, owed.PaymentReversed], remove: [owed.PaymentWithdrawn] }),
    kept(receivableNumbers, { put: [owed.ReceivableNumberUsed] }),
  ),
};

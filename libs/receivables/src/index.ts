import { customers } from './customers';
import { InvoiceIssued, InvoiceVoided, InvoiceWithdrawn } from './invoice';
import { ReceivableNumberUsed } from './numbers';
import { receivablesOptions } from './options';
import { PaymentReceived, PaymentReversed, PaymentWithdrawn } from './payment';

export { receivableBalances } from './activity';
export { InvoiceIssued, invoices, InvoiceVoided, InvoiceWithdrawn } from './invoice';
export { receivableNumbers, ReceivableNumberUsed } from './numbers';
export { PaymentReceived, PaymentReversed, payments, PaymentWithdrawn } from './payment';

export const receivablesArea = {
  tables: [receivablesOptions, customers],
  events: [
    ...[InvoiceIssued, InvoiceVoided, InvoiceWithdrawn],
    ...[PaymentReceived, PaymentReversed, PaymentWithdrawn, ReceivableNumberUsed],
  ],
};

import { reversePayment, voidInvoice } from './cancel';
import { customers } from './customers';
import { InvoiceIssued, InvoiceVoided, InvoiceWithdrawn } from './invoice';
import { issueInvoice } from './issue-invoice';
import { ReceivableNumberUsed } from './numbers';
import { receivablesOptions } from './options';
import { PaymentReceived, PaymentReversed, PaymentWithdrawn } from './payment';
import { receivePayment } from './receive-payment';
import { aging } from './reports/aging.report';
import { invoiceListing } from './reports/invoices.report';
import { paymentHistory } from './reports/payment-history.report';
import { printedInvoices } from './reports/printed-invoices.report';
import { customerStatements } from './reports/statements.report';

export { receivableBalances } from './activity';
export { distribute, duePlace } from './distribution';
export { InvoiceIssued, invoices, InvoiceVoided, InvoiceWithdrawn } from './invoice';
export { receivableNumbers, ReceivableNumberUsed } from './numbers';
export { type Due, invoiceSelection } from './open-invoices';
export { openItems } from './open-items';
export { PaymentReceived, PaymentReversed, payments, PaymentWithdrawn } from './payment';
export { paymentInputs } from './receive-payment';
export { amountAboveZero, lineDescription, type Share } from './typed-lines';
export { issueInvoice, receivePayment };

export const receivablesArea = {
  tables: [receivablesOptions, customers],
  events: [
    ...[InvoiceIssued, InvoiceVoided, InvoiceWithdrawn],
    ...[PaymentReceived, PaymentReversed, PaymentWithdrawn, ReceivableNumberUsed],
  ],
  commands: [issueInvoice, voidInvoice, receivePayment, reversePayment],
  reports: [invoiceListing, printedInvoices, paymentHistory, customerStatements, aging],
};

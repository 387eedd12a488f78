import { type Bookkeeping, loadBookkeeping, periodName } from '@pecan/finance';
import {
  distinct,
  invalidInput,
  type Notice,
  optional,
  printedMoney,
  quoted,
  Refusal,
  required,
  types,
  type Values,
  warning,
} from '@pecan/kernel';
import { defineCommand, taking } from '@pecan/ledger';
import { inFundOf, paymentEntries, periodInput, post, requireInChart } from './books';
import { receiptFor } from './cash-receipts';
import { describePayment } from './describe';
import { distribute, type Distribution } from './distribution';
import { checkNumber, nextFree, receiptNumber, ReceivableNumberUsed } from './numbers';
import { type Due, invoiceSelection, type InvoiceSelection, loadDues } from './open-invoices';
import { cashObject, loadOptions, type ReceivablesOptions, subObject } from './options';
import { refusePaidTwice } from './paid-twice';
import { type Applied, type Payment, paymentName, PaymentReceived, payments } from './payment';
import { amountAboveZero, shares } from './typed-lines';

export const paymentInputs = {
  receipt: optional('Cash Receipt Nbr', receiptNumber, "an earlier check's, or a new one if numbers are typed"),
  description: optional('Description', types.text(60), 'of a new cash receipt'),
  ...invoiceSelection,
  checkNbr: required('Check Nbr', checkNumber, 'or a word, like CASH'),
  paymentDate: optional('Payment Date', types.date, 'blank is today'),
  amount: required('Amount', amountAboveZero),
  cashObj: optional('Cash Obj', cashObject, 'with a Sobj, in place of the usual cash account'),
  cashSobj: optional('Cash Sobj', subObject),
  apply: optional('Apply', shares, 'amounts by hand; blank goes in invoice and then account order'),
  ...periodInput,
};

type Asked = Values<typeof paymentInputs>;

function selectionOf(asked: Asked): InvoiceSelection {
  const { invoice, customer, customerName, fromDate, toDate, apply } = asked;
  if (invoice ?? customer ?? customerName ?? fromDate ?? toDate) return asked;
  if (apply) return { ...asked, invoice: distinct(apply.map((share) => share.invoice)) };
  const message = 'Select the invoices to pay: by number, by customer or by a date range.';
  throw invalidInput([{ place: 'Invoice Nbr', message }]);
}

function appliedOf(
  { paid, over }: Distribution,
  asked: Asked,
  options: ReceivablesOptions,
  books: Bookkeeping,
): Applied[] {
  const { cashObj, cashSobj } = asked;
  if (!cashObj !== !cashSobj) {
    const message = 'A cash account needs both its Obj and its Sobj. Give both, or leave both blank.';
    throw invalidInput([{ place: cashObj ? 'Cash Sobj' : 'Cash Obj', message }]);
  }
  const applied = paid.map(({ invoice, customer, name, account, receivable, cents }, at): Applied => {
    const cash = inFundOf(account, cashObj ?? options.cashObject, cashSobj ?? options.cashSubObject);
    const held = inFundOf(account, options.overpaymentObject, options.overpaymentSubObject);
    const isOverpaid = over > 0 && at === paid.length - 1;
    return {
      invoice,
      customer,
      name,
      account,
      receivable,
      cash,
      cents,
      ...(isOverpaid && { over: { account: held, cents: over } }),
    };
  });
  if (cashObj)
    requireInChart(
      distinct(applied.map(({ cash }) => cash)).map((cash) => ['Cash Obj', cash]),
      books,
    );
  return applied;
}

function skippedOf({ invoice = [] }: Asked, dues: readonly Due[]): Notice[] {
  return invoice
    .filter((number) => !dues.some((due) => due.invoice === number))
    .map((number) =>
      warning(
        'INVOICE_SKIPPED',
        `Invoice ${number} gets nothing: it is paid, void, later than the payment or outside the selection.`,
      ),
    );
}

function repeatsOf({ check, applied }: Payment, sameNumber: readonly Payment[]): Notice[] {
  const isTheirs = ({ customer }: Applied): boolean => applied.some((line) => line.customer === customer);
  return sameNumber
    .filter((other) => /\d/.test(check) && !other.reversed && other.applied.some(isTheirs))
    .map((other) => warning('CHECK_REPEATED', `This customer's ${paymentName(other)} has the same check number.`));
}

export const receivePayment = defineCommand({
  name: 'receivables pay',
  description: "Record a customer's payment on a cash receipt, apply it to invoices, and post it to the general ledger",
  input: taking(paymentInputs),
  needs: 'change finance',

  async load(command, { snapshot }) {
    const options = await loadOptions(snapshot);
    return {
      options,
      ...(await loadDues(snapshot, selectionOf(command))),
      receipt: await receiptFor(snapshot, command.receipt, options),
      nbr: await nextFree(snapshot, 'payment'),
      sameNumber: await snapshot.find(payments, { check: command.checkNbr }),
      books: await loadBookkeeping(snapshot),
    };
  },

  decide({ options, dues, activity, receipt: on, nbr, sameNumber, books }, command, { commit, today }) {
    const { paymentDate: date = today, amount: cents, checkNbr: check } = command;
    const { receipt, period: begunIn } = on;
    // Nothing is paid before it is billed.
    const billed = dues.filter((due) => due.date <= date);
    const distribution = distribute(billed, cents, command.apply);
    const applied = appliedOf(distribution, command, options, books);
    refusePaidTwice(applied, date, activity);

    const title = `Cash receipt ${receipt}, check ${check} from ${distinct(applied.map(({ name }) => name)).join(' and ')}`;
    const leadsTo = { code: 'payment-history', given: { payment: nbr } };
    const posted = post(
      { commit, date, description: title, leadsTo, entries: paymentEntries(applied) },
      books,
      command,
    );
    if (begunIn && begunIn !== posted.booked.period) {
      const cause = `Cash receipt ${receipt} is of period ${periodName(begunIn)}, and this payment goes to ${periodName(posted.booked.period)}.`;
      throw new Refusal('RECEIPT_OF_OTHER_PERIOD', `${cause} Start a new cash receipt.`);
    }
    const description = begunIn ? on.description : command.description;
    const payment = { payment: nbr, receipt, description, check, cents, applied, ...posted.booked };
    const isRenamed = command.description !== undefined && command.description !== description;
    const kept = `Cash receipt ${receipt} keeps its description, ${quoted(description ?? '')}.`;
    return {
      summary: `${title}: ${printedMoney(cents)}`,
      events: [
        ...(begunIn ? [] : [ReceivableNumberUsed.of({ series: 'cash receipt', nbr: receipt, commit })]),
        ReceivableNumberUsed.of({ series: 'payment', nbr, commit }),
        PaymentReceived.of(payment),
        ...posted.events,
      ],
      notices: [
        ...skippedOf(command, billed),
        ...distribution.notices,
        ...repeatsOf(payment, sameNumber),
        ...(isRenamed ? [warning('DESCRIPTION_KEPT', kept)] : []),
        ...posted.notices,
      ],
    };
  },

  describe: (events) => describePayment(PaymentReceived.in(events)[0], events),
});

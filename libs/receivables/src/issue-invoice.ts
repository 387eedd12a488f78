import { type Bookkeeping, loadBookkeeping } from '@pecan/finance';
import {
  accountParts,
  invalidInput,
  optional,
  plusDays,
  printedAccount,
  printedDate,
  printedMoney,
  Refusal,
  required,
  types,
} from '@pecan/kernel';
import { defineCommand, taking } from '@pecan/ledger';
import { inFundOf, invoiceEntries, periodInput, post, requireInChart } from './books';
import { addressOf, customerNumber, customerNumbered } from './customers';
import { describeInvoice } from './describe';
import { InvoiceIssued, totalOf } from './invoice';
import { invoiceNumber, nextFree, ReceivableNumberUsed, unused } from './numbers';
import { loadOptions, termsDays } from './options';
import { type Charge, charges } from './typed-lines';

function checkAccounts(lines: readonly Charge[], books: Bookkeeping): void {
  const typed = lines.map(({ account }, at) => [`Line ${at + 1}`, account] as const);
  const remedy = 'Give the account that earns the money, or that it pays back.';
  const problems = typed
    .filter(([, account]) => /^1[12]/.test(accountParts(account).object))
    .map(([place, account]) => ({ place, message: `${printedAccount(account)} is cash or a receivable. ${remedy}` }));
  if (problems.length > 0) throw invalidInput(problems);
  requireInChart(typed, books);
}

export const issueInvoice = defineCommand({
  name: 'receivables invoice',
  description: 'Bill a customer, and post the invoice to the general ledger',
  input: taking({
    customer: required('Customer Nbr', customerNumber),
    description: required('Description', types.text(60), 'what it is for; a line with none of its own takes this'),
    lines: required('Lines', charges, 'for each: the account to credit, =, the amount and any description'),
    invoice: optional('Invoice Nbr', invoiceNumber, 'blank takes the next one'),
    invoiceDate: optional('Invoice Date', types.date, 'blank is today'),
    terms: optional('Terms Days', termsDays, "blank takes the customer's"),
    dueDate: optional('Due Date', types.date, 'in place of terms'),
    purchaseOrder: optional('PO Nbr', types.text(20), "the customer's purchase order"),
    ...periodInput,
  }),
  needs: 'change finance',

  async load({ customer, invoice }, { snapshot }) {
    const options = await loadOptions(snapshot);
    return {
      options,
      customer: await customerNumbered(snapshot, customer),
      nbr: await (invoice ? unused(snapshot, 'invoice', invoice) : nextFree(snapshot, 'invoice', options.nextInvoice)),
      books: await loadBookkeeping(snapshot),
    };
  },

  decide({ options, customer, nbr, books }, command, { commit, today }) {
    if (!customer.active) {
      const cause = `Customer ${customer.customer}, ${customer.name}, is inactive.`;
      throw new Refusal('CUSTOMER_INACTIVE', `${cause} Make them active in customers.csv first.`);
    }
    const { invoiceDate: date = today, terms, description, purchaseOrder } = command;
    const dueDate = command.dueDate ?? plusDays(date, terms ?? customer.terms ?? options.terms);
    if (command.dueDate && terms !== undefined)
      throw invalidInput([{ place: 'Due Date', message: 'Terms Days are given too. Give one of the two.' }]);
    if (dueDate < date) {
      const message = `It is before the invoice's date, ${printedDate(date)}. Give a later one.`;
      throw invalidInput([{ place: 'Due Date', message }]);
    }
    checkAccounts(command.lines, books);

    const lines = command.lines.map((line) => ({
      ...line,
      description: line.description ?? description,
      receivable: inFundOf(line.account, options.receivableObject, options.receivableSubObject),
    }));
    const title = `Invoice ${nbr} to ${customer.name}`;
    const leadsTo = { code: 'invoices', given: { invoice: nbr } };
    const posted = post({ commit, date, description: title, leadsTo, entries: invoiceEntries(lines) }, books, command);
    const invoice = {
      ...{ invoice: nbr, customer: customer.customer, name: customer.name, address: addressOf(customer) },
      ...{ ...posted.booked, dueDate, description, purchaseOrder, lines },
    };
    return {
      summary: `${title}: ${printedMoney(totalOf(invoice))}, due ${printedDate(dueDate)}`,
      events: [
        ReceivableNumberUsed.of({ series: 'invoice', nbr, commit }),
        InvoiceIssued.of(invoice),
        ...posted.events,
      ],
      notices: posted.notices,
    };
  },

  describe: (events) => describeInvoice(InvoiceIssued.in(events)[0], events),
});

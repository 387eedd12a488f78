import { counted, printedDate } from '@pecan/kernel';
import { defineReport, type Form, type Placed } from '@pecan/reporting';
import { type InvoiceLine, totalOf } from '../invoice';
import { invoiceSelection } from '../open-invoices';
import { loadInvoices } from './load-invoices';
import { loadRemitTo } from './remit-to';
import { daysSince, type Standing } from './standing';

type Printed = Standing & { readonly remitTo: readonly string[] };
type Row = Placed & { readonly of: Printed; readonly line: InvoiceLine; readonly at: number };

function formOf(printed: Printed): Form {
  const { invoice, customer, name, address, date, dueDate, lines, voided, remitTo } = printed;
  const days = daysSince(date, dueDate);
  const closing = voided
    ? `VOID. This invoice was cancelled on ${printedDate(voided.date)}. Do not pay it.`
    : printed.balance === 0
      ? 'Paid in full. Thank you.'
      : `Please pay by ${printedDate(dueDate)}, and write ${invoice} on your check.`;
  return {
    key: invoice,
    about: `${voided ? 'VOID ' : ''}Invoice ${invoice} · ${name}`,
    parts: [
      {
        kind: 'fields',
        across: 2,
        fields: [
          { label: 'Bill To', value: [name, ...address] },
          { label: 'Remit To', value: remitTo },
        ],
      },
      {
        kind: 'fields',
        fields: [
          { label: 'Invoice Nbr', value: invoice, type: 'code' },
          { label: 'Invoice Date', value: date, type: 'date' },
          { label: 'Terms', value: days === 0 ? 'Due on receipt' : `Net ${counted(days, 'day')}` },
          { label: 'Customer Nbr', value: customer, type: 'code' },
          ...(printed.purchaseOrder ? [{ label: 'Your PO Nbr', value: printed.purchaseOrder }] : []),
        ],
      },
      {
        kind: 'table',
        title: printed.description,
        columns: [
          { name: 'Description', type: 'text' },
          { name: 'Amount', type: 'money', strong: true },
        ],
        rows: lines.map(({ description, cents }) => [description, cents]),
        total: 'Total',
      },
      {
        kind: 'fields',
        large: true,
        fields: [
          { label: 'Invoiced', value: totalOf(printed), type: 'money' },
          { label: 'Paid', value: printed.paid, type: 'money' },
          { label: 'Balance Due', value: printed.balance, type: 'money' },
          { label: 'Due Date', value: dueDate, type: 'date' },
        ],
      },
      { kind: 'text', paragraphs: [closing] },
    ],
  };
}

export const printedInvoices = defineReport({
  code: 'print-invoices',
  title: 'Invoice',
  description: 'Each invoice on a page to send to the customer. A void one is printed only by its number',
  needs: 'read finance',
  rowName: 'line',
  parameters: invoiceSelection,
  async rows(snapshot, asked): Promise<Row[]> {
    const chosen = (await loadInvoices(snapshot, asked)).filter(({ voided }) => !voided || asked.invoice);
    const remitTo = chosen.length > 0 ? await loadRemitTo(snapshot) : [];
    return chosen.flatMap((invoice) => {
      const of = { ...invoice, remitTo };
      const group = `${of.voided ? 'VOID ' : ''}Invoice ${of.invoice} · ${of.name}`;
      return of.lines.map((line, at) => ({ of, line, at, group }));
    });
  },
  forms: (rows) => [...Map.groupBy(rows, (row) => row.of).keys()].map(formOf),
  identity: ['Invoice Nbr', 'Line'],
  columns: [
    { name: 'Invoice Nbr', type: 'code', value: ({ of }) => of.invoice },
    { name: 'Line', type: 'count', value: ({ at }) => at + 1 },
    { name: 'Invoice Date', type: 'date', value: ({ of }) => of.date },
    { name: 'Due Date', type: 'date', value: ({ of }) => of.dueDate },
    { name: 'Customer Nbr', type: 'code', value: ({ of }) => of.customer },
    { name: 'Customer Name', type: 'text', value: ({ of }) => of.name },
    { name: 'Account Code', type: 'account', value: ({ line }) => line.account },
    { name: 'Description', type: 'text', strong: true, value: ({ line }) => line.description },
    { name: 'Amount', type: 'money', strong: true, value: ({ line }) => line.cents },
  ],
  stacks: ['Line', 'Invoice Date', 'Due Date', 'Account Code', 'Description', 'Amount'].map((name) => [name]),
});

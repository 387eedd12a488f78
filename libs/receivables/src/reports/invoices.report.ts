import { defaulted, printedAccount, types } from '@pecan/kernel';
import { defineReport } from '@pecan/reporting';
import { totalOf } from '../invoice';
import { invoiceSelection } from '../open-invoices';
import { loadInvoices } from './load-invoices';
import { historyOf, type Standing, voiding } from './standing';

function statusOf({ voided, paid, balance }: Standing): string {
  if (voided) return 'Void';
  if (balance === 0) return 'Paid';
  return paid > 0 ? 'Part paid' : 'Open';
}

export const invoiceListing = defineReport({
  code: 'invoices',
  title: 'Invoice Listing',
  description: "Customers' invoices, each with its lines, what has been paid and what is left",
  needs: 'read finance',
  rowName: 'invoice',
  parameters: {
    ...invoiceSelection,
    includePaid: defaulted('Include Fully Paid', types.yesNo, true, 'and void ones'),
  },
  rows: async (snapshot, asked): Promise<(Standing & { group?: string })[]> =>
    (await loadInvoices(snapshot, asked)).filter(({ balance }) => asked.includePaid || balance !== 0),
  identity: ['Invoice Nbr'],
  source: historyOf,
  action: voiding,
  columns: [
    { name: 'Invoice Nbr', type: 'code', value: (row) => row.invoice },
    { name: 'Invoice Date', type: 'date', value: (row) => row.date },
    { name: 'Due Date', type: 'date', value: (row) => row.dueDate },
    { name: 'Period', type: 'code', value: (row) => row.period },
    { name: 'Customer Nbr', type: 'code', value: (row) => row.customer },
    { name: 'Customer Name', type: 'text', strong: true, value: (row) => row.name },
    { name: 'Description', type: 'text', value: (row) => row.description },
    { name: 'PO Nbr', type: 'text', value: (row) => row.purchaseOrder },
    { name: 'Status', type: 'text', value: statusOf },
    { name: 'Invoiced', type: 'money', value: totalOf },
    { name: 'Voided', type: 'money', value: (row) => (row.voided ? totalOf(row) : 0) },
    { name: 'Paid', type: 'money', value: (row) => row.paid },
    { name: 'Over Pay Amt', type: 'money', value: (row) => row.over },
    { name: 'Balance', type: 'money', strong: true, value: (row) => row.balance },
  ],
  stacks: [
    ['Invoice Nbr', 'Status'],
    ['Customer Name', 'Customer Nbr'],
    ['Description', 'PO Nbr'],
    ['Invoice Date', 'Due Date'],
    ...['Period', 'Invoiced', 'Voided', 'Paid', 'Over Pay Amt', 'Balance'].map((name) => [name]),
  ],
  details: ({ lines }) => [
    { label: 'Accounts', items: lines.map(({ account, cents }) => ({ text: printedAccount(account), cents })) },
  ],
  headline: ['Invoiced', 'Paid', 'Balance'],
});

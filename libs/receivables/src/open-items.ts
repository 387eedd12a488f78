import { accounts } from '@pecan/district';
import { loadFiscalCalendar } from '@pecan/finance';
import { accountParts, monthOf, optional } from '@pecan/kernel';
import { defineQuery } from '@pecan/ledger';
import type { Snapshot } from '@pecan/read-store';
import { loadReceipts } from './cash-receipts';
import { customerAsked, customers } from './customers';
import { receiptNumber } from './numbers';
import { invoiceSelection, loadDues } from './open-invoices';
import { loadOptions } from './options';
import { type Applied, type Payment, payments } from './payment';

const LATEST = 20;

/** Newest first, and whatever is still open, since a check that comes back has usually paid its invoice in full. */
async function loadLatestPayments(
  snapshot: Snapshot,
  invoices: readonly string[] | undefined,
  customer: string | undefined,
): Promise<Payment[]> {
  const isAsked = (line: Applied): boolean =>
    (invoices?.includes(line.invoice) ?? true) && line.customer === (customer ?? line.customer);
  return (await snapshot.find(payments))
    .filter(({ applied }) => applied.some(isAsked))
    .slice(-LATEST)
    .reverse();
}

export const openItems = defineQuery({
  name: 'receivables open',
  description:
    'What is left to pay on each account of the selected invoices, their latest payments, and the cash receipts that take more checks',
  needs: 'read finance',
  parameters: {
    ...invoiceSelection,
    receipt: optional('Cash Receipt Nbr', receiptNumber, 'to list it whatever its period'),
  },
  async answer({ snapshot, today }, asked) {
    const { periods } = await loadFiscalCalendar(snapshot);
    const open = periods ? [periods.current, periods.next] : [monthOf(today)];
    const chosen = await customerAsked(snapshot, asked);
    return {
      today,
      periods,
      automaticReceipts: (await loadOptions(snapshot)).automaticReceipts,
      receipts: await loadReceipts(snapshot, { period: open }),
      receipt: asked.receipt ? (await loadReceipts(snapshot, { receipt: asked.receipt }))[0] : undefined,
      customers: (await snapshot.find(customers)).map(({ customer, name }) => ({ customer, name })),
      cashAccounts: (await snapshot.find(accounts))
        .filter(({ active }) => active)
        .map(({ account, description }) => ({ ...accountParts(account), description }))
        .filter(({ object }) => object.startsWith('11'))
        .map(({ object, subObject, description }) => ({ object, subObject, description })),
      customer: chosen && { customer: chosen.customer, customerName: chosen.name },
      payments: await loadLatestPayments(snapshot, asked.invoice, chosen?.customer),
      dues: (await loadDues(snapshot, asked)).dues,
    };
  },
});

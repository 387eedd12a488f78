import { accounts } from '@pecan/district';
import { loadFiscalCalendar } from '@pecan/finance';
import { accountParts, monthOf, optional } from '@pecan/kernel';
import { defineQuery } from '@pecan/ledger';
import { loadReceipts } from './cash-receipts';
import { customerAsked, customers } from './customers';
import { receiptNumber } from './numbers';
import { invoiceSelection, loadDues } from './open-invoices';
import { loadOptions } from './options';

export const openItems = defineQuery({
  name: 'receivables open',
  description:
    'What is left to pay on each account of the selected invoices, and the cash receipts that take more checks',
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
      dues: (await loadDues(snapshot, asked)).dues,
    };
  },
});

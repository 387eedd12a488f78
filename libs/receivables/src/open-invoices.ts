import {
  type AccountCode,
  by,
  type Cents,
  invalidInput,
  type IsoDate,
  optional,
  present,
  printedDate,
  Refusal,
  sumOf,
  types,
  type Values,
} from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import { type Activity, loadActivity } from './activity';
import { customerAsked, customerParameters } from './customers';
import { type Invoice, invoices } from './invoice';
import { invoiceNumber } from './numbers';

/** How invoices are chosen, to be paid or listed. */
export const invoiceSelection = {
  invoice: optional('Invoice Nbr', types.listOf(invoiceNumber)),
  ...customerParameters,
  fromDate: optional('From Date', types.date),
  toDate: optional('To Date', types.date),
};

export type InvoiceSelection = Values<typeof invoiceSelection>;

/** One account of an invoice, with something left to pay. */
export interface Due extends Pick<Invoice, 'invoice' | 'customer' | 'name' | 'date' | 'dueDate'> {
  readonly account: AccountCode;
  readonly receivable: AccountCode;
  readonly invoiced: Cents;
  readonly balance: Cents;
}

export async function invoiceNumbered(snapshot: Snapshot, number: string): Promise<Invoice> {
  const found = await snapshot.get(invoices, number);
  if (found) return found;
  throw new Refusal('UNKNOWN_INVOICE', `There is no invoice ${number}. See report invoices.`);
}

export function inRange({
  fromDate,
  toDate,
}: Pick<InvoiceSelection, 'fromDate' | 'toDate'>): (date: IsoDate) => boolean {
  if (fromDate && toDate && toDate < fromDate)
    throw invalidInput([{ place: 'To Date', message: `It is before ${printedDate(fromDate)}. Give a later one.` }]);
  return (date) => (fromDate ?? date) <= date && date <= (toDate ?? date);
}

/** What is left to pay on the chosen invoices, in invoice and then account order, and the activity behind it. */
export async function loadDues(
  snapshot: Snapshot,
  asked: InvoiceSelection,
): Promise<{ dues: Due[]; activity: Activity }> {
  const isInRange = inRange(asked);
  for (const number of asked.invoice ?? []) await invoiceNumbered(snapshot, number);
  const activity = await loadActivity(snapshot, (await customerAsked(snapshot, asked))?.customer);
  const movements = Map.groupBy(activity.movements, ({ invoice }) => invoice);
  const dues = activity.invoices
    .filter(({ invoice, date }) => isInRange(date) && (asked.invoice?.includes(invoice) ?? true))
    .flatMap(({ invoice, customer, name, date, dueDate }) =>
      [...Map.groupBy(movements.get(invoice) ?? [], ({ account }) => account)].map(([account, own]) => ({
        ...{ invoice, customer, name, date, dueDate, account },
        receivable: present(own[0], 'a movement').receivable,
        invoiced: sumOf(own, ({ type, cents }) => (type === 'Invoice' ? cents : 0)),
        balance: sumOf(own, ({ cents }) => cents),
      })),
    )
    .filter(({ balance }) => balance > 0)
    .sort(
      by(
        ({ invoice }) => invoice,
        ({ account }) => account,
      ),
    );
  return { dues, activity };
}

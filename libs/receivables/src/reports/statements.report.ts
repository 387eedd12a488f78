import { type Cents, type IsoDate, negate, optional, present, printedMoney, sumOf, types } from '@pecan/kernel';
import { defineReport, type Form, type Placed } from '@pecan/reporting';
import { loadActivity, type Movement } from '../activity';
import { addressOf, type Customer, customerAsked, customers } from '../customers';
import { inRange, invoiceSelection } from '../open-invoices';
import { loadRemitTo } from './remit-to';
import { BUCKET_NAMES, bucketOf, daysSince, latestDay, reversing, type Standing, standings } from './standing';

interface Statement {
  readonly customer: Customer;
  readonly day: IsoDate;
  readonly remitTo: readonly string[];
  readonly invoices: readonly Standing[];
}

interface Item {
  readonly type: Movement['type'] | 'Balance forward';
  readonly date: IsoDate;
  readonly invoice?: string;
  readonly commit?: number;
  readonly payment?: Movement['payment'];
  readonly note?: string;
  readonly charged: Cents;
  readonly paid: Cents;
}

type Row = Item & Placed & { readonly of: Statement; readonly balance: Cents };

/** The movements of one commit on one invoice. A customer has no use for the district's accounts. */
function itemOf(movements: readonly Movement[]): Item {
  const { type, date, invoice, commit, payment } = present(movements[0], 'a movement');
  const [cents, over] = [sumOf(movements, (one) => one.cents), sumOf(movements, (one) => one.over)];
  if (!payment) return { type, date, invoice, commit, charged: cents, paid: 0 };
  const note = `Check ${payment.check}${over > 0 ? `, overpaid by ${printedMoney(over)}` : ''}`;
  return { type, date, invoice, commit, payment, note, charged: 0, paid: negate(cents) };
}

function forwardOf(movements: readonly Movement[], fromDate = ''): Item[] {
  const charged = sumOf(movements, ({ date, cents }) => (date < fromDate ? cents : 0));
  return charged === 0 ? [] : [{ type: 'Balance forward', date: fromDate, charged, paid: 0 }];
}

function rowsOf(of: Statement, movements: readonly Movement[], forward: readonly Item[]): Row[] {
  const items = [
    ...forward,
    ...[...Map.groupBy(movements, ({ commit, invoice }) => `${commit}/${invoice}`).values()].map(itemOf),
  ];
  let balance = 0;
  const group = `${of.customer.customer} ${of.customer.name}`;
  return items.map((item) => ({ ...item, of, group, balance: (balance += item.charged - item.paid) }));
}

function formOf([{ customer, day, remitTo, invoices }, rows]: [Statement, Row[]]): Form {
  const aged = (bucket: string): Cents =>
    sumOf(invoices, ({ dueDate, balance }) => (bucketOf(daysSince(dueDate, day)) === bucket ? balance : 0));
  return {
    key: customer.customer,
    about: `${customer.customer} ${customer.name}`,
    parts: [
      {
        kind: 'fields',
        across: 2,
        fields: [
          { label: 'Customer', value: [customer.name, ...addressOf(customer)] },
          { label: 'Remit To', value: remitTo },
        ],
      },
      {
        kind: 'fields',
        large: true,
        fields: [
          { label: 'Statement Date', value: day, type: 'date' },
          { label: 'Balance Due', value: rows.at(-1)?.balance, type: 'money' },
        ],
      },
      {
        kind: 'table',
        columns: [
          { name: 'Date', type: 'date' },
          { name: 'Item', type: 'text' },
          { name: 'Invoice Nbr', type: 'code' },
          { name: 'Note', type: 'text' },
          { name: 'Charges', type: 'money' },
          { name: 'Payments', type: 'money' },
          { name: 'Balance', type: 'money', strong: true, total: false },
        ],
        rows: rows.map((row) => [row.date, row.type, row.invoice, row.note, row.charged, row.paid, row.balance]),
        total: 'Total',
      },
      {
        kind: 'fields',
        title: 'Balance by days overdue',
        across: BUCKET_NAMES.length,
        fields: BUCKET_NAMES.map((label) => ({ label, value: aged(label), type: 'money' })),
      },
    ],
  };
}

export const customerStatements = defineReport({
  code: 'customer-statements',
  title: 'Customer Statement',
  description: "Each customer's invoices and payments with a running balance, on a page to send",
  needs: 'read finance',
  rowName: 'item',
  parameters: {
    ...invoiceSelection,
    fromDate: optional('From Date', types.date, 'what came before is the balance forward'),
    toDate: optional('To Date', types.date, "the statement's date; blank is the ledger's last day"),
  },
  async rows(snapshot, asked): Promise<Row[]> {
    const isInRange = inRange(asked);
    const activity = await loadActivity(snapshot, (await customerAsked(snapshot, asked))?.customer);
    if (activity.invoices.length === 0) return [];
    const isChosen = ({ invoice }: { invoice: string }): boolean => asked.invoice?.includes(invoice) ?? true;
    const day = asked.toDate ?? (await latestDay(snapshot, activity));
    const remitTo = await loadRemitTo(snapshot);
    const owed = Map.groupBy(standings(activity, day).filter(isChosen), ({ customer }) => customer);
    const moved = Map.groupBy(activity.movements.filter(isChosen), ({ customer }) => customer);
    return (await snapshot.find(customers)).flatMap((customer) => {
      const statement = { customer, day, remitTo, invoices: owed.get(customer.customer) ?? [] };
      const own = moved.get(customer.customer) ?? [];
      return rowsOf(
        statement,
        own.filter(({ date }) => isInRange(date)),
        forwardOf(own, asked.fromDate),
      );
    });
  },
  forms: (rows) => [...Map.groupBy(rows, (row) => row.of)].map(formOf),
  identity: ['Customer Nbr', 'Commit', 'Invoice Nbr'],
  action: reversing,
  columns: [
    { name: 'Customer Nbr', type: 'code', value: ({ of }) => of.customer.customer },
    { name: 'Customer Name', type: 'text', value: ({ of }) => of.customer.name },
    { name: 'Date', type: 'date', value: (row) => row.date },
    { name: 'Item', type: 'text', value: (row) => row.type },
    { name: 'Invoice Nbr', type: 'code', value: (row) => row.invoice },
    { name: 'Note', type: 'text', value: (row) => row.note },
    { name: 'Commit', type: 'count', value: (row) => row.commit },
    { name: 'Charges', type: 'money', value: (row) => row.charged },
    { name: 'Payments', type: 'money', value: (row) => row.paid },
    { name: 'Balance', type: 'money', strong: true, total: false, value: (row) => row.balance },
  ],
  stacks: ['Date', 'Item', 'Invoice Nbr', 'Note', 'Commit', 'Charges', 'Payments', 'Balance'].map((name) => [name]),
});

import { generalLedger } from '@pecan/finance';
import {
  type AccountCode,
  addTo,
  by,
  type Cents,
  defaulted,
  type IsoDate,
  monthOf,
  objectOf,
  optional,
  sumOf,
  types,
} from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import { type Column, defineReport, type Placed } from '@pecan/reporting';
import { loadActivity, type Movement } from '../activity';
import { customerAsked, customerParameters, customers } from '../customers';
import { BUCKET_NAMES, bucketOf, daysSince, historyOf, latestDay, type Standing, standings } from './standing';

interface Row extends Partial<Standing>, Placed {
  readonly balance: Cents;
  readonly day: IsoDate;
  readonly days: number;
  readonly movements: readonly Pick<Movement, 'receivable' | 'cents'>[];
}

/** An undo takes a document out of every aging, but a closed period's ledger keeps it. These rows tie the two. */
async function loadUndone(snapshot: Snapshot, day: IsoDate): Promise<Row[]> {
  const entries = await snapshot.find(generalLedger, { 'journal.source': 'Receivables' });
  return [...Map.groupBy(entries, ({ voucher }) => voucher).values()].flatMap((own): Row[] => {
    const undo = own.find(({ reversal }) => reversal);
    if (!undo || undo.period <= monthOf(day) || undo.journal.date > day) return [];
    const movements = own
      .filter(({ period, account }) => period <= monthOf(day) && objectOf(account).startsWith('12'))
      .map(({ account, cents }) => ({ receivable: account, cents }));
    const balance = sumOf(movements, ({ cents }) => cents);
    const group = `Undone after the period was closed: ${undo.journal.description}`;
    return balance === 0 ? [] : [{ date: undo.journal.date, day, days: 0, balance, movements, group }];
  });
}

function byReceivable(rows: readonly Row[]): [AccountCode, Cents][] {
  const sums = new Map<AccountCode, Cents>();
  for (const { receivable, cents } of rows.flatMap((row) => row.movements)) addTo(sums, receivable, cents);
  return [...sums].filter(([, cents]) => cents !== 0).sort(by(([account]) => account));
}

export const aging = defineReport({
  code: 'receivables-aging',
  title: 'Accounts Receivable Aging',
  description: 'What each customer owed at the end of a day, by how long it was overdue, and by receivable account',
  needs: 'read finance',
  rowName: 'invoice',
  parameters: {
    agingDate: optional('Aging Date', types.date, "later items are left out; blank is the ledger's last day"),
    ageFrom: defaulted('Age From', types.namedChoice({ due: 'Due date', invoice: 'Invoice date' }), 'due'),
    ...customerParameters,
  },
  async rows(snapshot, asked): Promise<Row[]> {
    const chosen = await customerAsked(snapshot, asked);
    const activity = await loadActivity(snapshot, chosen?.customer);
    const day = asked.agingDate ?? (await latestDay(snapshot, activity));
    const names = new Map((await snapshot.find(customers)).map(({ customer, name }) => [customer, name]));
    const moved = Map.groupBy(
      activity.movements.filter(({ date }) => date <= day),
      ({ invoice }) => invoice,
    );
    const rows = standings(activity, day)
      .filter(({ balance }) => balance !== 0)
      .map((standing) => {
        const name = names.get(standing.customer) ?? standing.name;
        const days = Math.max(0, daysSince(asked.ageFrom === 'due' ? standing.dueDate : standing.date, day));
        const movements = moved.get(standing.invoice) ?? [];
        return { ...standing, name, day, days, movements, group: `${standing.customer} ${name}` };
      })
      .sort(by((row) => row.customer));
    return chosen ? rows : [...rows, ...(await loadUndone(snapshot, day))];
  },
  identity: ['Invoice Nbr'],
  source: ({ invoice }) => (invoice ? historyOf({ invoice }) : undefined),
  columns: [
    { name: 'Customer Nbr', type: 'code', value: (row) => row.customer },
    { name: 'Customer Name', type: 'text', value: (row) => row.name },
    { name: 'Invoice Nbr', type: 'code', strong: true, value: (row) => row.invoice },
    { name: 'Invoice Date', type: 'date', value: (row) => row.date },
    { name: 'Due Date', type: 'date', value: (row) => row.dueDate },
    { name: 'Aging Date', type: 'date', value: (row) => row.day },
    { name: 'Days', type: 'count', value: (row) => row.days },
    ...BUCKET_NAMES.map((name): Column<Row> => ({
      name,
      type: 'money',
      value: (row) => (bucketOf(row.days) === name ? row.balance : 0),
    })),
    { name: 'Balance', type: 'money', strong: true, value: (row) => row.balance },
  ],
  stacks: ['Invoice Nbr', 'Invoice Date', 'Due Date', 'Aging Date', 'Days', ...BUCKET_NAMES, 'Balance'].map((name) => [
    name,
  ]),
  headline: [...BUCKET_NAMES, 'Balance'],
  recaps: (rows) => [
    {
      title: 'By receivable account',
      columns: [
        { name: 'Account Code', type: 'account' },
        { name: 'Balance', type: 'money' },
      ],
      rows: byReceivable(rows),
    },
  ],
});

import { accounts, frequency, funds } from '@pecan/district';
import { by, type Cents, fundOf, groupBy, indexBy, optional, printedDate, sumOf, types } from '@pecan/kernel';
import { defineReport } from '@pecan/reporting';
import { expenseOf } from './expense';
import { jvNumberOf } from './journal';
import { generalLedger, pendingEntries } from './ledger-entries';

const debit = ({ cents }: { cents: Cents }): Cents => Math.max(0, cents);
const credit = ({ cents }: { cents: Cents }): Cents => Math.max(0, -cents);

export const generalJournal = defineReport({
  code: 'general-journal',
  title: 'General Journal',
  description: 'Debits and credits by account for each journal, pending or interfaced',
  needs: 'read finance',
  rowName: 'line',
  parameters: {
    frequency: optional('Frequency', frequency),
    payDate: optional('Pay Date', types.date),
    fromDate: optional('From Date', types.date, "of the journal; TRS's is the last day of its month"),
    toDate: optional('To Date', types.date),
    fund: optional('Fund', types.listOf(types.digits(3))),
    status: optional('Status', types.choice(['Pending', 'Interfaced'])),
    expense: optional('Expense', types.choice(['Salaries', 'Benefits', 'All']), 'only the lines that are payroll cost'),
  },
  async rows(snapshot, { frequency, payDate, fromDate, toDate, fund, status, expense }) {
    const where = {
      'journal.frequency': frequency,
      'journal.payDate': payDate,
      'journal.date': { from: fromDate, through: toDate },
    };
    const interfaced = status === 'Pending' ? [] : await snapshot.find(generalLedger, where);
    const pending = status === 'Interfaced' ? [] : await snapshot.find(pendingEntries, where);
    const accountNames = indexBy(await snapshot.find(accounts), (row) => row.account);
    const fundNames = indexBy(await snapshot.find(funds), (row) => row.fund);
    return [
      ...interfaced.map((entry) => ({
        ...entry,
        jv: jvNumberOf(entry),
        state: entry.reversal ? 'Reversal' : 'Interfaced',
      })),
      ...pending.map((entry) => ({ ...entry, jv: undefined, state: 'Pending' })),
    ]
      .filter(({ account }) => !fund || fund.includes(fundOf(account)))
      .filter(({ account }) => !expense || (expense === 'All' ? expenseOf(account) : expenseOf(account) === expense))
      .sort(by(({ journal }) => journal.id))
      .map(({ journal, account, cents, jv, state }) => ({
        ...{ journal, account, cents, jv, state },
        description: accountNames.get(account)?.description,
        fundName: `${fundOf(account)} ${fundNames.get(fundOf(account))?.description ?? ''}`,
        group: `${printedDate(journal.date)} · ${journal.description} · ${jv ? `JV ${jv}` : 'not yet interfaced'}${state === 'Reversal' ? ' reversed' : ''} · Fund ${fundOf(account)}`,
      }));
  },
  identity: ['Date', 'Journal', 'Status', 'JV Nbr', 'Account Code'],
  columns: [
    { name: 'Date', type: 'date', value: (row) => row.journal.date },
    { name: 'Journal', type: 'text', value: (row) => row.journal.description },
    { name: 'Status', type: 'code', value: (row) => row.state },
    { name: 'JV Nbr', type: 'code', value: (row) => row.jv },
    { name: 'Fund', type: 'code', value: (row) => fundOf(row.account) },
    { name: 'Account Code', type: 'account', value: (row) => row.account },
    { name: 'Description', type: 'text', value: (row) => row.description },
    { name: 'Debit', type: 'money', value: debit },
    { name: 'Credit', type: 'money', value: credit },
  ],
  stacks: [['Account Code'], ['Description'], ['Debit'], ['Credit']],
  headline: ['Debit', 'Credit'],
  recaps: (rows) => [
    {
      title: 'By fund',
      columns: [
        { name: 'Fund', type: 'text' },
        { name: 'Debit', type: 'money' },
        { name: 'Credit', type: 'money' },
      ],
      rows: [...groupBy(rows, (row) => row.fundName)]
        .sort(by(([name]) => name))
        .map(([name, own]) => [name, sumOf(own, debit), sumOf(own, credit)]),
    },
  ],
});

import { by, type Cents, fundOf, invalidInput, lastDayOf, monthOf, optional, sumOf, types } from '@pecan/kernel';
import { defineReport, type Placed } from '@pecan/reporting';
import { expenseOf, isPayrollCost } from '../expense';
import { generalLedger, type PendingEntry, pendingEntries } from '../ledger-entries';
import { accountParameters, loadChart } from './selection';

interface Cost extends Placed {
  readonly salaries: Cents;
  readonly benefits: Cents;
}

type Expense = Pick<PendingEntry, 'account' | 'cents'>;

const whole = ({ salaries, benefits }: Cost): Cents => salaries + benefits;

function costOf(entries: readonly Expense[]): Cost {
  const benefits = sumOf(entries, (entry) => (expenseOf(entry.account) === 'Benefits' ? entry.cents : 0));
  return { salaries: sumOf(entries, (entry) => entry.cents) - benefits, benefits };
}

export const payrollCost = defineReport({
  code: 'payroll-cost',
  title: 'Payroll Cost by Month and Fund',
  description: 'Salary and benefit expense in the pending and interfaced journals',
  needs: 'read finance',
  rowName: 'line',
  parameters: {
    fromDate: optional('From Date', types.date, "of the journal; TRS's is the last day of its month"),
    toDate: optional('To Date', types.date),
    ...accountParameters,
  },
  async rows(snapshot, { fromDate, toDate, ...asked }) {
    if (fromDate && toDate && toDate < fromDate)
      throw invalidInput([{ place: 'To Date', message: 'It is before the From Date. Swap them.' }]);
    const chart = await loadChart(snapshot, asked);
    const where = { 'journal.date': { from: fromDate, through: toDate } };
    const expenses = [
      ...(await snapshot.find(generalLedger, where)),
      ...(await snapshot.find(pendingEntries, where)),
    ].filter((entry) => isPayrollCost(entry) && chart.has(entry.account));
    return [...Map.groupBy(expenses, ({ journal }) => monthOf(journal.date))]
      .flatMap(([month, ofMonth]) =>
        [...Map.groupBy(ofMonth, ({ account }) => fundOf(account))].map(([fund, own]) => ({
          ...{ month, fund, fundName: chart.fundNameOf(fund), mask: asked.mask?.join() },
          ...costOf(own),
        })),
      )
      .filter(({ salaries, benefits }) => salaries !== 0 || benefits !== 0)
      .sort(by(({ month, fund }) => month + fund));
  },
  identity: ['Month', 'Fund'],
  source: ({ month, fund, mask }) => ({
    kind: 'report',
    code: 'general-journal',
    given: { fund, mask, fromDate: `${month}-01`, toDate: lastDayOf(month), expense: 'All' },
    byColumn: { Salaries: { expense: 'Salaries' }, Benefits: { expense: 'Benefits' } },
  }),
  columns: [
    { name: 'Month', type: 'code', value: (row) => row.month },
    { name: 'Fund', type: 'code', value: (row) => row.fund },
    { name: 'Fund Name', type: 'text', value: (row) => row.fundName },
    { name: 'Salaries', type: 'money', value: (row) => row.salaries },
    { name: 'Benefits', type: 'money', value: (row) => row.benefits },
    { name: 'Cost', type: 'money', strong: true, value: whole },
  ],
  headline: ['Salaries', 'Benefits', 'Cost'],
  recaps: (rows) =>
    Object.entries({
      Month: Map.groupBy(rows, (row) => row.month),
      Fund: Map.groupBy(rows, (row) => `${row.fund} ${row.fundName ?? ''}`),
    }).map(([name, groups]) => ({
      title: `By ${name.toLowerCase()}`,
      columns: [
        { name, type: 'text' },
        { name: 'Salaries', type: 'money' },
        { name: 'Benefits', type: 'money' },
        { name: 'Cost', type: 'money' },
      ],
      rows: [...groups]
        .sort(by(([label]) => label))
        .map(([label, own]) => [
          label,
          sumOf(own, (row) => row.salaries),
          sumOf(own, (row) => row.benefits),
          sumOf(own, whole),
        ]),
    })),
});

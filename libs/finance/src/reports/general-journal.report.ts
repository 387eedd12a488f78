import { accountParts, fundOf, monthOf, optional, printedAccount, printedDate, types } from '@pecan/kernel';
import { defineReport, type Source } from '@pecan/reporting';
import { expenseOf, isPayrollCost } from '../expense';
import { sourceOf } from '../journal';
import { recapByFund } from './balance-rows';
import {
  creditOf,
  debitOf,
  type JournalLine,
  journalParameters,
  loadJournalLines,
  payrollParameters,
} from './journal-lines';
import { accountParameters, loadChart } from './selection';

/** Cash, due-from and what is withheld are the whole payroll's. Any other line is of one paying fund. */
const OF_CLEARING = /^(1|215)/;

/** The way on from the ledger to the paychecks, or to whatever else the journal adds up. */
function origin({ journal, account, commit, voucher }: JournalLine): Source {
  const { leadsTo, payDate, frequency, date } = journal;
  const report = (code: string, given: Source['given']): Source => ({ kind: 'report', code, given });
  if (leadsTo) return report(leadsTo.code, leadsTo.given);
  if (sourceOf(journal) === 'TRS') return report('trs-months', { trsMonth: monthOf(date) });
  if (journal.paysVendors) return report('liability-checks', { fromDate: date, toDate: date });
  if (!payDate) return report('journals', commit ? { voucher } : { journal: journal.id });
  if (OF_CLEARING.test(accountParts(account).object)) return report('paychecks', { payDate, frequency });
  const place = expenseOf(account) === 'Salaries' ? { account: printedAccount(account) } : { fund: fundOf(account) };
  return report('account-distribution', { payDate, frequency, ...place });
}

function titleOf({ journal, account, jv, state, period }: JournalLine): string {
  const standing = { Pending: 'not yet interfaced', Deleted: 'deleted', Reversal: 'reversed', Interfaced: undefined }[
    state
  ];
  return [
    printedDate(journal.date),
    journal.description,
    [jv && `JV ${jv}`, standing].filter(Boolean).join(' '),
    ...(period && period !== monthOf(journal.date) ? [`in period ${period}`] : []),
    `Fund ${fundOf(account)}`,
  ].join(' · ');
}

export const generalJournal = defineReport({
  code: 'general-journal',
  title: 'General Journal',
  description: 'Debits and credits by account for each journal, pending or interfaced',
  needs: 'read finance',
  rowName: 'line',
  parameters: {
    ...payrollParameters,
    ...journalParameters,
    ...accountParameters,
    expense: optional('Expense', types.choice(['Salaries', 'Benefits', 'All']), 'only the lines that are payroll cost'),
  },
  async rows(snapshot, asked) {
    const { expense } = asked;
    const chart = await loadChart(snapshot, asked);
    return (await loadJournalLines(snapshot, asked))
      .filter(({ account }) => chart.has(account))
      .filter((line) => !expense || (isPayrollCost(line) && (expense === 'All' || expenseOf(line.account) === expense)))
      .map((line) => ({
        ...line,
        description: chart.nameOf(line.account),
        fundName: chart.fundTitleOf(line.account),
        group: titleOf(line),
      }));
  },
  identity: ['Date', 'Journal', 'Status', 'JV Nbr', 'Account Code', 'Period'],
  source: origin,
  columns: [
    { name: 'Date', type: 'date', value: (row) => row.journal.date },
    { name: 'Journal', type: 'text', value: (row) => row.journal.description },
    { name: 'Status', type: 'code', value: (row) => row.state },
    { name: 'JV Nbr', type: 'code', value: (row) => row.jv },
    { name: 'Fund', type: 'code', value: (row) => fundOf(row.account) },
    { name: 'Account Code', type: 'account', value: (row) => row.account },
    { name: 'Description', type: 'text', value: (row) => row.description },
    { name: 'Debit', type: 'money', value: debitOf },
    { name: 'Credit', type: 'money', value: creditOf },
    { name: 'Period', type: 'code', value: (row) => row.period },
    { name: 'Source', type: 'code', value: (row) => sourceOf(row.journal) },
  ],
  stacks: [['Account Code'], ['Description'], ['Debit'], ['Credit']],
  headline: ['Debit', 'Credit'],
  recaps: (rows) => [recapByFund('By fund', rows, (row) => row.fundName, { Debit: debitOf, Credit: creditOf })],
});

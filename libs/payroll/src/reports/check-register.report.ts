import { by, defaulted, groupBy, printedDate, sumOf, types } from '@pecan/kernel';
import { total } from '@pecan/postings';
import { defineReport } from '@pecan/reporting';
import { campusColumns, STAFF_SORTS, staffColumns } from '@pecan/staff';
import { grossColumn, netColumn } from './amount-columns';
import {
  checkColumns,
  checkRow,
  loadPayHistory,
  ofPaychecks,
  payDateColumn,
  payHistoryParameters,
} from './pay-history';

const SORTS = { N: 'by check number', ...STAFF_SORTS };
const KINDS = { Check: 'Checks', Deposit: 'Direct deposits', None: 'No net pay' };

export const checkRegister = defineReport({
  code: 'check-register',
  title: 'Check Register',
  description: 'Check and reference numbers with their net pay, voids included, to reconcile with the bank',
  needs: 'read pay',
  ...ofPaychecks,
  parameters: {
    ...payHistoryParameters,
    sort: defaulted('Sort', types.namedChoice(SORTS), 'N', types.choicesInWords(SORTS)),
  },
  async rows(snapshot, { sort, ...parameters }) {
    const rows = await loadPayHistory(snapshot, { ...parameters, sort: sort === 'N' ? 'A' : sort }, checkRow);
    if (sort !== 'N') return rows;
    return rows
      .map((row) => ({ ...row, group: `${printedDate(row.payDate)} · ${KINDS[row.paidBy]}` }))
      .sort(
        by(
          (row) => row.payDate + row.paidBy,
          (row) => row.number ?? 0,
        ),
      );
  },
  columns: [payDateColumn, ...staffColumns, ...checkColumns, ...campusColumns, grossColumn, netColumn],
  stacks: ['Ck Nbr', 'Paid By', 'Pay Date', 'Employee Name', 'Emp Nbr', 'Pay Campus', 'Adj Nbr', 'Type', 'Net'].map(
    (name) => [name],
  ),
  headline: ['Net'],
  recaps: (rows) => [
    {
      title: 'By kind of payment',
      columns: [
        { name: 'Kind', type: 'text' },
        { name: 'Count', type: 'count', total: true },
        { name: 'Net', type: 'money' },
      ],
      rows: [...groupBy(rows, (row) => KINDS[row.paidBy] + (row.action === 'Void' ? ', void' : ''))]
        .sort(by(([kind]) => kind))
        .map(([kind, own]) => [kind, own.length, sumOf(own, (row) => total(row.totals, 'net'))]),
    },
  ],
});

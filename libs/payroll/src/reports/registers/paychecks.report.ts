import { defineReport } from '@pecan/reporting';
import { staffColumns } from '@pecan/staff';
import { amountColumns, HEADLINE } from '../amount-columns';
import {
  checkColumns,
  checkRow,
  loadPayHistory,
  ofPaychecks,
  payDateColumn,
  payHistoryParameters,
} from '../pay-history';

export const paychecksReport = defineReport({
  code: 'paychecks',
  title: 'Paychecks',
  description: 'A row for each paycheck, void (negated) and reissue, with every amount',
  needs: 'read pay',
  ...ofPaychecks,
  parameters: payHistoryParameters,
  rows: (snapshot, parameters) => loadPayHistory(snapshot, parameters, checkRow),
  columns: [payDateColumn, ...staffColumns, ...checkColumns, ...amountColumns],
  stacks: [
    ...[
      'Pay Date',
      'Emp Nbr',
      'Employee Name',
      'Adj Nbr',
      'Type',
      'Gross',
      'Income Tax',
      'Social Security',
      'Medicare',
    ],
    ...['TRS Deposit', 'TRS Care', 'Other Deductions', 'Net'],
  ].map((name) => [name]),
  headline: HEADLINE,
});

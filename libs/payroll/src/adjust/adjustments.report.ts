import { printedPercent, without } from '@pecan/kernel';
import { ACCRUALS, EMPLOYER_COSTS, grossOf, total, totalsOf, TRS_CHARGES } from '@pecan/postings';
import { defineReport } from '@pecan/reporting';
import { staffColumns, StaffSelection } from '@pecan/staff';
import { payHistoryParameters, refuseImpossibleDates } from '../reports/pay-history';
import { adjustments } from './adjustment';

const ACCRUED_BENEFITS = ACCRUALS.filter((kind) => kind !== 'accruedPay');

export const specialAdjustments = defineReport({
  code: 'HRS3650',
  title: 'YTD Special Adjustment Report',
  description: 'Pay, benefits and accruals that were moved between accounts after they were posted',
  needs: 'read pay',
  rowName: 'line',
  parameters: without(payHistoryParameters, 'payDate'),
  async rows(snapshot, asked) {
    const { fromPayDate: from, toPayDate: through, frequency, employee } = asked;
    await refuseImpossibleDates(snapshot, asked);
    const made = await snapshot.find(adjustments, { payDate: { from, through }, frequency, employee });
    const rows = made.flatMap(({ lines, ...adjustment }) =>
      [...Map.groupBy(lines, (line) => line.account)].map(([account, own]) => ({
        ...adjustment,
        account,
        totals: totalsOf(own),
      })),
    );
    return (await StaffSelection.load(snapshot, { ...asked, frequency: undefined })).arrange(rows);
  },
  identity: ['Emp Nbr', 'Pay Date', 'Adj Nbr', 'Commit', 'Account Code'],
  source: ({ payDate, frequency, employee, adjNbr }) => ({
    kind: 'paycheck',
    given: { payDate, frequency, employee, adjNbr },
  }),
  columns: [
    ...staffColumns,
    { name: 'Pay Date', type: 'date', value: (row) => row.payDate },
    { name: 'Adj Nbr', short: 'Adj', type: 'count', value: (row) => row.adjNbr },
    { name: 'Commit', type: 'count', value: (row) => row.commit },
    { name: 'Account Code', type: 'account', value: (row) => row.account },
    { name: 'Percent', type: 'code', value: (row) => printedPercent(row.share) },
    { name: 'Gross', type: 'money', strong: true, value: (row) => grossOf(row.totals) },
    { name: 'Benefits', type: 'money', value: (row) => total(row.totals, ...EMPLOYER_COSTS) },
    {
      name: 'District TRS Charges',
      short: 'TRS Charges',
      type: 'money',
      value: (row) => total(row.totals, ...TRS_CHARGES),
    },
    { name: 'Accrued Pay', type: 'money', value: (row) => total(row.totals, 'accruedPay') },
    {
      name: 'Accrued Benefits',
      short: 'Accrued Ben',
      type: 'money',
      value: (row) => total(row.totals, ...ACCRUED_BENEFITS),
    },
    { name: 'Reason', type: 'text', value: (row) => row.reason },
  ],
});

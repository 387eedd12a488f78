import { defineReport } from '@pecan/reporting';
import { campusColumns, staffColumns } from '@pecan/staff';
import { amountsNamed, units } from '../amount-columns';
import { arranged } from '../arrangement';
import { listed } from '../items';
import { checkColumns, ofPaychecks, payDateColumn, payHistoryParameters } from '../pay-history';
import { otherPayRecap } from '../registers/other-pay';
import { remainingPaymentsColumn, w4Columns } from '../registers/worked-from';
import { proofs } from './proof';

export const proofList = defineReport({
  code: 'proof-list',
  title: 'Transaction Proof List',
  description: 'What each paycheck was worked from: jobs, rates, contract balance, W-4, statuses and transmittals',
  needs: 'read pay',
  ...ofPaychecks,
  parameters: payHistoryParameters,
  rows: async (snapshot, asked) => arranged(snapshot, asked, await listed(proofs(snapshot, asked)), asked.sort),
  columns: [
    payDateColumn,
    ...staffColumns,
    ...checkColumns,
    ...campusColumns,
    { name: 'Job Code', type: 'code', value: (row) => row.jobs[0]?.job },
    { name: 'Pay Type', type: 'count', value: (row) => row.jobs[0]?.payType },
    { name: 'Pay Rate', type: 'money', total: false, value: (row) => row.jobs[0]?.payRate },
    { name: 'Daily Rate', type: 'code', value: (row) => row.jobs[0]?.dailyRate },
    { name: 'Rate', type: 'code', value: (row) => row.jobs[0]?.rate },
    { name: 'Contract Balance', short: 'Balance', type: 'money', total: false, value: (row) => row.balance },
    remainingPaymentsColumn,
    ...w4Columns,
    { name: 'W4 Extra', type: 'money', total: false, value: ({ w4 }) => w4.extraWithholding ?? 0 },
    { name: 'Tax Exempt', type: 'code', value: ({ w4 }) => (w4.exempt ? 'Y' : 'N') },
    { name: 'FICA Eligibility', short: 'FICA', type: 'code', value: (row) => row.fica },
    { name: 'TRS Status', short: 'TRS', type: 'code', value: (row) => String(row.trsStatus) },
    ...amountsNamed('Regular Hours', 'Days Paid', 'Overtime Hours'),
    // Some leave is in days and some in hours.
    ...[units('Leave Used', 'Lv Used', 'leaveUsed'), units('Leave Docked', 'Lv Docked', 'leaveDocked')].map(
      (column) => ({ ...column, total: false }),
    ),
    ...amountsNamed(
      'Standard Gross',
      'Unit Pay',
      'Overtime',
      'Extra Duty',
      'Absence Refund',
      'Leave Payout',
      'Other Pay',
      'Dock',
      'Gross',
    ),
  ],
  stacks: [
    ['Employee Name', 'Emp Nbr'],
    ['Pay Date', 'Type'],
    ['M/S/H', 'Multi-Job'],
    ['FICA Eligibility', 'TRS Status'],
    ['Contract Balance', 'Rem Pymts'],
    ['Exmpts', 'Days Paid'],
    ['Regular Hours', 'Overtime Hours'],
    ['Leave Used', 'Leave Docked'],
    ['Standard Gross', 'Unit Pay'],
    ['Overtime', 'Other Pay'],
    ['Dock', 'Gross'],
  ],
  details: (row) => row.details,
  headline: ['Gross'],
  recaps: (rows) => [otherPayRecap(rows)],
});

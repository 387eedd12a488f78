import { optional, types } from '@pecan/kernel';
import { type Kind, total, type TrsMonth, trsMonths } from '@pecan/postings';
import { type Column, defineReport } from '@pecan/reporting';
import { staffColumns, staffParameters, StaffSelection } from '@pecan/staff';

const amount = (name: string, kind: Kind): Column<TrsMonth> => ({
  name,
  type: 'money',
  value: (row) => total(row.totals, kind),
});

export const trsMonthsReport = defineReport({
  code: 'trs-months',
  title: 'TRS Pay and Contributions by Month',
  description: "Each member's and surcharged retiree's TRS pay, deposits and district charges, by position and month",
  needs: 'read pay',
  rowName: 'member month',
  parameters: { ...staffParameters, trsMonth: optional('TRS Month', types.month) },
  async rows(snapshot, parameters) {
    const months = await snapshot.find(trsMonths, { month: parameters.trsMonth, employee: parameters.employee });
    return (await StaffSelection.load(snapshot, parameters)).arrange(months);
  },
  identity: ['TRS Month', 'Emp Nbr', 'TRS Position'],
  source: ({ employee, month }) => ({ kind: 'movements', given: { employee, trsMonth: month } }),
  columns: [
    { name: 'TRS Month', type: 'code', value: (row) => row.month },
    ...staffColumns,
    { name: 'TRS Position', short: 'Position', type: 'code', value: (row) => row.position },
    { ...amount('TRS Gross', 'trsGross'), strong: true },
    amount('TRS Deposit', 'trsDeposit'),
    amount('TRS Care', 'trsCare'),
    amount('Employer TRS Care', 'employerTrsCare'),
    amount('State Minimum', 'stateMinimum'),
    amount('Grant Gross', 'trsGrantGross'),
    amount('TRS 373', 'trs373'),
    amount('PEEC', 'peec'),
    amount('Grant Deposit', 'grantDeposit'),
    amount('Grant Care', 'grantCare'),
    amount('New Member', 'newMember'),
    amount('Retiree Pay', 'retireePay'),
    amount('Pension Surcharge', 'pensionSurcharge'),
    amount('Care Surcharge', 'careSurcharge'),
  ],
  stacks: [
    ['Employee Name', 'Emp Nbr'],
    ['TRS Month', 'TRS Position'],
    ['TRS Gross', 'State Minimum'],
    ['TRS Deposit', 'TRS Care'],
    ['TRS 373', 'PEEC'],
    ['Employer TRS Care', 'New Member'],
    ['Grant Gross', 'Retiree Pay'],
    ['Grant Deposit', 'Grant Care'],
    ['Pension Surcharge', 'Care Surcharge'],
  ],
  headline: ['TRS Gross', 'TRS Deposit', 'TRS 373', 'PEEC'],
});

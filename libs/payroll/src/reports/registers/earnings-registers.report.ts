import { defaulted, types, type Values } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import { type Column, defineReport, type Detail } from '@pecan/reporting';
import { campusColumns, staffColumns, type StaffRow } from '@pecan/staff';
import { amountColumns, HEADLINE } from '../amount-columns';
import { underEachEmployee } from '../arrangement';
import {
  checkColumns,
  type CheckRow,
  checkRow,
  loadPayHistory,
  ofPaychecks,
  payDateColumn,
  payHistoryParameters,
} from '../pay-history';
import { type DeductionItem, deductionDetails, deductionRecap, Wording } from '../register-details';
import { otherPayRecap } from './other-pay';
import { remainingPaymentsColumn, w4Columns } from './worked-from';

const parameters = {
  ...payHistoryParameters,
  includeJobs: defaulted('Include Jobs', types.yesNo, true, "each job's pay by account, and leave"),
  includeDeductions: defaulted('Include Deductions', types.yesNo, true),
};

interface RegisterRow extends CheckRow, StaffRow {
  readonly details: readonly Detail[];
  readonly deductions: readonly DeductionItem[];
}

async function registerRows(snapshot: Snapshot, asked: Values<typeof parameters>): Promise<RegisterRow[]> {
  const wording = await Wording.load(snapshot);
  return loadPayHistory(snapshot, asked, (check) => {
    const deductions = asked.includeDeductions ? wording.deductions(check) : [];
    const jobs = asked.includeJobs
      ? [
          { label: 'Jobs', items: wording.jobs(check) },
          { label: 'Leave', items: wording.leave(check) },
        ]
      : [];
    const details = [...jobs, ...deductionDetails(deductions)].filter((detail) => detail.items.length > 0);
    return {
      ...checkRow(check),
      details,
      deductions,
    };
  });
}

const columns: readonly Column<RegisterRow>[] = [
  ...staffColumns,
  ...checkColumns,
  ...campusColumns,
  ...w4Columns,
  remainingPaymentsColumn,
  ...amountColumns,
];

const AMOUNT_STACKS = [
  ['Standard Gross', 'Unit Pay', 'Overtime'],
  ['Other Pay', 'Dock', 'Gross'],
  ['FIT Wages', 'Income Tax', 'Cafe 125'],
  ['Medicare Wages', 'Medicare', 'Social Security'],
  ['TRS Gross', 'TRS Deposit', 'TRS Care'],
  ['Other Deductions', 'Net'],
  ['Employer FICA', 'Employer TRS Care', 'Employer Contributions'],
  ['District TRS Charges', 'Workers Comp', 'Accrued Pay'],
];

const register = {
  ...ofPaychecks,
  parameters,
  headline: HEADLINE,
  details: (row: RegisterRow) => row.details,
  recaps: (rows: readonly RegisterRow[]) => [
    deductionRecap(rows.flatMap((row) => row.deductions)),
    otherPayRecap(rows),
  ],
};

export const earningsRegister = defineReport({
  ...register,
  code: 'HRS2200',
  title: 'Payroll Earnings Register',
  description: "Each paycheck from gross to net, with its jobs, deductions and the district's costs",
  needs: 'read pay',
  rows: registerRows,
  columns: [payDateColumn, ...columns],
  stacks: [
    ['Employee Name', 'Emp Nbr', 'Pay Date'],
    ['Type', 'Paid By', 'Ck Nbr'],
    ['Adj Nbr', 'Rem Pymts'],
    ...AMOUNT_STACKS,
  ],
});

export const ytdEarningsRegister = defineReport({
  ...register,
  code: 'HRS3200',
  title: 'YTD Payroll Earnings Register',
  description: "The same amounts across pay dates, with each employee's total and W-4",
  needs: 'read pay',
  rows: async (snapshot, asked) => underEachEmployee(await registerRows(snapshot, asked)),
  columns: [{ ...payDateColumn, name: 'Dt of Pay' }, ...columns],
  stacks: [
    ['Employee Name', 'Emp Nbr', 'Dt of Pay'],
    ['Type', 'Paid By', 'Ck Nbr'],
    ['M/S/H', 'Exmpts', 'Multi-Job'],
    ['W4 Dependents', 'W4 Othr Exmpt', 'Rem Pymts'],
    ['W4 Othr Inc', 'W4 Othr Ded', 'Adj Nbr'],
    ...AMOUNT_STACKS,
  ],
});

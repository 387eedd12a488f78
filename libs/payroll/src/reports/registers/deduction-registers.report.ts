import { deductionCode } from '@pecan/district';
import { optional, types, type Values } from '@pecan/kernel';
import { masked } from '@pecan/ledger';
import type { Snapshot } from '@pecan/read-store';
import { type Column, defineReport } from '@pecan/reporting';
import { campusColumns, STAFF_SORTS, staffColumns, staffParameters, type StaffRow } from '@pecan/staff';
import { arranged, recapBy, sideBySide, sortParameter } from '../arrangement';
import { listed, listedIn, spanColumns, summed } from '../items';
import { checkColumns, ofPaychecks, payDateColumn, payDateParameters, payDateRange } from '../pay-history';
import { type DeductionFigure, type DeductionLine, deductionLines } from './deduction-items';

const parameters = {
  ...staffParameters,
  sort: sortParameter({ D: 'by deduction code', ...STAFF_SORTS }, 'D'),
  deductionCode: optional('Deduction Code', types.listOf(deductionCode)),
  printSsn: optional('Print SSN', types.yesNo, 'its last four digits; blank is as each payroll was run'),
};

function titleOf({ code, description = '', type }: DeductionLine): string {
  return `${code} ${description}${type === 'WH' ? ', in income tax' : ''}`;
}

function inOrder<T extends DeductionLine>(
  snapshot: Snapshot,
  asked: Values<typeof parameters>,
  lines: readonly T[],
): Promise<(T & StaffRow)[]> {
  const chosen = lines.map((line) => ({ ...line, printsSsn: asked.printSsn ?? line.printsSsn }));
  return arranged(snapshot, asked, chosen, asked.sort === 'D' ? titleOf : asked.sort);
}

const figure = (name: string, short: string, which: DeductionFigure): Column<DeductionLine> => ({
  name,
  short,
  type: 'money',
  value: ({ totals }) => totals[which] ?? 0,
});

const figures: readonly Column<DeductionLine>[] = [
  figure('Deducted', 'Deducted', 'deducted'),
  figure('Refunded', 'Refunded', 'refunded'),
  {
    name: 'Employee Amount',
    short: 'Employee',
    type: 'money',
    strong: true,
    value: ({ totals: { deducted = 0, refunded = 0 } }) => deducted - refunded,
  },
  figure('District Amount', 'District', 'district'),
  figure('Change in Arrears', 'Arrears', 'arrears'),
];

const columns: readonly Column<DeductionLine & StaffRow>[] = [
  ...staffColumns,
  {
    name: 'SSN',
    type: 'code',
    value: ({ printsSsn, person: { ssn } }) => (printsSsn && ssn ? masked(ssn) : undefined),
  },
  ...campusColumns,
  { name: 'Deduction Code', short: 'Code', type: 'code', value: (row) => row.code },
  {
    name: 'Description',
    type: 'text',
    value: ({ description = '', overLimit }) => description + (overLimit ? ', taxable part' : ''),
  },
  { name: 'Deduction Type', type: 'code', value: (row) => row.type },
  { name: 'Cafe 125', short: 'Cafe', type: 'code', value: (row) => (row.cafeteria ? 'Y' : 'N') },
  { name: 'Over Limit', type: 'code', value: (row) => (row.overLimit ? 'Y' : 'N') },
  ...figures,
  figure('In Income Tax', 'In Tax', 'inIncomeTax'),
];

const WHO = ['Employee Name', 'Emp Nbr', 'SSN'];
const WHAT = ['Deduction Code', 'Description', 'Cafe 125', ...figures.map(({ name }) => name)];
const WHICH = ['Emp Nbr', 'Deduction Code', 'Cafe 125', 'Over Limit'];

const register = {
  rowName: 'deduction',
  headline: ['Employee Amount', 'District Amount'],
  recaps: (rows: readonly DeductionLine[]) => [recapBy('Deduction', rows, titleOf, figures)],
};

export const deductionRegister = defineReport({
  ...register,
  code: 'HRS2250',
  title: 'Deduction Register',
  description: "Each paycheck's deductions and refunds, the district's part, and what stays owed",
  needs: 'read pay',
  parameters: { ...payDateParameters, ...parameters },
  rows: async (snapshot, asked) => inOrder(snapshot, asked, await listed(deductionLines(snapshot, asked))),
  identity: [...ofPaychecks.identity, ...WHICH],
  source: ofPaychecks.source,
  columns: [payDateColumn, ...checkColumns, ...columns],
  stacks: sideBySide(...WHO, 'Pay Date', 'Type', ...WHAT),
});

export const ytdDeductionRegister = defineReport({
  ...register,
  code: 'HRS3350',
  title: 'Combined YTD Deduction Register',
  description: "Each employee's deductions by code, added up across pay dates and frequencies",
  needs: 'read pay',
  parameters: { ...payDateRange, ...parameters },
  async rows(snapshot, asked) {
    const keyOf = ({ code, overLimit, cafeteria }: DeductionLine): string => [code, overLimit, cafeteria].join();
    return inOrder(snapshot, asked, await summed(deductionLines(snapshot, asked), keyOf));
  },
  identity: WHICH,
  source: (row) => listedIn('HRS2250', row, { deductionCode: row.code }),
  columns: [...spanColumns, ...columns],
  stacks: sideBySide(...WHO, ...WHAT),
});

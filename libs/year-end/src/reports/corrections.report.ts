import { type Fields, type Values } from '@pecan/kernel';
import { ACCRUALS, total } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import { type Column, defineReport, type ReportDefinition } from '@pecan/reporting';
import { contractOf, nameOf, staffColumns, staffParameters, StaffSelection } from '@pecan/staff';
import { yearUnasked } from '../corrections/balances';
import { leftoverInputs, loadLeftovers, passedOverNote } from '../corrections/leftovers';
import { loadVariances, type Variance, varianceInputs } from '../corrections/variance';
import {
  accrualColumns,
  distributionReport,
  type Extract,
  frequencyColumn,
  jobColumn,
  journalReport,
} from './accrual-lines';

const { schoolYear, threshold } = varianceInputs;
const { stillPaying } = leftoverInputs;

/** The three reports that show a correction before it is posted. */
function journals<F extends Fields>(code: string, name: string, what: string, extract: Extract<F>): ReportDefinition[] {
  return [
    journalReport(
      {
        code: `${code}-journal`,
        title: `${name} General Journal`,
        description: `The debits and credits that ${what} would send to Finance`,
      },
      extract,
    ),
    distributionReport(
      {
        code: `${code}-by-name`,
        title: `${name} Account Distribution Journal, Alpha Sort`,
        description: `What ${what} would post, under each employee`,
      },
      extract,
      'name',
    ),
    distributionReport(
      {
        code: `${code}-by-account`,
        title: `${name} Account Distribution Journal, Account Sort`,
        description: `What ${what} would post, under each account`,
      },
      extract,
      'account',
    ),
  ];
}

const NAMES = {
  accruedPay: 'Pay',
  accruedFica: 'FICA',
  accruedGrantDeposit: 'Fed Grant',
  accruedGrantCare: 'Fed Care',
  accruedEmployerCare: 'Emplr Care',
};

const stacked = ACCRUALS.map((kind): Column<Variance>[] => {
  const known =
    (value: (row: Variance) => number) =>
    (row: Variance): number | undefined =>
      row.failure ? undefined : value(row);
  return [
    { name: `${NAMES[kind]} History`, type: 'money', value: (row) => total(row.history, kind) },
    {
      name: `${NAMES[kind]} Future`,
      short: 'Future',
      type: 'money',
      value: known((row) => total(row.variance, kind) - total(row.history, kind)),
    },
    {
      name: `${NAMES[kind]} Variance`,
      short: 'Variance',
      type: 'money',
      strong: true,
      value: known((row) => total(row.variance, kind)),
    },
  ];
});

const varianceReport = defineReport({
  code: 'HRS8350',
  title: 'Payroll Accrual Variance Report by Name',
  description:
    'What each job has accrued, plus what it will. Below zero it is under-accrued, and above it over-accrued',
  needs: 'read pay',
  rowName: 'job',
  parameters: { schoolYear, threshold, ...staffParameters },
  rows: async (snapshot, asked) =>
    (await StaffSelection.load(snapshot, asked)).arrange(await loadVariances(snapshot, asked)),
  identity: ['Emp Nbr', 'Job Code'],
  source: ({ employee, schoolYear }) => ({
    kind: 'report',
    code: 'HRS3550',
    given: { employee, schoolYear, detail: 'D' },
  }),
  columns: [
    ...staffColumns,
    jobColumn,
    { name: 'Accrual Code', type: 'code', value: ({ held }) => held?.accrualCode },
    {
      name: 'Accrual Rate',
      type: 'code',
      value: ({ held }) => held && (held.accrualRate ?? contractOf(held).dailyRate),
    },
    { name: 'Future From', type: 'date', value: ({ payDates }) => payDates[0] },
    { name: 'Future Through', type: 'date', value: ({ payDates }) => payDates.at(-1) },
    ...stacked.flat(),
  ],
  stacks: [
    ['Employee Name', 'Emp Nbr'],
    ['Job Code', 'Accrual Code', 'Accrual Rate'],
    ['Future From', 'Future Through'],
    ...stacked.map((three) => three.map(({ name }) => name)),
  ],
  headline: ['Pay History', 'Pay Future', 'Pay Variance'],
  recaps: (rows) =>
    [
      {
        title: 'Error for Payroll Accrual Variance - No Future Accruals',
        columns: [
          { name: 'Emp Nbr', type: 'code' },
          { name: 'Employee Name', type: 'text' },
          { name: 'Failure', type: 'text' },
        ] as const,
        rows: rows.flatMap(({ person, failure }) => (failure ? [[person.employee, nameOf(person), failure]] : [])),
      },
    ].filter((recap) => recap.rows.length > 0),
});

const noFuture = defineReport({
  code: 'no-future-accruals',
  title: 'Error for Payroll Accrual Variance - No Future Accruals',
  description: 'The jobs whose accruals cannot be followed to their last payment, and why',
  needs: 'read pay',
  rowName: 'job',
  parameters: { schoolYear, ...staffParameters },
  rows: async (snapshot, asked) =>
    (await StaffSelection.load(snapshot, asked)).arrange(
      await loadVariances(snapshot, { ...asked, threshold: Infinity }),
    ),
  columns: [...staffColumns, jobColumn, { name: 'Failure', type: 'text', value: (row) => row.failure }],
});

const zeroReport = defineReport({
  code: 'HRS8300',
  title: 'Zero School YTD Accruals Extract',
  description: 'The accrued pay and benefits that each job still holds, and that zeroing would clear',
  needs: 'read pay',
  rowName: 'job',
  parameters: { schoolYear, stillPaying, ...staffParameters },
  async rows(snapshot, asked) {
    const { leftovers } = await loadLeftovers(snapshot, asked);
    const rows = leftovers.map((one) => ({ ...one, totals: one.contract.totals }));
    return (await StaffSelection.load(snapshot, asked)).arrange(rows);
  },
  identity: ['Emp Nbr', 'Job Code'],
  source: ({ employee, contract }) => ({
    kind: 'report',
    code: 'HRS3550',
    given: { employee, schoolYear: contract.year, detail: 'D' },
  }),
  columns: [
    frequencyColumn,
    ...staffColumns,
    jobColumn,
    { name: 'Payments Left', type: 'count', value: (row) => row.paymentsLeft },
    ...accrualColumns,
  ],
  headline: ['Accrued Pay', 'Total Accrued'],
});

async function aboutZeroing(snapshot: Snapshot, asked: Partial<Values<typeof leftoverInputs>>): Promise<string[]> {
  const { passedOver } = await loadLeftovers(snapshot, asked);
  return [...(await yearUnasked(snapshot, asked)), ...(passedOver > 0 ? [passedOverNote(passedOver)] : [])];
}

const ofVariances = [
  varianceReport,
  noFuture,
  ...journals('variance', 'Accrual Variance', 'posting the variances', {
    parameters: { schoolYear, threshold },
    load: (snapshot, asked) => loadVariances(snapshot, asked),
  }),
];

const ofZeroing = [
  zeroReport,
  ...journals('zero', 'Zero School YTD Accruals', 'zeroing', {
    parameters: { schoolYear, stillPaying },
    load: async (snapshot, asked) => (await loadLeftovers(snapshot, asked)).leftovers,
  }),
];

export const correctionReports = [
  ...ofVariances.map((report): ReportDefinition => ({ ...report, about: yearUnasked })),
  ...ofZeroing.map((report): ReportDefinition => ({ ...report, about: aboutZeroing })),
];

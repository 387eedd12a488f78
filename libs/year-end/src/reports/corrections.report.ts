import { type Fields, type Values } from '@pecan/kernel';
import { ACCRUALS, total } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import { type Column, defineReport, type ReportDefinition } from '@pecan/reporting';
import { contractOf, isSalaried, jobs, nameOf, staffColumns, staffParameters, StaffSelection } from '@pecan/staff';
import { Lookup } from '@pecan/records';
import { extractInputs, loadBalances, schoolYearAsked, yearUnasked } from '../corrections/balances';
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

const balancesOf = async (snapshot: Snapshot, asked: Values<typeof extractInputs>): ReturnType<typeof loadBalances> =>
  loadBalances(snapshot, await schoolYearAsked(snapshot, asked), asked);

const zeroReport = defineReport({
  code: 'HRS8300',
  title: 'Zero School YTD Accruals Extract',
  description: 'The accrued pay and benefits that each job still holds, and that zeroing would clear',
  needs: 'read pay',
  rowName: 'job',
  parameters: { schoolYear, ...staffParameters },
  async rows(snapshot, asked) {
    const held = await Lookup.load(snapshot, jobs, {
      schoolYear: await schoolYearAsked(snapshot, asked),
      employee: asked.employee,
    });
    const rows = (await balancesOf(snapshot, asked)).map((balance) => {
      const { year, employee, job: code, totals } = balance.contract;
      const job = held.get(year, employee, code);
      return {
        ...balance,
        totals,
        left: job && isSalaried(job) ? contractOf(job, totals).remainingPayments : undefined,
      };
    });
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
    { name: 'Payments Left', type: 'count', value: (row) => row.left },
    ...accrualColumns,
  ],
  headline: ['Accrued Pay', 'Total Accrued'],
});

export const correctionReports = [
  varianceReport,
  noFuture,
  ...journals('variance', 'Accrual Variance', 'posting the variances', {
    parameters: { schoolYear, threshold },
    load: (snapshot, asked) => loadVariances(snapshot, asked),
  }),
  zeroReport,
  ...journals('zero', 'Zero School YTD Accruals', 'zeroing', {
    parameters: { schoolYear },
    load: (snapshot, asked) => balancesOf(snapshot, asked),
  }),
].map((report): ReportDefinition => ({ ...report, about: yearUnasked }));

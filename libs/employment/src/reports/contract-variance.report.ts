import { FREQUENCIES, type Frequency } from '@pecan/district';
import { by, type Cents, dividedBy, optional, printedDate, sumOf, types } from '@pecan/kernel';
import { type Cell, defineReport } from '@pecan/reporting';
import { campusColumns, contractOf, EarlierValues, isSalaried, type Job, staffColumns } from '@pecan/staff';
import { loadPaySchedule } from '@pecan/payroll';
import { heldJobs, JOB_IDENTITY, jobColumns, jobParameters, jobTitleColumn, loadPaid, NEWEST } from './held-jobs';

/** Rounding can move each payment but the last by a cent: .11, .23 and .25. */
const acceptable = (frequency: Frequency): Cents => FREQUENCIES[frequency].periods - 1;

function causeOf({ catchUp, contractDays, payoffDate }: Job, balance: Cents, variance: Cents): string | undefined {
  if (balance < 0) return 'Overpaid';
  if (catchUp && variance > 0) return 'Catch-up due';
  return contractDays !== undefined && payoffDate ? `Payoff on ${printedDate(payoffDate)}` : undefined;
}

function summary(name: string, rows: readonly { readonly variance: Cents }[]): Cell[] {
  const sizes = sumOf(rows, ({ variance }) => Math.abs(variance));
  return [name, sumOf(rows, ({ variance }) => variance), rows.length, dividedBy(sizes, rows.length)];
}

const FIGURES = ['Pay Rate', 'Remain Pymts', 'Computed Bal', 'Actual Bal', 'Variance'];

export const contractVariance = defineReport({
  code: 'HRS6050',
  title: 'Contract Balance Variance Report',
  description: 'Contracts whose balance is not the pay rate times the payments that remain',
  needs: 'read pay',
  rowName: 'job',
  parameters: {
    ...jobParameters,
    maxDifference: optional(
      'Maximum Acceptable Difference',
      types.money,
      'blank is .11 monthly, .23 semimonthly and .25 biweekly',
    ),
  },
  async rows(snapshot, parameters) {
    const earlier = await EarlierValues.load(snapshot, parameters.employee);
    const paidOn = await loadPaid(snapshot, parameters);
    const held = (await heldJobs(snapshot, parameters)).filter(({ job }) => isSalaried(job));
    // A change that is waiting is no variance, so each job is read as its next payroll will read it.
    const nextEnd = new Map<Frequency, string | undefined>();
    for (const frequency of new Set(held.map(({ person }) => person.frequency)))
      nextEnd.set(frequency, (await loadPaySchedule(snapshot, frequency)).coming[0]?.endDate);
    const rows = held.flatMap((row) => {
      const { person } = row;
      const job = earlier.jobOn(row.job, nextEnd.get(person.frequency) ?? NEWEST);
      const contract = contractOf(job, paidOn(job));
      const computed = contract.payRate * contract.remainingPayments;
      const variance = contract.balance - computed;
      if (Math.abs(variance) <= (parameters.maxDifference ?? acceptable(person.frequency))) return [];
      const campus = parameters.sort === 'P' ? person.primaryCampus : person.payCampus;
      return { ...row, ...contract, job, computed, variance, campus };
    });
    return rows.map((row, at) => ({
      ...row,
      newPage: parameters.pageBreak && rows[at - 1]?.employee !== row.employee,
    }));
  },
  identity: JOB_IDENTITY,
  headline: ['Variance'],
  columns: [
    ...staffColumns,
    ...campusColumns,
    ...jobColumns,
    { name: 'Pay Rate', type: 'money', total: false, value: (row) => row.payRate },
    { name: 'Remain Pymts', type: 'count', value: (row) => row.remainingPayments },
    { name: 'Computed Bal', type: 'money', value: (row) => row.computed },
    { name: 'Actual Bal', type: 'money', value: (row) => row.balance },
    { name: 'Variance', type: 'money', strong: true, value: (row) => row.variance },
    { name: 'Note', type: 'text', value: (row) => causeOf(row.job, row.balance, row.variance) },
    jobTitleColumn,
  ],
  stacks: [
    'Emp Nbr',
    'Employee Name',
    'Pay Campus',
    'Primary Campus',
    'School Year',
    'Job Title',
    ...FIGURES,
    'Note',
  ].map((name) => [name]),
  recaps: (rows) =>
    [
      { title: 'By campus', groups: [...Map.groupBy(rows, (row) => row.campus)].sort(by(([campus]) => campus)) },
      { title: 'All campuses', groups: [...Map.groupBy(rows, () => 'All')] },
    ].map(({ title, groups }) => ({
      title,
      columns: [
        { name: 'Campus', type: 'code' },
        { name: 'Variance', type: 'money', total: false },
        { name: 'Jobs with Variance', type: 'count' },
        { name: 'Avg. Variance', type: 'money', total: false },
      ],
      rows: groups.map(([name, own]) => summary(name, own)),
    })),
});

import { type Cents, defaulted, dollars, type Exact, exact, printedRate, types } from '@pecan/kernel';
import { defineReport } from '@pecan/reporting';
import { campusColumns, EarlierValues, isSalaried, type Job, staffColumns } from '@pecan/staff';
import { conceptOf, type Pay, SalaryTables, type TablePay } from '../salaries/salary-tables';
import { dayParameter, heldJobs, JOB_IDENTITY, jobColumns, jobParameters, NEWEST } from './held-jobs';

// Districts round a prorated salary to the dollar.
const ROUNDING: Cents = 99;

function* findingsOf(job: Job, table: TablePay | undefined, minimum: Cents | undefined): Generator<string> {
  const amountOf = ({ annualSalary = 0, rate = '0' }: Pay): Exact =>
    isSalaried(job) ? dollars(annualSalary) : exact(rate);
  const isAbove = (one: Pay, other: Pay): boolean =>
    amountOf(one)
      .minus(amountOf(other))
      .greaterThan(dollars(isSalaried(job) ? ROUNDING : 0));
  const [least, most] = table?.range ?? [];
  if (least && isAbove(least, job)) yield 'Below its range';
  if (most && isAbove(job, most)) yield 'Above its range';
  // Anywhere in a range is right, unless the job names its place in it.
  if (table && (!table.range || job.percentOfMidpoint !== undefined)) {
    if (isAbove(table, job)) yield 'Below its table';
    if (isAbove(job, table)) yield 'Above its table';
  }
  if (!table && job.grade !== undefined) yield 'Not in its table';
  if (!isSalaried(job)) return;
  if (minimum === undefined && job.stateStep !== undefined) yield 'No state schedule';
  if (isAbove({ annualSalary: minimum ?? job.stateMinimum }, job)) yield 'Below the state minimum';
  if (minimum !== undefined && job.contractDays === undefined && Math.abs(minimum - (job.stateMinimum ?? 0)) > ROUNDING)
    yield 'State Min Salary differs';
}

export const salaryVerification = defineReport({
  code: 'HRS6400',
  title: 'Salary Verification Report',
  description: "Each job's pay beside its salary table and the state minimum",
  needs: 'read staff',
  rowName: 'job',
  parameters: {
    ...jobParameters,
    effectiveDate: dayParameter,
    findingsOnly: defaulted('Findings Only', types.yesNo, false, 'leave out the jobs that agree'),
  },
  async rows(snapshot, parameters) {
    const held = await heldJobs(snapshot, parameters);
    if (held.length === 0) return [];
    const day = parameters.effectiveDate ?? NEWEST;
    const earlier = await EarlierValues.load(snapshot, parameters.employee);
    const tables = await SalaryTables.load(snapshot);
    const rows = held.map((row) => {
      const [job, person] = [earlier.jobOn(row.job, day), earlier.employeeOn(row.person, day)];
      const [table, minimum] = [tables.payOf(job, person), tables.stateMinimumOf(job, person)];
      return { ...row, job, person, table, minimum, findings: [...findingsOf(job, table, minimum)].join('; ') };
    });
    return parameters.findingsOnly ? rows.filter(({ findings }) => findings) : rows;
  },
  identity: JOB_IDENTITY,
  columns: [
    ...staffColumns,
    ...campusColumns,
    ...jobColumns,
    { name: 'Salary Concept', short: 'Concept', type: 'code', value: ({ job }) => conceptOf(job) },
    { name: 'Pay Grade', short: 'Grade', type: 'code', value: ({ job }) => job.grade },
    { name: 'Pay Step', short: 'Step', type: 'code', value: ({ job }) => job.step?.toString() },
    { name: 'Pay Schedule', short: 'Sched', type: 'code', value: ({ job }) => job.schedule },
    { name: 'Days Employed', short: 'Days', type: 'code', value: ({ job }) => job.daysEmployed },
    { name: 'Annual Salary', type: 'money', strong: true, value: ({ job }) => job.annualSalary },
    { name: 'Table Salary', type: 'money', value: ({ table }) => table?.annualSalary },
    {
      name: 'Difference',
      type: 'money',
      value: ({ job, table }) => table?.annualSalary && (job.annualSalary ?? 0) - table.annualSalary,
    },
    { name: 'Rate', type: 'code', value: ({ job }) => job.rate && printedRate(job.rate) },
    { name: 'Table Rate', type: 'code', value: ({ table }) => table?.rate && printedRate(table.rate) },
    { name: 'State Step', type: 'code', value: ({ job }) => job.stateStep?.toString() },
    { name: 'State Min Salary', short: 'Min on File', type: 'money', value: ({ job }) => job.stateMinimum },
    { name: 'State Schedule', type: 'money', value: ({ minimum }) => minimum },
    { name: 'Findings', type: 'text', value: ({ findings }) => findings },
  ],
  stacks: [
    ['Emp Nbr', 'Pay Campus'],
    ['Employee Name'],
    ['Job Code', 'School Year'],
    ['Salary Concept', 'Days Employed'],
    ['Pay Grade', 'Pay Schedule'],
    ['Pay Step', 'State Step'],
    ['Annual Salary', 'Table Salary'],
    ['Difference'],
    ['Rate', 'Table Rate'],
    ['State Min Salary', 'State Schedule'],
    ['Findings'],
  ],
});

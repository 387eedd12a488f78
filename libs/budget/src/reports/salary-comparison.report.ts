import { extraDutyCodes, jobCodes, loadDistrict } from '@pecan/district';
import {
  type Cents,
  defaulted,
  distinct,
  exact,
  printedRate,
  printedSchoolYear,
  roundDollars,
  types,
} from '@pecan/kernel';
import { recapBy } from '@pecan/payroll';
import { withPlan } from '@pecan/plan';
import { Lookup } from '@pecan/records';
import { type Column, defineReport } from '@pecan/reporting';
import {
  campusColumns,
  contractOf,
  type Employee,
  extraDuties,
  isSalaried,
  type Job,
  jobs,
  staffColumns,
  type StaffRow,
  workdayCalendars,
} from '@pecan/staff';
import { scheduledUnits } from '../forecast/hours';
import { percentChange } from './amounts';
import { budgetParameters, budgetYear, loadStaff } from './selection';

/** A job or an extra duty in one year. */
interface Side {
  readonly job?: Job;
  readonly salary?: Cents;
}

interface Row extends StaffRow {
  readonly kind: 'Job' | 'Extra duty';
  readonly code: string;
  readonly description?: string;
  readonly current?: Side;
  readonly next?: Side;
}

const rateOf = (job: Job): string => (isSalaried(job) ? contractOf(job).dailyRate : printedRate(job.rate ?? '0'));
const differenceOf = ({ current, next }: Row): Cents => (next?.salary ?? 0) - (current?.salary ?? 0);

function changeOf(row: Row): string {
  if (!row.current || !row.next) return row.next ? 'New' : 'Ended';
  const [was, is] = [row.current.job, row.next.job];
  // A late starter's whole year is no raise.
  if (was && is && rateOf(was) === rateOf(is) && differenceOf(row) !== 0 && was.daysEmployed !== is.daysEmployed)
    return differenceOf(row) > 0 ? 'More days' : 'Fewer days';
  const rate = ({ job }: Side): string => (job && !isSalaried(job) && job.rate) || '0';
  const direction = differenceOf(row) || exact(rate(row.next)).comparedTo(rate(row.current));
  return direction === 0 ? 'Same' : direction > 0 ? 'Raise' : 'Cut';
}

function sideColumns(label: string, side: 'current' | 'next'): Column<Row>[] {
  return [
    { name: `${label} Grade`, type: 'code', value: (row) => row[side]?.job?.grade },
    { name: `${label} Step`, type: 'code', value: (row) => row[side]?.job?.step },
    { name: `${label} Days`, type: 'code', value: (row) => row[side]?.job?.daysEmployed },
    { name: `${label} Rate`, type: 'code', value: ({ [side]: own }) => own?.job && rateOf(own.job) },
    { name: `${label} Salary`, type: 'money', value: (row) => row[side]?.salary },
  ];
}

const columns: readonly Column<Row>[] = [
  ...staffColumns,
  ...campusColumns,
  { name: 'Kind', type: 'text', value: (row) => row.kind },
  { name: 'Code', type: 'code', value: (row) => row.code },
  { name: 'Description', type: 'text', value: (row) => row.description },
  ...sideColumns('Current', 'current'),
  ...sideColumns('Next', 'next'),
  { name: 'Difference', type: 'money', strong: true, value: differenceOf },
  {
    name: 'Percent',
    type: 'units',
    total: false,
    value: (row) => percentChange(row.current?.salary ?? 0, differenceOf(row)),
  },
  { name: 'Change', type: 'text', value: changeOf },
];

export const salaryComparison = defineReport({
  code: 'HRS6650',
  title: 'Salary Comparison',
  description: "Each job's and extra duty's pay in a school year, beside the year before",
  needs: 'read pay',
  rowName: 'line',
  parameters: {
    ...budgetParameters,
    changesOnly: defaulted('Changes Only', types.yesNo, false, 'leaves out pay that stays the same'),
  },
  async about(snapshot, asked) {
    const year = await budgetYear(snapshot, asked);
    return year === undefined
      ? []
      : [`Current is ${printedSchoolYear(year - 1)}`, `Next is ${printedSchoolYear(year)}`];
  },
  async rows(snapshot, asked): Promise<Row[]> {
    const staff = await loadStaff(snapshot, asked);
    const year = await budgetYear(snapshot, asked);
    if (year === undefined) return [];
    const planned = withPlan(snapshot);
    const where = { schoolYear: [year - 1, year], employee: asked.employee };
    const jobsOf = Map.groupBy(await planned.find(jobs, where), (job) => job.employee);
    const dutiesOf = Map.groupBy(await planned.find(extraDuties, where), (duty) => duty.employee);
    const dutyCodes = await Lookup.load(planned, extraDutyCodes);
    const tables = {
      jobCodes: await Lookup.load(planned, jobCodes),
      workdayCalendars: await Lookup.load(planned, workdayCalendars),
    };
    const district = await loadDistrict(planned);
    const salaryOf = (job: Job, person: Employee): Cents | undefined => {
      if (isSalaried(job)) return job.annualSalary;
      const units = scheduledUnits(job, person, { district, tables });
      return (
        units &&
        roundDollars(
          exact(units)
            .times(job.rate ?? 0)
            .dividedBy(1000),
        )
      );
    };
    return staff.flatMap((row) => {
      const paired = (kind: Row['kind'], held: (Side & { code: string; schoolYear: number })[]): Row[] =>
        distinct(held.map(({ code }) => code)).map((code) => {
          const [current, next] = [year - 1, year].map((own) =>
            held.find((one) => one.code === code && one.schoolYear === own),
          );
          const description = (kind === 'Job' ? tables.jobCodes : dutyCodes).get(code)?.description;
          return { ...row, kind, code, description, current, next };
        });
      const { person } = row;
      return [
        ...paired(
          'Job',
          (jobsOf.get(person.employee) ?? []).map((job) => ({
            code: job.job,
            schoolYear: job.schoolYear,
            job,
            salary: salaryOf(job, person),
          })),
        ),
        ...paired(
          'Extra duty',
          (dutiesOf.get(person.employee) ?? []).map((duty) => ({ ...duty, salary: duty.annualAmount })),
        ),
      ]
        .filter((own) => !asked.changesOnly || changeOf(own) !== 'Same')
        .map((own, at) => ({ ...own, newPage: row.newPage && at === 0 }));
    });
  },
  identity: ['Emp Nbr', 'Kind', 'Code'],
  columns,
  stacks: [
    ['Emp Nbr', 'Code'],
    ['Employee Name', 'Description'],
    ...['Grade', 'Step', 'Days', 'Rate'].map((name) => [`Current ${name}`, `Next ${name}`]),
    ...[['Current Salary'], ['Next Salary'], ['Difference'], ['Change', 'Percent']],
  ],
  headline: ['Current Salary', 'Next Salary', 'Difference'],
  recaps: (rows) => [
    recapBy(
      'Change',
      rows,
      changeOf,
      columns.filter(({ type }) => type === 'money'),
    ),
  ],
});

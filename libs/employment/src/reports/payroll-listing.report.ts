import { type AccountCode, by, defaulted, exact, printedRate, types } from '@pecan/kernel';
import { Lookup } from '@pecan/records';
import { defineReport } from '@pecan/reporting';
import {
  campusColumns,
  contractAmountOf,
  contractOf,
  type Distribution,
  distributions,
  EarlierValues,
  employees,
  isSalaried,
  type Job,
  jobs,
  staffColumns,
  StaffSelection,
} from '@pecan/staff';
import {
  dayParameter,
  JOB_IDENTITY,
  jobColumns,
  jobParameters,
  jobTitleColumn,
  loadJobTitles,
  loadPaid,
  NEWEST,
} from './held-jobs';

/** The one with the highest percent, and of several the lowest. */
function mainAccount({ rows }: Distribution): AccountCode | undefined {
  return rows.toSorted((a, b) => exact(b.share).comparedTo(a.share) || a.account.localeCompare(b.account))[0]?.account;
}

export const payrollListing = defineReport({
  code: 'HRS6150',
  title: 'Employee Payroll Listing',
  description: "Each employee's tax standing, contracts, rates and main account",
  needs: 'read pay',
  rowName: 'line',
  parameters: {
    ...jobParameters,
    jobs: defaulted(
      'Jobs',
      types.namedChoice({ A: 'All jobs', P: 'Primary job' }),
      'A',
      'A all jobs, P only the primary job',
    ),
    effectiveDate: dayParameter,
  },
  async rows(snapshot, parameters) {
    const { employee, schoolYear, effectiveDate: day = NEWEST } = parameters;
    const earlier = await EarlierValues.load(snapshot, employee);
    const shares = await Lookup.load(snapshot, distributions, { employee, schoolYear });
    const paidOn = await loadPaid(snapshot, parameters);
    const titleOf = await loadJobTitles(snapshot);
    const held = (await snapshot.find(jobs, { employee, schoolYear }))
      .map((job) => earlier.jobOn(job, day))
      .filter((job) => job.beginDate <= day && (job.primary || parameters.jobs === 'A'))
      .sort(
        by(
          (job) => job.schoolYear,
          (job) => Number(!job.primary),
        ),
      );
    const jobsOf = Map.groupBy(held, (job) => job.employee);
    // Someone with no job is listed too: the listing is how a clerk finds them.
    const lines = (await snapshot.find(employees, { employee })).flatMap(({ employee }) =>
      (jobsOf.get(employee) ?? [undefined]).map((job?: Job) => ({ employee, job })),
    );
    return (await StaffSelection.load(snapshot, parameters)).arrange(lines).map(({ job, person, ...row }) => {
      const distribution = job && shares.get(...jobs.keyOf(job));
      return {
        ...row,
        job,
        jobTitle: job && titleOf(job),
        person: earlier.employeeOn(person, day),
        contract:
          job && isSalaried(job) ? { amount: contractAmountOf(job), ...contractOf(job, paidOn(job)) } : undefined,
        account: distribution && mainAccount(earlier.distributionOn(distribution, day)),
      };
    });
  },
  identity: JOB_IDENTITY,
  columns: [
    ...staffColumns,
    ...campusColumns,
    { name: 'Pay Status', short: 'Status', type: 'code', value: ({ person }) => person.payStatus },
    { name: 'Frequency', short: 'Freq', type: 'code', value: ({ person }) => String(person.frequency) },
    {
      name: 'Filing Status',
      short: 'Filing',
      type: 'code',
      value: ({ person }) => (person.taxExempt ? 'Exempt' : person.filingStatus),
    },
    { name: 'Exemptions', short: 'Exmpts', type: 'code', value: ({ person }) => String(person.exemptions) },
    { name: 'FICA Eligibility', short: 'FICA', type: 'code', value: ({ person }) => person.fica },
    { name: 'TRS Status', short: 'TRS', type: 'code', value: ({ person }) => String(person.trsStatus) },
    ...jobColumns,
    { name: 'Pay Type', short: 'Type', type: 'code', value: ({ job }) => job && String(job.payType) },
    { name: 'Primary', type: 'code', value: ({ job }) => job && (job.primary ? 'Y' : 'N') },
    { name: 'Begin Date', type: 'date', value: ({ job }) => job?.beginDate },
    { name: 'End Date', type: 'date', value: ({ job }) => job?.endDate },
    { name: 'Contract Amount', short: 'Contract', type: 'money', value: ({ contract }) => contract?.amount },
    { name: 'Contract Balance', short: 'Balance', type: 'money', value: ({ contract }) => contract?.balance },
    // A month's pay and a fortnight's do not add up.
    { name: 'Pay Rate', type: 'money', total: false, strong: true, value: ({ contract }) => contract?.payRate },
    { name: 'Remain Pymts', short: 'Pymts Left', type: 'count', value: ({ contract }) => contract?.remainingPayments },
    { name: 'Daily Rate', type: 'code', value: ({ contract }) => contract?.dailyRate },
    { name: 'Rate', short: 'Hr/Day Rate', type: 'code', value: ({ job }) => job?.rate && printedRate(job.rate) },
    { name: 'Account Code', type: 'account', value: ({ account }) => account },
    jobTitleColumn,
  ],
  stacks: [
    ['Emp Nbr', 'Pay Status'],
    ['Employee Name'],
    ['Pay Campus', 'Frequency'],
    ['Filing Status', 'Exemptions'],
    ['FICA Eligibility', 'TRS Status'],
    ['Job Title', 'Account Code'],
    ['School Year'],
    ['Pay Type', 'Primary'],
    ['Begin Date', 'End Date'],
    ['Contract Amount', 'Contract Balance'],
    ['Remain Pymts', 'Daily Rate'],
    ['Pay Rate', 'Rate'],
  ],
});

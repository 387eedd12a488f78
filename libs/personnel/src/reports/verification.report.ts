import { campuses } from '@pecan/district';
import { defaulted, indexBy, types } from '@pecan/kernel';
import { defineReport } from '@pecan/reporting';
import { campusColumns, contractOf, isSalaried, type Job, staffColumns } from '@pecan/staff';
import { loadOutlook } from '../outlook';
import { contactColumns, employmentColumns, experienceColumns, ofPerson, rateColumn, trsColumns } from './columns';
import { loadRestrictedFiles, personnelParameters } from './restriction';

export const employeeVerification = defineReport({
  code: 'HRS1100',
  title: 'Employee Verification Report',
  description: "Each employee's address, dates, experience and jobs, to check before a school year's first payroll",
  needs: 'read staff',
  rowName: 'record',
  parameters: {
    ...personnelParameters,
    primaryOnly: defaulted('Primary Only', types.yesNo, false, 'leaves out second jobs'),
  },
  async rows(snapshot, parameters) {
    const names = indexBy(await snapshot.find(campuses), (row) => row.campus);
    const named = (campus: string): string => `${campus} ${names.get(campus)?.name ?? ''}`;
    const files = await loadRestrictedFiles(snapshot, parameters);
    const outlook = await loadOutlook(snapshot, files, parameters.employee);
    return files.flatMap((file) => {
      const [primary, ...others] = file.jobs;
      const at = { pay: named(file.person.payCampus), primary: named(file.person.primaryCampus) };
      return [primary, ...(parameters.primaryOnly ? [] : others)].map((job) => ({
        ...file,
        job,
        at,
        payoffDate: job && outlook.payoffOf(job, file.person),
        newPage: file.newPage && job === primary,
      }));
    });
  },
  identity: ['Emp Nbr', 'Job Code'],
  columns: [
    ...staffColumns,
    ofPerson('sex', 'code'),
    ofPerson('birthDate', 'date'),
    ...contactColumns,
    ...employmentColumns,
    ...experienceColumns,
    ...campusColumns,
    { name: 'Pay Campus Name', short: 'Pay Campus', type: 'text', value: ({ at }) => at.pay },
    { name: 'Primary Campus Name', short: 'Primary Campus', type: 'text', value: ({ at }) => at.primary },
    ...trsColumns,
    { name: 'Job Code', type: 'code', value: ({ job }) => job?.job },
    { name: 'Job', type: 'text', value: ({ job }) => job?.description },
    { name: 'Primary', type: 'code', value: ({ job }) => job && (job.primary ? 'Y' : 'N') },
    { name: 'Payoff Date', type: 'date', value: ({ payoffDate }) => payoffDate },
    { name: 'State Step', short: 'St Step', type: 'count', value: ({ job }) => job?.stateStep },
    {
      name: 'Grade/Step/Sched',
      short: 'Grd/Stp/Sch',
      type: 'code',
      value: ({ job }) => [job?.grade, job?.step, job?.schedule].join('/').replace(/\/+$/, '') || undefined,
    },
    { name: 'Pay Type', type: 'code', value: ({ job }) => job && String(job.payType) },
    {
      name: 'Pay Rate',
      type: 'money',
      total: false,
      strong: true,
      value: ({ job }) => (job && isSalaried(job) ? contractOf(job).payRate : undefined),
    },
    rateColumn(({ job }: { job?: Job }) => job),
  ],
  stacks: [
    ['Emp Nbr', 'Sex', 'Birth Date'],
    ['Employee Name', 'Address', 'City State ZIP', 'Telephone'],
    ['Employment Date', 'Latest Re-Employ Date', 'Termination Date', 'Pay Status'],
    ['Employee Status', 'Pay Campus Name', 'Primary Campus Name', 'Termination Reason'],
    ['Prof Yrs Total', 'Prof Yrs In District', 'Non-Prof Yrs Total', 'Non-Prof Yrs In District'],
    ['TRS Status', 'TRS Begin Date', 'End 90 Day Period'],
    ['Job Code', 'Job', 'Grade/Step/Sched', 'Payoff Date'],
    ['Pay Rate', 'Hourly/Daily Rate', 'Pay Type', 'State Step'],
  ],
});

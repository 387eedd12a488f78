import { by, type Cents, sumOf } from '@pecan/kernel';
import { defineReport } from '@pecan/reporting';
import { campusColumns, isSalaried, staffColumns } from '@pecan/staff';
import { percentDayOf } from '../days-employed/table';
import type { PersonnelFile } from '../personnel-file';
import {
  contactColumns,
  employmentColumns,
  experienceColumns,
  ofEmployment,
  primaryJobColumns,
  rateColumn,
} from './columns';
import { loadRestrictedFiles, personnelParameters } from './restriction';

/** Those paid by the hour or the day have none, which is not a salary of zero. */
function salaryOf(files: readonly PersonnelFile[]): Cents | undefined {
  const salaried = files.flatMap(({ jobs }) => jobs.filter(isSalaried));
  return salaried.length > 0 ? sumOf(salaried, (job) => job.annualSalary ?? 0) : undefined;
}

export const roster = defineReport({
  code: 'HRS1000',
  title: 'Roster of Personnel',
  description: 'Each employee with their campus, primary job, dates of employment and salary',
  needs: 'read staff',
  rowName: 'employee',
  parameters: personnelParameters,
  rows: loadRestrictedFiles,
  identity: ['Emp Nbr'],
  columns: [
    ...staffColumns,
    ...campusColumns,
    ...contactColumns,
    ...primaryJobColumns,
    ...employmentColumns,
    ofEmployment('degree', 'text', 'Degree'),
    ...experienceColumns,
    { name: 'Percent Day Employed', short: '% Day', type: 'count', value: ({ person }) => percentDayOf(person) },
    { name: 'Annual Salary', type: 'money', strong: true, value: (file) => salaryOf([file]) },
    rateColumn(({ jobs }: PersonnelFile) => jobs.find((job) => !isSalaried(job))),
  ],
  stacks: [
    ['Emp Nbr'],
    ['Employee Name', 'Telephone'],
    ['Address', 'City State ZIP'],
    ['Pay Campus', 'Primary Campus'],
    ['Job', 'Employee Status'],
    ['Pay Status', 'Highest Degree'],
    ['Employment Date', 'Termination Date'],
    ['Prof Yrs Total', 'Non-Prof Yrs Total'],
    ['Percent Day Employed'],
    ['Annual Salary', 'Hourly/Daily Rate'],
  ],
  recaps: (rows) => [
    {
      title: 'By primary job',
      columns: [
        { name: 'Job', type: 'text' },
        { name: 'Employees', type: 'count', total: true },
        { name: 'Annual Salary', type: 'money' },
      ],
      rows: [...Map.groupBy(rows, ({ jobs: [job] }) => (job ? `${job.job} ${job.description ?? ''}` : 'No job'))]
        .sort(by(([name]) => name))
        .map(([name, own]) => [name, own.length, salaryOf(own)]),
    },
  ],
});

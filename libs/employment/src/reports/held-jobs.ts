import { jobCodes } from '@pecan/district';
import { by, type IsoDate, indexBy, optional, printedSchoolYear, types } from '@pecan/kernel';
import { contractsToDate, type Totals } from '@pecan/postings';
import { keyText, type Snapshot } from '@pecan/read-store';
import type { Column } from '@pecan/reporting';
import { type Job, jobs, staffParameters, type StaffParameters, type StaffRow, StaffSelection } from '@pecan/staff';

export const jobParameters = { ...staffParameters, schoolYear: optional('School Year', types.year) };
export const dayParameter = optional(
  'Effective Date',
  types.date,
  'the values in force on that day; blank is the newest',
);

/** Later than every change. */
export const NEWEST: IsoDate = '9999-12-31';

type Parameters = StaffParameters & { readonly schoolYear?: number };

/** The jobs of the selected staff, in the report's order, and each person's primary job first. */
export async function heldJobs(
  snapshot: Snapshot,
  parameters: Parameters,
): Promise<(StaffRow & { employee: string; job: Job; jobTitle: string })[]> {
  const { employee, schoolYear } = parameters;
  const titleOf = await loadJobTitles(snapshot);
  const held = (await snapshot.find(jobs, { employee, schoolYear })).sort(
    by(
      (job) => job.schoolYear,
      (job) => Number(!job.primary),
    ),
  );
  return (await StaffSelection.load(snapshot, parameters)).arrange(
    held.map((job) => ({ employee: job.employee, job, jobTitle: titleOf(job) })),
  );
}

export async function loadPaid(
  snapshot: Snapshot,
  { employee, schoolYear }: Parameters,
): Promise<(job: Job) => Totals | undefined> {
  const paid = indexBy(await snapshot.find(contractsToDate, { employee, year: schoolYear }), (row) =>
    keyText(contractsToDate.keyOf(row)),
  );
  return (job) => paid.get(keyText(jobs.keyOf(job)))?.totals;
}

export const jobColumns: readonly Column<{ readonly job?: Job }>[] = [
  { name: 'School Year', short: 'Year', type: 'code', value: ({ job }) => job && printedSchoolYear(job.schoolYear) },
  { name: 'Job Code', short: 'Job', type: 'code', value: ({ job }) => job?.job },
];

/** Answers with a job's code and its description, such as `0870 Teacher`. */
export async function loadJobTitles(snapshot: Snapshot): Promise<(job: Job) => string> {
  const codes = indexBy(await snapshot.find(jobCodes), (row) => row.code);
  return ({ job }) => `${job} ${codes.get(job)?.description ?? ''}`;
}

export const jobTitleColumn: Column<{ readonly jobTitle?: string }> = {
  name: 'Job Title',
  short: 'Job',
  type: 'text',
  value: (row) => row.jobTitle,
};

export const JOB_IDENTITY = ['Emp Nbr', 'School Year', 'Job Code'];

import { contractsToDate } from '@pecan/postings';
import { distributions, type Employee, employees, jobs } from '@pecan/staff';
import type { JobFile, Setting } from '../calculation/inputs';
import type { OfEmployee, StaffLoader } from './staff-loader';

export function loadEmployees({ snapshots, named }: StaffLoader, { payDate }: Setting): Promise<Employee[]> {
  return snapshots.records.find(employees, { frequency: payDate.frequency, employee: named });
}

export async function loadJobFiles(
  loader: StaffLoader,
  { periods: { schoolYear } }: Setting,
): Promise<OfEmployee<JobFile>> {
  // A contract may be paid from the July before its school year to the summer after.
  const years = [schoolYear - 1, schoolYear, schoolYear + 1];
  const jobsOf = await loader.load(jobs, { schoolYear: years });
  const distributionsOf = await loader.load(distributions, { schoolYear: years });
  const contractsOf = await loader.load(contractsToDate, { year: years });
  return (employee) =>
    jobsOf(employee).map((job) => ({
      job,
      distribution: distributionsOf(employee).find((row) => row.job === job.job && row.schoolYear === job.schoolYear),
      toDate: contractsOf(employee).find((row) => row.job === job.job && row.year === job.schoolYear),
    }));
}

import { contractsToDate } from '@pecan/postings';
import { distributions, EarlierValues, type Employee, employees, jobs } from '@pecan/staff';
import type { JobFile, Setting } from '../calculation/inputs';
import type { OfEmployee, StaffLoader } from './staff-loader';

/** A payroll reads each record as it is on the last day of its period, so a change may be entered early. */
export async function loadEmployees({ snapshots, named }: StaffLoader, { payDate }: Setting): Promise<Employee[]> {
  const staff = await snapshots.records.find(employees, { frequency: payDate.frequency, employee: named });
  const earlier = await EarlierValues.load(snapshots.records, named, payDate.endDate);
  return staff.map((person) => earlier.employeeOn(person, payDate.endDate));
}

export async function loadJobFiles(
  loader: StaffLoader,
  { periods: { schoolYear }, payDate: { beginDate, endDate } }: Setting,
): Promise<OfEmployee<JobFile>> {
  // A contract may be paid from the July before its school year to the summer after.
  const years = [schoolYear - 1, schoolYear, schoolYear + 1];
  const jobsOf = await loader.load(jobs, { schoolYear: years });
  const distributionsOf = await loader.load(distributions, { schoolYear: years });
  const contractsOf = await loader.load(contractsToDate, { year: years });
  const earlier = await EarlierValues.load(loader.snapshots.records, loader.named, beginDate);
  return (employee) =>
    jobsOf(employee).map((job) => {
      const distribution = distributionsOf(employee).find(
        (row) => row.job === job.job && row.schoolYear === job.schoolYear,
      );
      return {
        job: earlier.jobOn(job, endDate),
        earlier: earlier.versionsBefore(job, endDate),
        distribution: distribution && earlier.distributionOn(distribution, endDate),
        toDate: contractsOf(employee).find((row) => row.job === job.job && row.year === job.schoolYear),
      };
    });
}

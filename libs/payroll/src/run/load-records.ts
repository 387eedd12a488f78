import { plusDays } from '@pecan/kernel';
import { contractsToDate } from '@pecan/postings';
import { distributions, EarlierValues, type Employee, employees, jobs } from '@pecan/staff';
import type { JobFile, Setting } from '../calculation/inputs';
import { loadPaidAfter, underEarlierTerms } from './earlier-terms';
import type { OfEmployee, StaffLoader } from './staff-loader';

/** A payroll reads each record as it is on the last day of its period, so a change may be entered early. */
export async function loadEmployees({ snapshots, named }: StaffLoader, { payDate }: Setting): Promise<Employee[]> {
  const staff = await snapshots.records.find(employees, { frequency: payDate.frequency, employee: named });
  const earlier = await EarlierValues.load(snapshots.records, named, payDate.endDate);
  return staff.map((person) => earlier.employeeOn(person, payDate.endDate));
}

export async function loadJobFiles(
  loader: StaffLoader,
  staff: readonly string[],
  setting: Setting,
): Promise<OfEmployee<JobFile>> {
  const { schoolYear } = setting.periods;
  const { beginDate, endDate } = setting.payDate;
  // A contract may be paid from the July before its school year to the summer after.
  const years = [schoolYear - 1, schoolYear, schoolYear + 1];
  const jobsOf = await loader.load(jobs, { schoolYear: years });
  const distributionsOf = await loader.load(distributions, { schoolYear: years });
  const contractOf = await loader.totalsOf(contractsToDate, staff.flatMap(jobsOf), (job) => [
    job.schoolYear,
    job.employee,
    job.job,
  ]);
  // Hours and absences are often reported late, and go by the rate of their own day.
  const earlier = await EarlierValues.load(loader.snapshots.records, loader.named, plusDays(beginDate, -366));
  const paidAfter = await loadPaidAfter(loader, earlier.withJobChangesAfter(endDate), setting);
  return (employee) =>
    jobsOf(employee).map((newest) => {
      const distribution = distributionsOf(employee).find(
        (row) => row.job === newest.job && row.schoolYear === newest.schoolYear,
      );
      const job = earlier.jobOn(newest, endDate);
      const toDate = contractOf(newest);
      const through = earlier.lastDayOfTerms(newest, endDate);
      return {
        job,
        earlier: earlier.versionsBefore(newest, endDate),
        distribution: distribution && earlier.distributionOn(distribution, endDate),
        toDate: through ? underEarlierTerms({ then: job, newest }, toDate, paidAfter(job, through), setting) : toDate,
      };
    });
}

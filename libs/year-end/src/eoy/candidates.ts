import { type District, type Frequency, payDates } from '@pecan/district';
import { indexBy, type IsoDate, yearOf } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import { EarlierValues, type Employee, employees, isPaidFrom, isSalaried, type Job, jobs } from '@pecan/staff';

/** The last day of the fiscal year before a school year's. */
export function yearEndBefore(schoolYear: number, { fiscalYearBegins }: District): IsoDate {
  return `${schoolYear - 1}-${fiscalYearBegins?.slice(5, 7) === '07' ? '06-30' : '08-31'}`;
}

/** A job of the new school year that has begun by the year end. */
export interface Candidate {
  readonly person: Employee;
  readonly job: Job;
  /** A TRS Year job, whose days a payroll before the year end has paid or accrued. */
  readonly isNonStandard: boolean;
}

/** As they are on that day. Someone with a termination date is left out. */
export async function loadCandidates(
  snapshot: Snapshot,
  frequency: Frequency,
  date: IsoDate,
  employee?: readonly string[],
): Promise<Candidate[]> {
  const schoolYear = yearOf(date) + 1;
  const staff = indexBy(await snapshot.find(employees, { frequency, employee }), (person) => person.employee);
  const earlier = await EarlierValues.load(snapshot, employee, date);
  const paid = await snapshot.find(payDates, {
    frequency,
    run: 'Regular',
    payDate: { from: `${schoolYear - 1}-06-01`, through: date },
  });
  return (await snapshot.find(jobs, { schoolYear, employee })).flatMap((newest) => {
    const person = staff.get(newest.employee);
    const job = earlier.jobOn(newest, date);
    if (!person || person.terminationDate || job.beginDate > date) return [];
    const isNonStandard = (isSalaried(job) || job.trsYear === true) && paid.some((payDate) => isPaidFrom(job, payDate));
    return { person: earlier.employeeOn(person, date), job, isNonStandard };
  });
}

import { type PayDate } from '@pecan/district';
import { type IsoDate, printedSchoolYear, Refusal } from '@pecan/kernel';
import { type ContractToDate, contractsToDate, total, type Totals } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import { Lookup } from '@pecan/records';
import {
  type Distribution,
  distributions,
  EarlierValues,
  type Employee,
  employees,
  type Job,
  jobs,
  paymentDue,
  type WorkdayCalendar,
  workdayCalendars,
} from '@pecan/staff';
import { loadPaySchedule, payDatesOf, type PaySchedule } from '@pecan/payroll';

/** An employee's jobs, what they have been paid, and the payrolls to come. */
export class Service {
  private constructor(
    readonly person: Employee,
    /** As on file, oldest school year first. */
    readonly jobs: readonly Job[],
    readonly earlier: EarlierValues,
    readonly schedule: PaySchedule,
    private readonly shares: Lookup<Distribution>,
    private readonly calendars: Lookup<WorkdayCalendar>,
    private readonly contracts: readonly ContractToDate[],
  ) {}

  static async load(snapshot: Snapshot, employee: string): Promise<Service> {
    const person = await snapshot.get(employees, employee);
    if (!person)
      throw new Refusal('UNKNOWN_EMPLOYEE', `There is no employee ${employee}. Check the number, or use staff hire.`);
    return new Service(
      person,
      await snapshot.find(jobs, { employee }),
      await EarlierValues.load(snapshot, [employee]),
      await loadPaySchedule(snapshot, person.frequency),
      await Lookup.load(snapshot, distributions, { employee }),
      await Lookup.load(snapshot, workdayCalendars),
      await snapshot.find(contractsToDate, { employee }),
    );
  }

  /** With no code the primary job, and with no year the newest that has begun by that day. */
  jobNamed(code: string | undefined, schoolYear: number | undefined, day: IsoDate): Job {
    const held = this.jobs.filter(
      (job) =>
        (code ? job.job === code : this.earlier.jobOn(job, day).primary) &&
        job.schoolYear === (schoolYear ?? job.schoolYear),
    );
    const found = held.findLast(({ beginDate }) => beginDate <= day) ?? held[0];
    if (found) return found;
    const what = `${code ? `job ${code}` : 'primary job'}${schoolYear ? ` in ${printedSchoolYear(schoolYear)}` : ''}`;
    throw new Refusal(
      'NO_JOB',
      `Employee ${this.person.employee} has no ${what}. Check the Job Code, or add it to jobs.csv.`,
    );
  }

  distributionOf({ schoolYear, employee, job }: Job): Distribution | undefined {
    return this.shares.get(schoolYear, employee, job);
  }

  calendarOf({ schoolYear, calendar }: Job): WorkdayCalendar | undefined {
    return calendar === undefined ? undefined : this.calendars.get(schoolYear, calendar);
  }

  paidOn({ schoolYear, job }: Job): Totals | undefined {
    return this.contracts.find((row) => row.year === schoolYear && row.job === job)?.totals;
  }

  payDatesOf(job: Job): readonly PayDate[] {
    return payDatesOf(this.schedule, job);
  }

  /** What a contract will have been paid once the payrolls that come first are posted, if `terms` hold for them. */
  paidAfter(job: Job, comesFirst: (date: PayDate) => boolean, terms: Partial<Job> = {}): Totals {
    const paid = this.paidOn(job);
    const totals = { standardGross: total(paid, 'standardGross'), payments: total(paid, 'payments') };
    for (const date of this.payDatesOf(job).filter(comesFirst)) {
      if (this.earlier.employeeOn(this.person, date.endDate).payStatus !== 'Active') continue;
      const payment = paymentDue({ ...this.earlier.jobOn(job, date.endDate), ...terms }, totals, date);
      totals.standardGross += payment?.standardGross ?? 0;
      totals.payments += payment?.payments ?? 0;
    }
    return totals;
  }
}

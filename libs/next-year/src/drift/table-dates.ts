import type { Frequency } from '@pecan/district';
import type { IsoDate } from '@pecan/kernel';
import { boundBy, loadTimelines, loadYearTables, payDateNear, plannedOf, withPlan, type YearTables } from '@pecan/plan';
import { keyText, type Snapshot } from '@pecan/read-store';
import { type Employee, type Job, jobs, trsYearKept, workdaysOf } from '@pecan/staff';

/** The pay dates and calendars, with the plan laid over, as one commit left them. */
class Dates {
  private readonly workdays = new Map<string, readonly IsoDate[]>();

  constructor(readonly tables: YearTables) {}

  isPayDate(day: IsoDate, frequency: Frequency): boolean {
    return this.tables.dates.some((date) => date.frequency === frequency && date.payDate === day);
  }

  workdaysOf({ schoolYear, calendar }: Job): readonly IsoDate[] {
    return this.workdays.getOrInsertComputed(keyText([schoolYear, calendar ?? '']), () => {
      const own = this.tables.calendars.find((one) => one.schoolYear === schoolYear && one.code === calendar);
      return own ? workdaysOf(own) : [];
    });
  }
}

/** A planned date that stood on a pay date, or at an end of a calendar, goes with it when that is corrected. */
export class CorrectedDates {
  private readonly byCommit = new Map<number, Promise<Dates>>();

  constructor(private readonly snapshot: Snapshot) {}

  /** By the text of each job's key, the dates that have changed. */
  async ofJobs(schoolYear: number, staff: readonly Employee[]): Promise<Map<string, Partial<Job>>> {
    const frequencies = new Map(staff.map(({ employee, frequency }) => [employee, frequency]));
    const changes = new Map<string, Partial<Job>>();
    for (const [key, life] of await loadTimelines(this.snapshot, plannedOf(jobs), { schoolYear })) {
      const job = life.now;
      const frequency = job && frequencies.get(job.employee);
      if (!job || !frequency) continue;
      const dates = {
        beginDate: await this.workday(job.beginDate, 'first', job, life.setIn(['beginDate'])),
        endDate: job.endDate && (await this.workday(job.endDate, 'last', job, life.setIn(['endDate']))),
        payoffDate: job.payoffDate && (await this.payDay(job.payoffDate, frequency, life.setIn(['payoffDate']))),
      };
      changes.set(key, { ...dates, trsYear: trsYearKept(job, { ...job, ...dates }) });
    }
    return changes;
  }

  private async workday(day: IsoDate, end: 'first' | 'last', job: Job, setIn: number): Promise<IsoDate> {
    const [then, now] = [await this.at(setIn), await this.at(this.snapshot.commit)];
    return boundBy(day, end, then.workdaysOf(job), now.workdaysOf(job), day);
  }

  private async payDay(day: IsoDate, frequency: Frequency, setIn: number): Promise<IsoDate> {
    const [then, now] = [await this.at(setIn), await this.at(this.snapshot.commit)];
    if (now.isPayDate(day, frequency) || !then.isPayDate(day, frequency)) return day;
    return payDateNear(day, frequency, now.tables.dates) ?? day;
  }

  private at(commit: number): Promise<Dates> {
    return this.byCommit.getOrInsertComputed(
      commit,
      async () => new Dates(await loadYearTables(withPlan(this.snapshot.asOf(commit)))),
    );
  }
}

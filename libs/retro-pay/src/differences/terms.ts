import { distinct, type IsoDate } from '@pecan/kernel';
import { keyText, type Snapshot } from '@pecan/read-store';
import type { Table } from '@pecan/records';
import { EarlierValues, extraDuties, type ExtraDuty, isSalaried, type Job, jobs } from '@pecan/staff';

type RateTerms = Pick<Job, 'annualSalary' | 'daysEmployed' | 'rate' | 'dockRate' | 'hoursPerDay' | 'rateBegins'>;

/** All that the worth of a day or an hour comes from. */
function ratesOf({ annualSalary, daysEmployed, rate, dockRate, hoursPerDay, rateBegins }: Job): RateTerms {
  return { annualSalary, daysEmployed, rate, dockRate, hoursPerDay, rateBegins };
}

/** The jobs and recurring extra duty on file at one commit. */
export class Terms {
  private readonly held: ReadonlyMap<string, readonly Job[]>;
  private readonly dutiesByKey: ReadonlyMap<string, ExtraDuty>;

  private constructor(
    readonly jobs: readonly Job[],
    readonly duties: readonly ExtraDuty[],
    readonly earlier: EarlierValues,
  ) {
    this.held = Map.groupBy(jobs, (job) => job.employee);
    this.dutiesByKey = new Map(duties.map((duty) => [keyText(extraDuties.keyOf(duty)), duty]));
  }

  static async load(snapshot: Snapshot, years: readonly number[], employee?: readonly string[]): Promise<Terms> {
    const where = { schoolYear: years, employee };
    return new Terms(
      await snapshot.find(jobs, where),
      await snapshot.find(extraDuties, where),
      await EarlierValues.load(snapshot, employee),
    );
  }

  /** With these in place of the records that have their keys. */
  with(newJobs: readonly Job[], newDuties: readonly ExtraDuty[]): Terms {
    const replaced = <R extends object>(table: Table<R>, records: readonly R[]): R[] => [
      ...new Map(records.map((record) => [keyText(table.keyOf(record)), record])).values(),
    ];
    return new Terms(
      replaced(jobs, [...this.jobs, ...newJobs]),
      replaced(extraDuties, [...this.duties, ...newDuties]),
      this.earlier,
    );
  }

  jobsOf(employee: string): readonly Job[] {
    return this.held.get(employee) ?? [];
  }

  job(schoolYear: number, employee: string, code: string): Job | undefined {
    return this.jobsOf(employee).find((job) => job.schoolYear === schoolYear && job.job === code);
  }

  duty(schoolYear: number, employee: string, code: string): ExtraDuty | undefined {
    return this.dutiesByKey.get(keyText([schoolYear, employee, code]));
  }

  /** The same job here, unless it is gone or has become another kind of job, whose rates say nothing of the old. */
  counterpartOf(other: Job): Job | undefined {
    const own = this.job(other.schoolYear, other.employee, other.job);
    return own && (own.payType === other.payType || (isSalaried(own) && isSalaried(other))) ? own : undefined;
  }

  /** Whether a job of `then` has other rates here, on any day up to that one. */
  differsFrom(then: Terms, old: Job, lastDay: IsoDate): boolean {
    const own = this.counterpartOf(old);
    if (!own) return false;
    const ends = [...then.earlier.ofJob(old), ...this.earlier.ofJob(own)].map(({ through }) => through);
    return distinct([lastDay, ...ends.filter((day) => day < lastDay)]).some(
      (day) =>
        JSON.stringify(ratesOf(then.earlier.jobOn(old, day))) !== JSON.stringify(ratesOf(this.earlier.jobOn(own, day))),
    );
  }

  /** A job as a payroll read it, with the rates that are here for the days up to that one. */
  laidOver<From extends { readonly job: Job }>(from: From, lastDay: IsoDate): From {
    const own = this.counterpartOf(from.job);
    if (!own) return from;
    const rated = (job: Job): Job => ({ ...from.job, ...ratesOf(job) });
    const earlier = this.earlier
      .versionsBefore(own, lastDay)
      ?.map(({ through, job }) => ({ through, job: rated(job) }));
    return { ...from, job: rated(this.earlier.jobOn(own, lastDay)), earlier };
  }
}

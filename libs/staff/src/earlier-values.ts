import { by, distinct, type IsoDate, readField } from '@pecan/kernel';
import { keyText, type Snapshot } from '@pecan/read-store';
import type { RecordOf, Table } from '@pecan/records';
import {
  datedColumns,
  earlierDistributions,
  earlierEmployeeValues,
  earlierJobValues,
  type EarlierValue,
} from './earlier-tables';
import { type Employee, employees } from './employees';
import { type Distribution, type Job, jobs } from './jobs';

type EarlierDistribution = RecordOf<typeof earlierDistributions>;
type OfJob = Pick<Job, 'schoolYear' | 'employee' | 'job'>;

const NONE: readonly never[] = [];
const jobKey = ({ schoolYear, employee, job }: OfJob): string => keyText([schoolYear, employee, job]);
const oldestFirst = <T extends { readonly through: IsoDate }>(rows: readonly T[]): T[] =>
  rows.toSorted(by((row) => row.through));

/** The record on file is the newest. On an earlier day, a column held the value that was the next to end. */
export function recordOn<R extends object>(
  table: Table<R>,
  record: R,
  earlier: readonly EarlierValue[],
  day: IsoDate,
): R {
  if (earlier.length === 0) return record;
  const notEnded = oldestFirst(earlier).filter(({ through }) => through >= day);
  const values = datedColumns(table).flatMap(([name, field]): [string, unknown][] => {
    const held = notEnded.find(({ column }) => column === field.label);
    const reading = held && readField(field, held.value);
    return reading && 'value' in reading ? [[name, reading.value]] : [];
  });
  return { ...record, ...Object.fromEntries(values) };
}

/** What employees, jobs and distributions were before their dated changes. */
export class EarlierValues {
  private constructor(
    private readonly byEmployee: ReadonlyMap<string, readonly EarlierValue[]>,
    private readonly byJob: ReadonlyMap<string, readonly (EarlierValue & OfJob)[]>,
    private readonly byDistribution: ReadonlyMap<string, readonly EarlierDistribution[]>,
  ) {}

  /** With `from`, it can answer only for that day and later ones. */
  static async load(snapshot: Snapshot, employee?: readonly string[], from?: IsoDate): Promise<EarlierValues> {
    const where = { employee, through: from === undefined ? undefined : { from } };
    return new EarlierValues(
      Map.groupBy(await snapshot.find(earlierEmployeeValues, where), (row) => row.employee),
      Map.groupBy(await snapshot.find(earlierJobValues, where), jobKey),
      Map.groupBy(oldestFirst(await snapshot.find(earlierDistributions, where)), jobKey),
    );
  }

  ofEmployee({ employee }: Employee): readonly EarlierValue[] {
    return this.byEmployee.get(employee) ?? NONE;
  }

  ofJob(job: OfJob): readonly EarlierValue[] {
    return this.byJob.size === 0 ? NONE : (this.byJob.get(jobKey(job)) ?? NONE);
  }

  ofDistribution(job: OfJob): readonly EarlierDistribution[] {
    return this.byDistribution.size === 0 ? NONE : (this.byDistribution.get(jobKey(job)) ?? NONE);
  }

  employeeOn(employee: Employee, day: IsoDate): Employee {
    return recordOn(employees, employee, this.ofEmployee(employee), day);
  }

  jobOn(job: Job, day: IsoDate): Job {
    return recordOn(jobs, job, this.ofJob(job), day);
  }

  distributionOn(distribution: Distribution, day: IsoDate): Distribution {
    const held = this.ofDistribution(distribution).find(({ through }) => through >= day);
    return held ? { ...distribution, rows: held.rows } : distribution;
  }

  /** The last day before the job's next change, if one is on file. */
  lastDayOfTerms(job: OfJob, day: IsoDate): IsoDate | undefined {
    return oldestFirst(this.ofJob(job)).find(({ through }) => through >= day)?.through;
  }

  withJobChangesAfter(day: IsoDate): string[] {
    return distinct([...this.byJob.values()].flat().flatMap((row) => (row.through >= day ? row.employee : [])));
  }

  /** The job as it was before each change that had taken effect by that day, oldest first. */
  versionsBefore(job: Job, day: IsoDate): { through: IsoDate; job: Job }[] | undefined {
    const ended = this.ofJob(job).filter(({ through }) => through < day);
    if (ended.length === 0) return undefined;
    return distinct(oldestFirst(ended).map(({ through }) => through)).map((through) => ({
      through,
      job: this.jobOn(job, through),
    }));
  }
}

import { type District, fullDayOf, type JobCode, jobCodes, loadDistrict } from '@pecan/district';
import { shippedRecords } from '@pecan/importing';
import {
  by,
  type Cents,
  type DecimalText,
  dollars,
  type Exact,
  exact,
  indexBy,
  roundDollars,
  shippedFile,
} from '@pecan/kernel';
import { keyText, type Snapshot } from '@pecan/read-store';
import { Lookup, type RecordOf } from '@pecan/records';
import { type Employee, conceptOf, isSalaried, type Job } from '@pecan/staff';
import { annualSalaries, hourlyAndDailyRates, midpoints, NO_SCHEDULE, stateMinimums } from './tables';

type AnnualSalary = RecordOf<typeof annualSalaries>;
type Holder = Pick<Employee, 'percentDay'>;

/** A job's pay in the job's own measure: a salary for pay types 1 and 2, and otherwise a rate. */
export interface Pay {
  readonly annualSalary?: Cents;
  readonly rate?: DecimalText;
}

export interface TablePay extends Pay {
  /** Of a midpoint table. */
  readonly range?: readonly [least: Pay, most: Pay];
}

const STATE_DAYS = 187;

export { conceptOf };

const shareOf = (job: Job, { percentDay }: Holder): Exact =>
  exact(job.percentAssigned ?? percentDay ?? 100).dividedBy(100);
const placeOf = ({
  schoolYear,
  grade = '',
  step = -1,
  schedule = NO_SCHEDULE,
}: Pick<Job, 'schoolYear'> & Partial<Job>): [number, string, number, string] => [schoolYear, grade, step, schedule];

/** By school year. One that was imported comes before the one that ships. */
export async function stateMinimumsOf(snapshot: Snapshot): Promise<Map<number, RecordOf<typeof stateMinimums>>> {
  const shipped = shippedRecords(stateMinimums, shippedFile('libs', 'employment', 'data', 'state-minimums.csv'));
  return indexBy([...shipped, ...(await snapshot.find(stateMinimums))], (schedule) => schedule.schoolYear);
}

/** What the district's tables and the state's say that a job pays. */
export class SalaryTables {
  private constructor(
    private readonly district: District,
    private readonly codes: Lookup<JobCode>,
    private readonly annual: ReadonlyMap<string, readonly AnnualSalary[]>,
    private readonly rates: Lookup<RecordOf<typeof hourlyAndDailyRates>>,
    private readonly ranges: Lookup<RecordOf<typeof midpoints>>,
    private readonly state: ReadonlyMap<number, RecordOf<typeof stateMinimums>>,
  ) {}

  static async load(snapshot: Snapshot): Promise<SalaryTables> {
    return new SalaryTables(
      await loadDistrict(snapshot),
      await Lookup.load(snapshot, jobCodes),
      Map.groupBy(await snapshot.find(annualSalaries), (row) => keyText(placeOf(row))),
      await Lookup.load(snapshot, hourlyAndDailyRates),
      await Lookup.load(snapshot, midpoints),
      await stateMinimumsOf(snapshot),
    );
  }

  /** Nothing if its table has no row for it. */
  payOf(job: Job, holder: Holder): TablePay | undefined {
    const concept = conceptOf(job);
    if (concept === 'Annual') {
      const distance = ({ days }: AnnualSalary): number => Math.abs(days - Number(job.daysEmployed));
      const [row] = this.annual.get(keyText(placeOf(job)))?.toSorted(by(distance)) ?? [];
      return row && this.measured(dollars(row.salary).dividedBy(row.days), 'Day', job, holder);
    }
    if (concept === 'Hourly/Daily') {
      const row = this.rates.get(...placeOf(job));
      return row && this.measured(exact(row.rate), row.per, job, holder);
    }
    const row = this.ranges.get(job.schoolYear, job.grade ?? '');
    if (!row || (row.per === 'Year' && !isSalaried(job))) return undefined;
    const pay = (amount: Exact): Pay => this.measured(amount, row.per, job, holder);
    return {
      ...pay(
        exact(row.midpoint)
          .times(job.percentOfMidpoint ?? 100)
          .dividedBy(100),
      ),
      range: [pay(exact(row.minimum)), pay(exact(row.maximum))],
    };
  }

  /** For a job that has its pay already. Anywhere in a range is right, unless the job names its place in it. */
  dueTo(job: Job, holder: Holder): TablePay | undefined {
    const pay = this.payOf(job, holder);
    if (!pay?.range || job.percentOfMidpoint !== undefined) return pay;
    const amountOf = ({ annualSalary, rate }: Pay): Exact => exact((isSalaried(job) ? annualSalary : rate) ?? 0);
    const [own, range] = [amountOf(job), pay.range];
    const [least, most] = range;
    if (own.isZero()) return pay;
    if (own.lessThan(amountOf(least))) return { ...least, range };
    if (own.greaterThan(amountOf(most))) return { ...most, range };
    return isSalaried(job) ? { annualSalary: job.annualSalary, range } : { rate: job.rate, range };
  }

  /** For a whole year of the job. Nothing without a State Step, or a schedule for its year. */
  stateMinimumOf(job: Job, holder: Holder): Cents | undefined {
    const rows = this.state.get(job.schoolYear)?.rows ?? [];
    const row = rows.find(({ step }) => step === Math.min(job.stateStep ?? -1, rows.length - 1));
    if (!row || !isSalaried(job)) return undefined;
    // A District of Innovation with a shorter year still owes the minimum for 187 days.
    const days = exact(job.stateMinimumDays ?? job.daysEmployed ?? 0).clamp(STATE_DAYS, Infinity);
    return roundDollars(dollars(row.salary).times(days).times(shareOf(job, holder)).dividedBy(STATE_DAYS));
  }

  private measured(amount: Exact, per: 'Hour' | 'Day' | 'Year', job: Job, holder: Holder): Pay {
    const share = shareOf(job, holder);
    if (per === 'Year') return { annualSalary: roundDollars(amount.times(share)) };
    const fullDay = fullDayOf(this.codes.get(job.job), this.district);
    const hours = job.hoursPerDay ?? fullDay;
    if (job.payType === 3)
      return { rate: (per === 'Hour' ? amount : amount.dividedBy(fullDay)).toDecimalPlaces(4).toString() };
    // The job's own hours already say how much of a day it is.
    const daily = (per === 'Hour' ? amount.times(hours) : amount).times(
      job.payType === 4 || (per === 'Hour' && job.hoursPerDay) ? 1 : share,
    );
    if (job.payType === 4) return { rate: daily.toDecimalPlaces(4).toString() };
    return { annualSalary: roundDollars(daily.times(job.daysEmployed ?? 0)) };
  }
}

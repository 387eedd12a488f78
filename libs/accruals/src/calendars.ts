import { frequency, type PayDate, payDates, periodsOf } from '@pecan/district';
import { by, type Exact, exact, indexBy, type IsoDate, required, types, yearOf } from '@pecan/kernel';
import { defineTable, type RecordOf } from '@pecan/records';
import { accrualCode, isPaidFrom, isTrsYearJob, type Job } from '@pecan/staff';

const endsFiscalYear = (date?: IsoDate): boolean => /-(06-30|08-31)$/.test(date ?? '');

export const accrualCalendars = defineTable({
  name: 'accrual-calendars',
  noun: 'accrual day count',
  topic: 'tables',
  columns: {
    code: required('Accrual Code', accrualCode),
    frequency: required('Frequency', frequency),
    payDate: required(
      'Pay Date',
      types.date,
      'each regular pay date, even with no days; 08-31 or 06-30 for an EOY accrual',
    ),
    days: required('Days Worked', types.decimal(2, 366)),
  },
  key: ['frequency', 'payDate', 'code'],
  removable: true,
  references: (row) =>
    endsFiscalYear(row.payDate) ? [] : [{ column: 'payDate', table: payDates, key: [row.frequency, row.payDate] }],
});

export type AccrualDays = RecordOf<typeof accrualCalendars>;

const daysOf = (rows: readonly AccrualDays[]): Exact => rows.reduce((sum, row) => sum.plus(row.days), exact(0));

/** A frequency's accrual calendars, beside its pay dates. */
export class AccrualCalendars {
  private readonly rowsOf: ReadonlyMap<string, readonly AccrualDays[]>;
  private readonly dates: ReadonlyMap<IsoDate, PayDate>;

  constructor(rows: readonly AccrualDays[], dates: readonly PayDate[]) {
    this.rowsOf = Map.groupBy(rows.toSorted(by((row) => row.payDate)), (row) => row.code);
    this.dates = indexBy(dates, (date) => date.payDate);
  }

  /** The days that a job's payrolls accrue. */
  daysOnPayDates(job: Job): Exact {
    const isEarly = isTrsYearJob(job);
    const own = (this.rowsOf.get(job.accrualCode ?? '') ?? []).filter(({ payDate }) => {
      const date = this.dates.get(payDate);
      if (!date) return false;
      const { schoolYear } = periodsOf(date);
      return isEarly ? schoolYear <= job.schoolYear && isPaidFrom(job, date) : schoolYear === job.schoolYear;
    });
    return daysOf(isEarly ? own.slice(0, job.annualPayments) : own);
  }

  /** The days that the calendar leaves to the EOY accrual before a job's school year. */
  daysAtYearEnd({ accrualCode = '', schoolYear }: Job): Exact {
    const rows = this.rowsOf.get(accrualCode) ?? [];
    return daysOf(rows.filter(({ payDate }) => !this.dates.has(payDate) && yearOf(payDate) === schoolYear - 1));
  }

  /** The regular pay dates between a calendar's first row and its last that it has no row for. */
  gapsIn(code: string): IsoDate[] {
    const listed = (this.rowsOf.get(code) ?? []).map((row) => row.payDate);
    const [first = '', last = ''] = [listed[0], listed.at(-1)];
    return [...this.dates.values()]
      .filter(({ payDate, run }) => run === 'Regular' && first < payDate && payDate < last && !listed.includes(payDate))
      .map(({ payDate }) => payDate);
  }
}

/** A contract that began late or changed accrues up to what it has earned, whatever it has accrued before. */
const catchesUp = ({ rateBegins, calendar }: Job): boolean => Boolean(rateBegins && calendar);

/** Says so if a job's calendar and its EOY accrual together pass its days employed. */
export function daysCountedTwice(job: Job, accrued: string, calendars: AccrualCalendars): string | undefined {
  const days = calendars.daysOnPayDates(job);
  if (catchesUp(job) || days.plus(accrued).lessThanOrEqualTo(job.daysEmployed ?? 0)) return undefined;
  const cause = `Accrual calendar ${job.accrualCode ?? ''} has ${days.toString()} days on its pay dates. With ${accrued} in the EOY accrual, that is more than the ${job.daysEmployed ?? 0} days employed.`;
  return `${cause} Lower the estimate, or move days from the first pay date to the year end's row.`;
}

/** Says so if the EOY accrual takes fewer days than the job's calendar leaves to it. */
export function daysLeftOut(job: Job, accrued: string, calendars: AccrualCalendars): string | undefined {
  const days = calendars.daysAtYearEnd(job);
  if (catchesUp(job) || days.lessThanOrEqualTo(accrued)) return undefined;
  return `Accrual calendar ${job.accrualCode ?? ''} leaves ${days.toString()} days to the EOY accrual, and the estimate is ${accrued}. This job, and any like it, will be under-accrued.`;
}

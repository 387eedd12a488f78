import { type District, FREQUENCIES, WEEKDAYS } from '@pecan/district';
import {
  type Cents,
  type DecimalText,
  dollars,
  type Exact,
  exact,
  type IsoDate,
  plusDays,
  present,
  roundDollars,
  sumOf,
} from '@pecan/kernel';
import { contractOf, isSalaried } from '@pecan/staff';
import type { HoursTransmittal } from '../transmittals';
import type { JobFile, Setting, StaffFile } from './inputs';
import { hoursPerDay, jobCoded } from './jobs';

export type HoursRow = HoursTransmittal['rows'][number];

/** The job as it was on the day worked. Hours with no day take it as it is at the end of the period. */
export function jobOn(from: JobFile, date: IsoDate | undefined): JobFile {
  const then = date && from.earlier?.find(({ through }) => date <= through);
  return then ? { ...from, job: then.job } : from;
}

/** Straight-time pay in dollars, unrounded. Thousandths are divided last, so that an exact half cent stays exact. */
export function payForHours(thousandths: Exact, from: JobFile, setting: Setting): Exact {
  const { job } = from;
  const perDay = isSalaried(job) ? contractOf(job).dailyRate : job.payType === 4 ? job.rate : undefined;
  const atRate = thousandths.times(present(perDay ?? job.rate, 'a rate')).dividedBy(1000);
  return perDay ? atRate.dividedBy(hoursPerDay(from, setting)) : atRate;
}

/** The first day of a row's workweek. Rows with no day count as one stretch, the whole period. */
function weekOf({ date }: HoursRow, { workweekBegins }: District): IsoDate | undefined {
  return date && plusDays(date, -((new Date(date).getUTCDay() - WEEKDAYS.indexOf(workweekBegins) + 7) % 7));
}

/** Hours of one job in a week, and their pay at straight time. */
export interface Worked {
  readonly job: string;
  readonly thousandths: number;
  readonly cents: Cents;
}

const WORKDAYS_IN_A_YEAR = 260;

/** All that was worked in a week. A salary of pay type 2, or one that earns overtime, counts for its scheduled hours. */
function workedIn(week: IsoDate | undefined, file: StaffFile, setting: Setting): Worked[] {
  const worked: Worked[] = [];
  const add = (from: JobFile, hours: Exact, pay = payForHours(hours, from, setting)): void => {
    if (!hours.isZero())
      worked.push({ job: from.job.job, thousandths: Number(hours.toFixed(0)), cents: roundDollars(pay) });
  };
  for (const { job, rows } of file.hours) {
    for (const row of rows.filter((each) => weekOf(each, setting.district) === week)) {
      const from = jobOn(jobCoded(job, file, setting), row.date);
      const hours = exact(row.units).times(from.job.payType === 4 ? hoursPerDay(from, setting) : 1);
      add(
        from,
        hours,
        exact(row.units)
          .times(from.job.rate ?? 0)
          .dividedBy(1000),
      );
      add(from, exact(row.overtimeHours));
    }
  }
  const days = week ? exact(5) : exact(WORKDAYS_IN_A_YEAR).dividedBy(FREQUENCIES[setting.payDate.frequency].periods);
  const { beginDate, endDate } = setting.payDate;
  for (const from of file.jobs) {
    const { job } = from;
    const isWorked = job.beginDate <= endDate && (job.endDate ?? endDate) >= beginDate;
    const counts = job.payType === 2 || (job.payType === 1 && file.hours.some((entry) => entry.job === job.job));
    if (isWorked && counts && from === jobCoded(job.job, file, setting))
      add(jobOn(from, week), days.times(hoursPerDay(from, setting)).times(1000));
  }
  return worked;
}

export const RATE_PLACES = 4;

/** The FLSA's regular rate: all straight-time pay over all hours. */
export function regularRate(worked: readonly Worked[]): DecimalText {
  return dollars(sumOf(worked, ({ cents }) => cents))
    .times(1000)
    .dividedBy(sumOf(worked, ({ thousandths }) => thousandths))
    .toFixed(RATE_PLACES);
}

/** The week's work, if its overtime premium goes by the regular rate. With one job, that is the job's own rate. */
export function weighedWith(row: HoursRow, file: StaffFile, setting: Setting): Worked[] | undefined {
  if (!setting.district.weightedOvertime) return undefined;
  const worked = workedIn(weekOf(row, setting.district), file, setting);
  return worked.some(({ job }) => job !== worked[0]?.job) ? worked : undefined;
}

import { daysFromTo, exact, plainUnits, present, roundDollars, sumOf } from '@pecan/kernel';
import { contractOf, isSalaried } from '@pecan/staff';
import type { HoursTransmittal } from '../transmittals';
import { Failure } from './inputs';
import { hoursPerDay, jobCoded } from './jobs';
import type { Timesheet } from './timesheet';

const LONG_DAY_HOURS = 12;

export function addHours(sheet: Timesheet, { job: code, rows }: HoursTransmittal): void {
  const from = jobCoded(code, sheet.file, sheet.setting);
  const { payType, rate, beginDate, endDate } = from.job;
  const period = sheet.setting.payDate;
  if (beginDate > period.endDate || (endDate !== undefined && endDate < period.beginDate)) {
    sheet.warn(
      'OUTSIDE_JOB_DATES',
      `Job ${code} has hours in a period outside its dates. They are paid; check the job.`,
    );
  }
  const worked = sumOf(rows, ({ units, overtimeHours }) => units + (payType === 4 ? 0 : overtimeHours));
  if (worked > daysFromTo(period.beginDate, period.endDate) * (payType === 4 ? 1 : LONG_DAY_HOURS) * 1000) {
    sheet.warn(
      'UNITS_IMPLAUSIBLE',
      `Job ${code} has ${plainUnits(worked)} units, more than the period could hold. They are paid; check them.`,
    );
  }
  for (const { units, overtimeHours } of rows) {
    if (units > 0) {
      if (!rate) throw new Failure('NO_RATE', `Job ${code} has regular units and no Rate. Give it one in jobs.csv.`);
      sheet.add('unitPay', roundDollars(exact(units).times(rate).dividedBy(1000)), from);
      sheet.units.push({ kind: payType === 4 ? 'regularDays' : 'regularHours', amount: units, job: code });
    }
    if (overtimeHours > 0) {
      const perDay = isSalaried(from.job) ? contractOf(from.job).dailyRate : payType === 4 ? rate : undefined;
      const atRate = exact(overtimeHours)
        .times('0.0015')
        .times(present(perDay ?? rate, 'a rate'));
      sheet.add('overtime', roundDollars(perDay ? atRate.dividedBy(hoursPerDay(from, sheet.setting)) : atRate), from);
      sheet.units.push({ kind: 'overtimeHours', amount: overtimeHours, job: code });
    }
  }
}

import { addTo, exact, sumOf, type Thousandths } from '@pecan/kernel';
import { unitOf } from '@pecan/leave';
import { isWork } from './dated-time';
import type { MonthSetting, StaffMonth } from './staff-month';
import type { Stint } from './stints';

export interface TimeWorked {
  readonly days: number;
  readonly dockedDays: number;
  /** Those that are kept, and for the rest, the days times the scheduled day. */
  readonly hours: number;
  /** For a week. Absent when the hours are kept. */
  readonly scheduled?: number;
}

const whole = (thousandths: Thousandths): number => Math.max(0, Math.ceil(thousandths / 1000));

/** Any part of a day is a day worked, so only whole days of one absence count. They count against every position then held. */
function dockedDaysOf({ time }: StaffMonth, stints: readonly Stint[], { leaveTypes }: MonthSetting): number {
  const unpaid = time
    .filter((line) => !isWork(line) && leaveTypes.get(line.code ?? '')?.dockTrsDays !== false)
    .filter(({ date = '' }) => stints.some(({ beginDate, endDate }) => beginDate <= date && date <= endDate));
  return sumOf(Map.groupBy(unpaid, ({ date }) => date).values(), (lines) => {
    const byJob = new Map<string | undefined, Thousandths>();
    for (const { amount, job, code = '' } of lines) {
      const type = leaveTypes.get(code);
      const { dailyHours } = stints.find((stint) => stint.job.job === job) ?? stints[0] ?? {};
      const isHours = type && dailyHours && unitOf(type) === 'Hours';
      addTo(byJob, job, isHours ? exact(amount).dividedBy(dailyHours).round().toNumber() : amount);
    }
    return Math.max(0, Math.floor(Math.max(...byJob.values()) / 1000));
  });
}

/** A day counts once, however many of these jobs were worked on it. */
export function timeOf(stints: readonly Stint[], staff: StaffMonth, setting: MonthSetting): TimeWorked {
  const docked = staff.time.length > 0 ? dockedDaysOf(staff, stints, setting) : 0;
  const daysIn = (own: readonly Stint[]): number => {
    const dates = own.length === 1 ? own[0]?.dates.length : new Set(own.flatMap((stint) => stint.dates)).size;
    const loose = whole(sumOf(own, ({ looseDays }) => looseDays));
    return Math.min(Number(setting.lastDay.slice(8)), Math.max(0, (dates ?? 0) - docked) + loose);
  };
  const days = daysIn(stints);
  const untracked = stints.filter(({ hours, job }) => hours === undefined && job.payType !== 4 && days > 0);
  const working = untracked.filter(({ dates }) => dates.length > 0);
  const thousandths = ({ dailyHours }: Stint): Thousandths => dailyHours.times(1000).toNumber();
  // Jobs that state their hours add up. One that does not is taken for the whole day.
  const daily = Math.max(
    sumOf(working, (stint) => (stint.job.hoursPerDay || stint.job.percentAssigned ? thousandths(stint) : 0)),
    ...working.map(thousandths),
  );
  const rest = stints.filter((stint) => !untracked.includes(stint));
  const hours = sumOf(rest, (stint) => stint.hours ?? daysIn([stint]) * thousandths(stint)) + daysIn(working) * daily;
  return {
    days,
    dockedDays: stints.some(({ dates }) => dates.length > 0) ? docked : 0,
    hours: whole(hours),
    scheduled: working.length > 0 ? whole(daily * 5) : undefined,
  };
}

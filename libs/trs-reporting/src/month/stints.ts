import { distinct, type Exact, type IsoDate, present, sumOf, type Thousandths } from '@pecan/kernel';
import { isSalaried, type Job } from '@pecan/staff';
import { isRetiree } from '@pecan/trs';
import { isWork, type TimeLine } from './dated-time';
import { dailyHoursOf, leftOn, positionOf } from './job-terms';
import { earlierOf, laterOf, type Span } from './spans';
import type { MonthSetting, StaffMonth } from './staff-month';

/** One job's part of a month, in one position. */
export interface Stint {
  readonly job: Job;
  readonly position: string;
  readonly isRetired: boolean;
  /** Within the month. */
  readonly beginDate: IsoDate;
  readonly endDate: IsoDate;
  /** The job's dates reach the month. */
  readonly isHeld: boolean;
  readonly dates: readonly IsoDate[];
  /** A substitute's days that were paid with no date. */
  readonly looseDays: Thousandths;
  /** Absent where none are kept. */
  readonly hours?: Thousandths;
  readonly dailyHours: Exact;
  /** Its days are weekdays, for want of a calendar. */
  readonly lacksCalendar?: boolean;
}

/** Entered hours take the place of their pay date's paid ones. Entries that are all negative correct them instead. */
function hoursOf(job: Job, { time, entered }: StaffMonth, { month, district }: MonthSetting): Thousandths | undefined {
  const own = entered.filter((entry) => (entry.job ? entry.job === job.job : job.primary));
  const entries = own.filter((entry) => entry.month === month);
  const isCounted = (line: TimeLine): boolean =>
    line.job === job.job &&
    line.kind !== 'regularDays' &&
    isWork(line) &&
    !own.some(({ payDate, hours }) => payDate === line.payDate && hours >= 0);
  // A salary's overtime is only a part of its hours.
  const countsPaid = district.updateActualHours && job.payType === 3;
  if (!countsPaid && !entries.some(({ hours }) => hours >= 0)) return undefined;
  return (
    sumOf(entries, ({ hours }) => hours) + (countsPaid ? sumOf(time.filter(isCounted), ({ amount }) => amount) : 0)
  );
}

/** A job's hours, and the position that its pay was counted in, go with the last of its stints. */
function stintOf(
  spans: readonly Span[],
  isLast: boolean,
  staff: StaffMonth,
  setting: MonthSetting,
): Omit<Stint, 'isHeld'> {
  const { job, person } = present(spans.at(-1), 'a span');
  const lines = staff.time.filter((line) => line.job === job.job && isWork(line));
  const hours = hoursOf(job, staff, setting);
  const paid = staff.checks.flatMap((check) => check.jobs).findLast((one) => one.job === job.job);
  const isAtWork = isSalaried(job)
    ? paid !== undefined || person.payStatus === 'Active' || leftOn(person, setting.lastDay) !== undefined
    : job.payType === 3 && (hours ?? sumOf(lines, ({ amount }) => amount)) > 0;
  const daysIn = ({ job: then, beginDate, endDate }: Span): IsoDate[] =>
    (setting.workdaysOf(then) ?? setting.weekdays).filter((day) => day >= beginDate && day <= endDate);
  const scheduled = isAtWork ? spans.flatMap(daysIn) : [];
  const own = isLast ? lines : [];
  const named = [...Map.groupBy(own, ({ date }) => date)].flatMap(([date, same]) =>
    date && sumOf(same, ({ amount }) => amount) > 0 ? date : [],
  );
  return {
    job,
    position: (isLast ? paid?.position : undefined) ?? positionOf(job, setting),
    isRetired: isRetiree(person),
    beginDate: laterOf(setting.firstDay, spans[0]?.beginDate),
    endDate: earlierOf(setting.lastDay, spans.at(-1)?.endDate),
    dates: scheduled.length > 0 ? scheduled : named,
    looseDays: sumOf(own, ({ kind, date, amount }) => (kind === 'regularDays' && !date ? amount : 0)),
    hours: isLast || hours === undefined ? hours : 0,
    dailyHours: dailyHoursOf(job, person, setting),
    lacksCalendar: !setting.workdaysOf(job) && scheduled.length > 0,
  };
}

/** The jobs whose dates reach the month, and any other that has time in it. */
export function stintsOf(staff: StaffMonth, setting: MonthSetting): Stint[] {
  const { jobs, person, time, entered } = staff;
  const { firstDay, lastDay, month } = setting;
  const spans = staff.spans.filter(({ endDate }) => endDate >= firstDay);
  const alike = Map.groupBy(spans, ({ job, person: then }) =>
    [job.job, positionOf(job, setting), isRetiree(then)].join(),
  );
  const stints = [...alike.values()].map((own): Stint => {
    const isLast = spans.findLast(({ job }) => job.job === own[0]?.job.job) === own.at(-1);
    return { ...stintOf(own, isLast, staff, setting), isHeld: true };
  });
  const named = [...time.filter(isWork), ...entered.filter((entry) => entry.month === month)];
  for (const code of distinct(named.map(({ job }) => job))) {
    const own = jobs.filter((job) => (code ? job.job === code : job.primary));
    const job = own.findLast(({ beginDate }) => beginDate <= lastDay) ?? own[0];
    if (!job || stints.some((stint) => stint.job.job === job.job)) continue;
    const span = {
      job,
      person,
      beginDate: job.beginDate,
      endDate: earlierOf(job.endDate ?? lastDay, leftOn(person, lastDay)),
    };
    stints.push({ ...stintOf([span], true, staff, setting), isHeld: false });
  }
  return stints;
}

/**
 * The stints that belong in the retirees' file, or in the other; nothing if the employee has no time there. A dated
 * retirement parts the month. Otherwise its paychecks say, so that a later change of status restates nothing.
 */
export function stintsAs(asRetiree: boolean, staff: StaffMonth, setting: MonthSetting): Stint[] | undefined {
  const { checks, person, info, spans } = staff;
  const standings = new Set(spans.flatMap((span) => (span.endDate >= setting.firstDay ? isRetiree(span.person) : [])));
  if (standings.size > 1) return stintsOf(staff, setting).filter(({ isRetired }) => isRetired === asRetiree);
  const belongs =
    checks.length > 0
      ? checks.some(({ trs }) => (trs.retiree === true) === asRetiree)
      : (isRetiree(person) && (info?.retirementDate ?? '') <= setting.lastDay) === asRetiree;
  return belongs ? stintsOf(staff, setting) : undefined;
}

import { extraDutyCodes, jobCodes, loadDistrict, payDates, periodsOf } from '@pecan/district';
import {
  by,
  daysFromTo,
  distinct,
  indexBy,
  type IsoDate,
  type IsoMonth,
  lastDayOf,
  monthOf,
  plusDays,
  plusMonths,
  schoolYearOf,
} from '@pecan/kernel';
import { leaveTypes } from '@pecan/leave';
import { actualHours, type Paycheck, paychecks, type Payroll, payrolls } from '@pecan/payroll';
import { employmentInfo } from '@pecan/personnel';
import { trsMonths } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import { EarlierValues, employees, jobs, weekdayOf, workdayCalendars, workdaysOf } from '@pecan/staff';
import { retireeMonths, trsTime } from '../tables';
import { datedTime, isWork, type TimeLine } from './dated-time';
import { spansOf } from './spans';
import type { EnteredHours, MonthSetting, StaffMonth } from './staff-month';

export interface Month {
  readonly setting: MonthSetting;
  readonly staff: readonly StaffMonth[];
  readonly runs: readonly Payroll[];
}

const NONE: readonly never[] = [];
const TRS_CALENDAR = 'TR';

function byEmployee<T extends { readonly employee: string }>(rows: readonly T[]): (employee: string) => readonly T[] {
  const groups = Map.groupBy(rows, (row) => row.employee);
  return (employee) => groups.get(employee) ?? NONE;
}

/** A pay date's TRS month is never more than one from its own. */
export function loadRuns(snapshot: Snapshot, month: IsoMonth): Promise<Payroll[]> {
  const payDate = { from: plusMonths(month, -1), through: lastDayOf(plusMonths(month, 1)) };
  return snapshot.find(payrolls, { payDate, 'periods.trsMonth': month });
}

async function loadSetting(snapshot: Snapshot, month: IsoMonth, runs: readonly Payroll[]): Promise<MonthSetting> {
  const [firstDay, lastDay] = [`${month}-01`, lastDayOf(month)];
  const calendars = new Map<string, readonly IsoDate[]>();
  for (const calendar of await snapshot.find(workdayCalendars, { schoolYear: yearsAround(month) }))
    calendars.set(
      `${calendar.schoolYear}${calendar.code}`,
      workdaysOf(calendar).filter((day) => monthOf(day) === month),
    );
  // By the codes as they then were, so that a later flag does not restate what has been reported.
  const performance = new Set<string>();
  for (const { commit } of runs)
    for (const { code, performancePay } of await snapshot.asOf(commit).find(extraDutyCodes))
      if (performancePay) performance.add(`${commit} ${code}`);
  const days = Array.from({ length: daysFromTo(firstDay, lastDay) }, (_, at) => plusDays(firstDay, at));
  return {
    month,
    firstDay,
    lastDay,
    district: await loadDistrict(snapshot),
    jobCodes: indexBy(await snapshot.find(jobCodes), ({ code }) => code),
    leaveTypes: indexBy(await snapshot.find(leaveTypes), ({ code }) => code),
    workdaysOf: ({ schoolYear, calendar = TRS_CALENDAR }) => calendars.get(`${schoolYear}${calendar}`),
    weekdays: days.filter((day) => !weekdayOf(day).startsWith('S')),
    isPerformancePay: ({ calculatedIn }, code) => performance.has(`${calculatedIn} ${code}`),
  };
}

const yearsAround = (month: IsoMonth): number[] => [-1, 0, 1].map((years) => schoolYearOf(month) + years);

async function loadEntered(
  snapshot: Snapshot,
  month: IsoMonth,
  employee?: readonly string[],
): Promise<(EnteredHours & { employee: string })[]> {
  const payDate = { from: plusMonths(month, -2) };
  const monthsOf = new Map(
    (await snapshot.find(payDates, { payDate })).map((row) => [row.payDate, periodsOf(row).trsMonth]),
  );
  return (await snapshot.find(actualHours, { payDate, employee })).flatMap((entry) =>
    entry.rows.map(({ date, hours, job }) => ({
      employee: entry.employee,
      payDate: entry.payDate,
      month: date ? monthOf(date) : (monthsOf.get(entry.payDate) ?? monthOf(entry.payDate)),
      job,
      hours,
    })),
  );
}

function undatedTimeOf(checks: readonly Paycheck[]): TimeLine[] {
  const time: TimeLine[] = [];
  for (const { payDate, lines } of checks)
    for (const line of lines)
      if (isWork(line) && !line.date) time.push({ kind: line.kind, amount: line.amount, job: line.job, payDate });
  return time;
}

/** One TRS month of everyone, or of those named. */
export async function loadMonth(snapshot: Snapshot, month: IsoMonth, employee?: readonly string[]): Promise<Month> {
  const runs = await loadRuns(snapshot, month);
  const setting = await loadSetting(snapshot, month, runs);
  const posted = await snapshot.find(paychecks, { payDate: distinct(runs.map((run) => run.payDate)), employee });
  const checksOf = byEmployee(posted.filter(({ periods }) => periods.trsMonth === month));
  const jobsOf = byEmployee(await snapshot.find(jobs, { schoolYear: yearsAround(month), employee }));
  const earlier = await EarlierValues.load(snapshot, employee, `${schoolYearOf(month) - 2}-06-01`);
  const infoOf = byEmployee(await snapshot.find(employmentInfo, { employee }));
  const heldOf = byEmployee(await snapshot.find(trsMonths, { month, employee }));
  const datedOf = byEmployee(await snapshot.find(datedTime, { month, employee }));
  const enteredOf = byEmployee(await loadEntered(snapshot, month, employee));
  const keyedOf = byEmployee(await snapshot.find(trsTime, { month, employee }));
  const retireeOf = byEmployee(await snapshot.find(retireeMonths, { month, employee }));
  const staff = (await snapshot.find(employees, { employee })).map((person): StaffMonth => {
    const own = person.employee;
    const checks = checksOf(own).toSorted(by((check) => check.postedIn));
    return {
      person: earlier.employeeOn(person, setting.lastDay),
      info: infoOf(own)[0],
      jobs: jobsOf(own).map((job) => earlier.jobOn(job, setting.lastDay)),
      spans: spansOf(person, jobsOf(own), earlier, setting.lastDay),
      checks,
      held: heldOf(own),
      time: [...undatedTimeOf(checks), ...(datedOf(own)[0]?.lines ?? NONE)],
      entered: enteredOf(own),
      keyed: keyedOf(own),
      retiree: retireeOf(own)[0],
    };
  });
  return { setting, staff, runs };
}

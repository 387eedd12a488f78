import { type IsoDate, isoMonth, type IsoMonth, lastDayOf, monthOf, plusDays } from '@pecan/kernel';

export const SEMIMONTHLY = 5;
export const MONTHLY = 6;
export type DemoFrequency = typeof SEMIMONTHLY | typeof MONTHLY;

export interface Payday {
  readonly frequency: DemoFrequency;
  readonly payDate: IsoDate;
  readonly beginDate: IsoDate;
  readonly endDate: IsoDate;
  /** The workdays whose hours and absences it pays. They lag, so that timesheets are in before the run. */
  readonly worked: readonly IsoDate[];
}

const [MONDAY, THURSDAY] = [1, 4];
const FIXED_HOLIDAYS = ['01-01', '06-19', '07-04', '11-11', '12-25'];
/** Each falls on that weekday, in the week between those days. */
const MOVING_HOLIDAYS = [
  [MONDAY, '01-15', '01-21'],
  [MONDAY, '02-15', '02-21'],
  [MONDAY, '05-25', '05-31'],
  [MONDAY, '09-01', '09-07'],
  [MONDAY, '10-08', '10-14'],
  [THURSDAY, '11-22', '11-28'],
] as const;
const SCHOOL_BREAKS = [
  ['11-23', '11-27'],
  ['12-22', '12-31'],
  ['01-01', '01-02'],
  ['03-10', '03-16'],
] as const;

const isBetween = (date: IsoDate, first: string, last: string): boolean =>
  first <= date.slice(5) && date.slice(5) <= last;

export const isWeekend = (date: IsoDate): boolean => new Date(date).getUTCDay() % 6 === 0;

/** The office and the banks are open. */
function isWorkday(date: IsoDate): boolean {
  const weekday = new Date(`${date}T00:00:00Z`).getUTCDay();
  if (isWeekend(date) || FIXED_HOLIDAYS.includes(date.slice(5))) return false;
  return !MOVING_HOLIDAYS.some(([day, first, last]) => day === weekday && isBetween(date, first, last));
}

export function workdayBefore(date: IsoDate, count = 1): IsoDate {
  if (count === 0) return date;
  const day = plusDays(date, -1);
  return workdayBefore(day, isWorkday(day) ? count - 1 : count);
}

export function workdays(first: IsoDate, last: IsoDate): IsoDate[] {
  const days: IsoDate[] = [];
  for (let day = first; day <= last; day = plusDays(day, 1)) if (isWorkday(day)) days.push(day);
  return days;
}

function paydaysIn(month: IsoMonth): Payday[] {
  const [first, last] = [`${month}-01`, lastDayOf(month)];
  const lastMonthEnd = plusDays(first, -1);
  const lastMonth = monthOf(lastMonthEnd);
  const onOrBefore = (date: IsoDate): IsoDate => (isWorkday(date) ? date : workdayBefore(date));
  const half = (due: IsoDate, beginDate: IsoDate, endDate: IsoDate): Payday => {
    return {
      frequency: SEMIMONTHLY,
      payDate: onOrBefore(due),
      beginDate,
      endDate,
      worked: workdays(beginDate, endDate),
    };
  };
  const worked = workdays(`${lastMonth}-01`, lastMonthEnd);
  return [
    half(`${month}-15`, `${lastMonth}-16`, lastMonthEnd),
    { frequency: MONTHLY, payDate: onOrBefore(`${month}-25`), beginDate: first, endDate: last, worked },
    half(last, first, `${month}-15`),
  ];
}

/** The accrual calendars: when each begins, in the summer before the school year, and its days. */
const ACCRUAL_CALENDARS = { A: ['07-28', 207], B: ['08-10', 187] } as const;
export type AccrualCode = keyof typeof ACCRUAL_CALENDARS;

/** A job that runs all year works the days of its frequency's pay periods. */
export const ALL_YEAR = { [MONTHLY]: 'YM', [SEMIMONTHLY]: 'YS' } as const;
export type CalendarCode = AccrualCode | (typeof ALL_YEAR)[DemoFrequency];

export class SchoolCalendar {
  /** In date order. */
  readonly paydays: readonly Payday[];
  readonly dutyDays: Readonly<Record<CalendarCode, readonly IsoDate[]>>;
  readonly firstDay: IsoDate;
  /** The last day of the fiscal year before. */
  readonly yearEnd: IsoDate;
  /** When hourly jobs begin. */
  readonly hourlyBegin: IsoDate;

  constructor(readonly year: number) {
    this.firstDay = `${year - 1}-09-01`;
    this.yearEnd = `${year - 1}-08-31`;
    this.hourlyBegin = `${year - 1}-08-01`;
    this.paydays = [9, 10, 11, 12, 1, 2, 3, 4, 5, 6, 7, 8].flatMap((month) =>
      paydaysIn(isoMonth(month >= 9 ? year - 1 : year, month)),
    );
    const daysOf = ([first, count]: readonly [string, number]): IsoDate[] =>
      workdays(`${year - 1}-${first}`, `${year}-08-31`)
        .filter((day) => !SCHOOL_BREAKS.some(([from, to]) => isBetween(day, from, to)))
        .slice(0, count);
    const allYear = (frequency: DemoFrequency): IsoDate[] =>
      this.paydaysOf(frequency).flatMap(({ beginDate, endDate }) => workdays(beginDate, endDate));
    this.dutyDays = {
      A: daysOf(ACCRUAL_CALENDARS.A),
      B: daysOf(ACCRUAL_CALENDARS.B),
      YM: allYear(MONTHLY),
      YS: allYear(SEMIMONTHLY),
    };
  }

  paydaysOf(frequency: DemoFrequency): Payday[] {
    return this.paydays.filter((payday) => payday.frequency === frequency);
  }

  /** The days of the August accrual, and then those of each monthly payroll. */
  daysAccrued(code: AccrualCode): [IsoDate, number][] {
    const days = this.dutyDays[code];
    return [
      [this.yearEnd, days.filter((day) => day <= this.yearEnd).length],
      ...this.paydaysOf(MONTHLY).map(({ payDate, beginDate, endDate }): [IsoDate, number] => [
        payDate,
        days.filter((day) => beginDate <= day && day <= endDate).length,
      ]),
    ];
  }
}

import { FREQUENCIES, type Frequency, type PayDate, payDates } from '@pecan/district';
import { type AccountCode, type IsoDate, type Notice, plusDays, printedMoney, warning, yearsOn } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import { Lookup } from '@pecan/records';
import {
  type ExtraDuty,
  isSalaried,
  type Job,
  trsYearKept,
  type WorkdayCalendar,
  workdayCalendars,
  workdaysOf,
} from '@pecan/staff';
import { boundBy, counterpartOf, sameDateNextYear, workdayNextYear } from './a-year-on';
import { asWholeYear, beganLate, ofWholeYear, UsualTerms, type Working } from './whole-year';

/** What told of this year's contract alone: its balances, and its changes along the way. */
const OF_ONE_CONTRACT = Object.fromEntries(
  [
    ...['openingBalance', 'openingPayments', 'openingAccrued', 'contractDays', 'rateBegins', 'earlierDays'],
    ...['earlierEarnings', 'payRate', 'catchUp', 'addedPayments'],
  ].map((name) => [name, undefined]),
);

/** It ended before the last weeks of school, so its holder has gone on to other work. */
export const hasEnded = ({ endDate, schoolYear }: Pick<Job, 'endDate' | 'schoolYear'>): boolean =>
  endDate !== undefined && endDate < `${schoolYear}-05-01`;

export const sharesNextYear = <S extends { readonly account: AccountCode }>(rows: readonly S[]): S[] =>
  rows.map((row) => ({ ...row, account: yearsOn(row.account, 1) }));

/** The pay dates and calendars of both years. */
export interface YearTables {
  readonly dates: readonly PayDate[];
  readonly calendars: readonly WorkdayCalendar[];
}

export const loadYearTables = async (ahead: Snapshot): Promise<YearTables> => ({
  dates: await ahead.find(payDates, { run: 'Regular' }),
  calendars: await ahead.find(workdayCalendars),
});

const later = (a: IsoDate, b: IsoDate): IsoDate => (a < b ? b : a);

/** The one way in which a job goes into the next year, at the same pay: for the plan, and for a forecast alike. */
export class CarryOver {
  private readonly usual: UsualTerms;
  private readonly calendars: Lookup<WorkdayCalendar>;
  private readonly payDays = new Map<string, IsoDate>();

  /** `everyone` shows what a whole year of each job is. */
  constructor(
    everyone: readonly Working[],
    private readonly tables: YearTables,
  ) {
    this.usual = new UsualTerms(everyone);
    this.calendars = new Lookup(workdayCalendars, tables.calendars);
  }

  job(working: Working): Job {
    const { person, job } = working;
    const whole = this.wholeYear(working) ?? job;
    const isLongStanding = whole.beginDate < `${job.schoolYear - 1}-06-01`;
    const { beginDate, endDate } = this.datesAfter(whole);
    const soonest = later(plusDays(job.endDate ?? job.beginDate, 1), `${job.schoolYear}-07-01`);
    const next: Job = {
      ...whole,
      ...OF_ONE_CONTRACT,
      schoolYear: job.schoolYear + 1,
      beginDate: isLongStanding || beganLate(whole) ? `${job.schoolYear}-09-01` : later(beginDate, soonest),
      endDate,
      payoffDate: whole.payoffDate && this.payDay(whole.payoffDate, person.frequency),
      annualPayments:
        isSalaried(job) && beganLate(whole) ? FREQUENCIES[person.frequency].periods : whole.annualPayments,
      // Part of a year has that part of the minimum.
      stateMinimum: ofWholeYear(whole.stateMinimum, job.contractDays ?? '0', job.daysEmployed ?? '0'),
    };
    return isLongStanding ? next : { ...next, trsYear: trsYearKept(whole, next) };
  }

  /** One that was first paid in the summer is so again. Any other begins with the school year. */
  duty(duty: ExtraDuty, frequency: Frequency): ExtraDuty {
    const { schoolYear, beginDate = '', account } = duty;
    const isOfSummer = `${schoolYear - 1}-07-01` <= beginDate && beginDate < `${schoolYear - 1}-09-01`;
    return {
      ...duty,
      schoolYear: schoolYear + 1,
      beginDate: isOfSummer ? this.payDay(beginDate, frequency) : undefined,
      account: account && yearsOn(account, 1),
    };
  }

  isPartYear(working: Working): boolean {
    return this.usual.isPartYear(working);
  }

  /** For a contract that ran for part of this year, since its whole year is inferred. `table` is where to mend it. */
  notices(working: Working, table: string): Notice[] {
    const { job } = working;
    if (!isSalaried(job) || !this.isPartYear(working)) return [];
    const whole = this.wholeYear(working);
    const plan = whole
      ? `A whole year is taken to be ${whole.daysEmployed ?? 0} days, at ${printedMoney(whole.annualSalary ?? 0)}. Check that.`
      : `Nobody held its code for a whole year. Give its dates, days, payments and salary in ${table}.`;
    return [warning('PART_YEAR_JOB', `Job ${job.job} ran for part of this year. ${plan}`, job.employee)];
  }

  private wholeYear(working: Working): Job | undefined {
    const { job } = working;
    return this.isPartYear(working) ? asWholeYear(working, this.usual.of(working), this.calendarOf(job)) : job;
  }

  private calendarOf({ calendar, schoolYear }: Job, yearsLater = 0): WorkdayCalendar | undefined {
    return calendar ? this.calendars.get(schoolYear + yearsLater, calendar) : undefined;
  }

  private datesAfter(job: Job): Pick<Job, 'beginDate' | 'endDate'> {
    const [now = [], next = []] = [this.calendarOf(job), this.calendarOf(job, 1)].map((one) => one && workdaysOf(one));
    const bound = (day: IsoDate, end: 'first' | 'last'): IsoDate => boundBy(day, end, now, next, workdayNextYear(day));
    return { beginDate: bound(job.beginDate, 'first'), endDate: job.endDate && bound(job.endDate, 'last') };
  }

  private payDay(day: IsoDate, frequency: Frequency): IsoDate {
    return this.payDays.getOrInsertComputed(
      `${frequency} ${day}`,
      () => counterpartOf(day, frequency, this.tables.dates) ?? sameDateNextYear(day),
    );
  }
}

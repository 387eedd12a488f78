import { periodsOf } from '@pecan/district';
import { exact, type IsoDate, plusDays } from '@pecan/kernel';
import { sameDateNextYear } from '@pecan/plan';
import { type Employee, type ExtraDuty, isPaidFrom, isSalaried, type Job, workdaysOf } from '@pecan/staff';
import type { PayrollYear } from './payroll-year';
import { type Occupant, PLACEMENT, type Position } from './tables';
import { isLateStart, jobOf, picked, scheduledDays } from './terms';

export const yearEndOf = (schoolYear: number): IsoDate => `${schoolYear}-08-31`;

/** What a job's blank End Date stands for. It stops short of the day on which next year's would begin. */
export function impliedEnd(year: PayrollYear, { calendar: code, beginDate, schoolYear }: Job): IsoDate {
  const calendar = year.calendar(code);
  const lastWorkday = calendar && workdaysOf(calendar).at(-1);
  if (lastWorkday && lastWorkday >= beginDate) return lastWorkday;
  const isOfSummer = beginDate >= `${schoolYear - 1}-06-01` && beginDate <= `${schoolYear - 1}-09-01`;
  return isOfSummer ? plusDays(sameDateNextYear(beginDate), -1) : yearEndOf(schoolYear);
}

/** What a contract's blank Payoff Date stands for: its last payment's date, or failing that the year's end. */
export function impliedPayoff(year: PayrollYear, job: Job, { frequency }: Employee): IsoDate {
  const dates = year.regularDates(frequency);
  const own = dates.filter((date) => isPaidFrom(job, date) && periodsOf(date).schoolYear <= job.schoolYear);
  const last = job.openingPayments === undefined ? own[(job.annualPayments ?? 0) - 1] : undefined;
  const ofAugust = own.findLast(({ payDate }) => payDate >= `${job.schoolYear}-08-01`);
  return (last ?? ofAugust)?.payDate ?? yearEndOf(job.schoolYear);
}

/** An occupant's own terms. */
export type Terms = Partial<Occupant> & Pick<Occupant, 'primary' | 'beginDate' | 'endDate'>;

/** The terms that come to this job. An amount is the occupant's own only where the tables give another. */
export function termsOfJob(year: PayrollYear, job: Job, position: Position, person: Employee): Terms {
  const endDate = job.endDate ?? impliedEnd(year, job);
  const off = exact(scheduledDays(year, { ...job, endDate })).minus(job.contractDays ?? job.daysEmployed ?? 0);
  const terms = {
    ...picked(job, ['primary', 'beginDate', 'daysEmployed', ...PLACEMENT]),
    endDate,
    payoffDate: job.payoffDate ?? (isSalaried(job) ? impliedPayoff(year, job, person) : undefined),
    daysOff: isSalaried(job) && off.greaterThan(0) ? off.toString() : undefined,
    remainingPayments: job.annualPayments,
  };
  const occupant = { ...terms, ...picked(job, ['schoolYear', 'employee']) } as Occupant;
  const byTables = jobOf(year, { position, occupant, person });
  const hasSchedule = year.salaries.stateMinimumOf(byTables, person) !== undefined;
  return {
    ...terms,
    ownSalary: isSalaried(job) && job.annualSalary !== byTables.annualSalary ? job.annualSalary : undefined,
    rate: !isSalaried(job) && job.rate !== byTables.rate ? job.rate : undefined,
    stateMinimum: hasSchedule && job.stateMinimum === byTables.stateMinimum ? undefined : job.stateMinimum,
  };
}

export function termsOfStipend(stipend: ExtraDuty, budgeted: number): Terms {
  const { schoolYear, beginDate = `${schoolYear - 1}-09-01`, annualAmount, payments } = stipend;
  const isEarly = !isLateStart({ schoolYear, beginDate }) && beginDate >= `${schoolYear - 1}-06-01`;
  return {
    primary: false,
    beginDate,
    endDate: isEarly ? plusDays(sameDateNextYear(beginDate), -1) : yearEndOf(schoolYear),
    ownSalary: annualAmount === budgeted ? undefined : annualAmount,
    remainingPayments: payments,
  };
}

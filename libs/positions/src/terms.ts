import { minimumFromTables } from '@pecan/employment';
import { type Cents, type DecimalText, exact, present, priceOf } from '@pecan/kernel';
import { type ExtraDuty, isSalaried, type Job, workdaysBetween, workdaysOf } from '@pecan/staff';
import type { PayrollYear } from './payroll-year';
import type { Holder } from './roster';
import { PLACEMENT, POSITION_TERMS } from './tables';

export function picked<R extends object, K extends keyof R>(record: R, names: readonly K[]): Pick<R, K> {
  return Object.fromEntries(names.map((name) => [name, record[name]])) as Pick<R, K>;
}

export const isLateStart = ({ beginDate, schoolYear }: Pick<Job, 'beginDate' | 'schoolYear'>): boolean =>
  beginDate > `${schoolYear - 1}-09-01`;

/** The days employed, or for part of its calendar the workdays from its Begin Date to its End Date. */
export function scheduledDays(year: PayrollYear, job: Job): DecimalText {
  const { daysEmployed = '0' } = job;
  const calendar = year.calendar(job.calendar);
  if (!calendar) return daysEmployed;
  const days = workdaysBetween(calendar, job.beginDate, job.endDate);
  return days < workdaysOf(calendar).length && exact(daysEmployed).greaterThan(days) ? String(days) : daysEmployed;
}

/** The job that an occupant of a regular position comes to. What neither record speaks of stays as it is on file. */
export function jobOf(year: PayrollYear, { position, occupant, person }: Omit<Holder, 'billet' | 'shares'>): Job {
  const held = year.jobs.get(person.employee, position.job);
  const given = POSITION_TERMS.filter((name) => position[name] !== undefined);
  const placed = {
    ...held,
    ...picked(position, given),
    ...picked(occupant, ['schoolYear', 'employee', 'primary', 'beginDate', 'endDate', 'payoffDate', ...PLACEMENT]),
    job: present(position.job, 'a job code'),
    payType: present(position.payType, 'a pay type'),
    annualPayments: occupant.remainingPayments,
  } as Job;
  const calendar = year.calendar(placed.calendar);
  const counted = held && !isSalaried(placed) ? held.daysEmployed : calendar && String(workdaysOf(calendar).length);
  const job = { ...placed, daysEmployed: occupant.daysEmployed ?? counted };
  const fromTable = year.salaries.payOf(job, person);
  if (!isSalaried(job)) {
    const blanks = { annualSalary: undefined, contractDays: undefined, accrualCode: undefined, payRate: undefined };
    return { ...job, ...(held && isSalaried(held) ? blanks : {}), rate: occupant.rate ?? fromTable?.rate };
  }
  const { daysEmployed = '0' } = job;
  const days = exact(scheduledDays(year, job)).minus(occupant.daysOff ?? 0);
  const byTheDay = occupant.rate === undefined ? undefined : priceOf(daysEmployed, occupant.rate);
  const contract = {
    ...job,
    annualSalary: occupant.ownSalary ?? byTheDay ?? fromTable?.annualSalary,
    contractDays: days.equals(daysEmployed) ? undefined : days.toString(),
  };
  const hasSchedule = year.salaries.stateMinimumOf(contract, person) !== undefined;
  const minimum = hasSchedule ? minimumFromTables(year.salaries, contract, person) : held?.stateMinimum;
  return { ...contract, stateMinimum: occupant.stateMinimum ?? minimum };
}

/** The extra duty that an occupant of a supplement position comes to. */
export function stipendOf({ position, billet, shares, occupant }: Holder): ExtraDuty {
  const { schoolYear, employee, beginDate } = occupant;
  // As with a contract, August's days are first paid in September.
  const isUsual = beginDate > `${schoolYear - 1}-08-01` && !isLateStart(occupant);
  return {
    ...{ schoolYear, employee, code: present(position.duty, 'an extra duty code') },
    annualAmount: occupant.ownSalary ?? billet.budgeted,
    payments: present(occupant.remainingPayments, "a supplement's payments"),
    beginDate: isUsual ? undefined : beginDate,
    account: shares[0]?.account,
  };
}

/** For a whole year. Pay by the hour or the day has none. */
export function salaryOf(year: PayrollYear, holder: Holder): Cents | undefined {
  if (holder.position.duty) return stipendOf(holder).annualAmount;
  const job = jobOf(year, holder);
  return isSalaried(job) ? job.annualSalary : undefined;
}

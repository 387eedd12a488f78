import { type Pay, revalued, type SalaryTables } from '@pecan/employment';
import { defaulted, exact, optional, roundCents, times, types, type Values } from '@pecan/kernel';
import { scaled } from '@pecan/plan';
import { type Employee, isSalaried, type Job, paySchedule } from '@pecan/staff';

export const raiseParameters = {
  fromTables: defaulted('From Salary Tables', types.yesNo, false, "pay what the year's tables now say"),
  schedule: optional('New Pay Schedule', paySchedule, "pay what the year's tables say under this schedule"),
  steps: optional('Steps', types.wholeNumber(1, 99), 'add what that many steps add; the top step holds'),
  percent: optional('Raise Percent', types.percent),
  amount: optional('Raise Amount', types.money, 'a year, on a salaried primary job; a part-time one gets its part'),
  hourly: optional('Hourly Raise', types.decimal(4, 999), 'dollars an hour, for pay type 3'),
};

export type Raise = Values<typeof raiseParameters>;

export const isRaise = ({ fromTables, schedule, steps, percent, amount, hourly }: Raise): boolean =>
  fromTables || (schedule ?? steps ?? percent ?? amount ?? hourly) !== undefined;

/**
 * A job at other pay. Its own Pay Rate and what it earned at an earlier salary move in proportion, so that it is paid
 * on the same dates as before. A balance that was taken over moves with it.
 */
export function withPay(job: Job, { annualSalary = job.annualSalary, rate = job.rate }: Pay): Job {
  if (!isSalaried(job)) return rate === job.rate ? job : { ...job, rate };
  if (annualSalary === job.annualSalary) return job;
  const [payRate, earlierEarnings] = [job.payRate, job.earlierEarnings].map((cents) =>
    scaled(cents, String(job.annualSalary ?? 0), String(annualSalary)),
  );
  return {
    ...job,
    ...revalued(job, { annualSalary, earlierEarnings }),
    payRate: job.annualSalary ? payRate : undefined,
  };
}

/** Someone who is paid above their step keeps the difference. */
function stepped(job: Job, steps: number, tables: SalaryTables, person: Employee): Job | undefined {
  const { step, stateStep, stateMinimum, annualSalary = 0, rate = '0' } = job;
  const from = tables.payOf(job, person);
  if (!from || step === undefined || from.range) return undefined;
  let to = from;
  for (let more = 1; more <= steps; more++) to = tables.payOf({ ...job, step: step + more }, person) ?? to;
  const raised = withPay(job, {
    annualSalary: annualSalary + (to.annualSalary ?? 0) - (from.annualSalary ?? 0),
    rate: exact(rate)
      .plus(to.rate ?? 0)
      .minus(from.rate ?? 0)
      .toString(),
  });
  if (stateStep === undefined || stateMinimum === undefined) return raised;
  const minimumAt = (own: number): number => tables.stateMinimumOf({ ...job, stateStep: own }, person) ?? 0;
  return { ...raised, stateMinimum: stateMinimum + minimumAt(stateStep + steps) - minimumAt(stateStep) };
}

function byTables(
  job: Job,
  { fromTables, schedule, steps }: Raise,
  tables: SalaryTables,
  person: Employee,
): Job | undefined {
  let placed = job;
  if (fromTables || schedule) {
    const moved = { ...job, schedule: schedule ?? job.schedule };
    const pay = tables.dueTo(moved, person);
    // A midpoint range has no schedules, so a new one says nothing of it.
    if (!pay || (pay.range && !fromTables)) return undefined;
    placed = withPay(moved, pay);
  }
  return steps ? stepped(placed, steps, tables, person) : placed;
}

/** The tables come first, then the percent, and then the amounts. */
export function raised(job: Job, raise: Raise, tables: SalaryTables, person: Employee): Job {
  const placed = byTables(job, raise, tables, person) ?? job;
  const { percent = '0', amount = 0, hourly = '0' } = raise;
  const { annualSalary = 0, rate = '0' } = placed;
  const part = job.primary ? (job.percentAssigned ?? person.percentDay ?? 100) : 0;
  return withPay(placed, {
    annualSalary: annualSalary + times(annualSalary, percent) + roundCents(exact(amount).times(part).dividedBy(100)),
    rate: exact(percent)
      .plus(1)
      .times(rate)
      .plus(job.payType === 3 ? hourly : 0)
      .toDecimalPlaces(4)
      .toString(),
  });
}

export const isOffTables = (job: Job, raise: Raise, tables: SalaryTables, person: Employee): boolean =>
  byTables(job, raise, tables, person) === undefined;

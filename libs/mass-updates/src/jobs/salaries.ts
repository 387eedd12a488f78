import { minimumFromTables, SalaryTables } from '@pecan/employment';
import { counted, defaulted, dividedBy, exact, printedMoney, types } from '@pecan/kernel';
import { conceptOf, contractOf, isSalaried, type Job, jobs } from '@pecan/staff';
import type { Changes } from '../changes';
import { plannable } from '../inputs';
import { defineMassUpdate } from '../mass-update';
import { hasBegun, type HeldJob, heldJobs } from './records';

/** A job with no Pay Grade is on no table, and keeps the pay that it was given. */
function payOf(held: HeldJob, tables: SalaryTables, changes: Changes): Partial<Job> {
  const { person, job, paid } = held;
  if (job.grade === undefined) return {};
  const pay = tables.dueTo(job, person);
  if (!pay) {
    const cause = `The ${conceptOf(job)} table has no row for job ${job.job} (grade ${job.grade}, step ${job.step ?? 'blank'}), so its pay stays.`;
    changes.warn(person, 'NO_SALARY_ROW', `${cause} Correct the job, or add the row.`);
    return {};
  }
  const { annualSalary, rate } = pay;
  const warnOfCut = (from: string, to: string): void =>
    changes.warn(
      person,
      'PAY_LOWERED',
      `Job ${job.job} goes down from ${from} to the table's ${to}. To keep its pay, leave it out of the selection.`,
    );
  if (!isSalaried(job)) {
    if (rate && job.rate && exact(rate).lessThan(job.rate)) warnOfCut(job.rate, rate);
    return { rate };
  }
  if (annualSalary === undefined || annualSalary === job.annualSalary) return {};
  if (hasBegun(held)) {
    const cause = `Job ${job.job} is under way, with ${printedMoney(contractOf(job, paid).balance)} unpaid, so its salary stays.`;
    changes.warn(
      person,
      'CONTRACT_BEGUN',
      `${cause} To give it the table's ${printedMoney(annualSalary)} from a date, use staff change.`,
    );
    return {};
  }
  if (job.annualSalary && annualSalary < job.annualSalary)
    warnOfCut(printedMoney(job.annualSalary), printedMoney(annualSalary));
  if (job.dockRate !== undefined)
    changes.warn(
      person,
      'DOCK_RATE_KEPT',
      `Job ${job.job} keeps its own Dock Rate of ${job.dockRate}. If it follows the salary, clear it with mass jobs.`,
    );
  const { balance, remainingPayments } = contractOf({ ...job, annualSalary }, paid);
  const payRate =
    job.payRate === undefined || remainingPayments <= 0 ? undefined : dividedBy(balance, remainingPayments);
  return { annualSalary, payRate, accrualRate: undefined };
}

/** Otherwise a job that the tables cannot price would look like one that is right already. */
function noteUnplaced(held: readonly HeldJob[], lacking: string, kept: string, changes: Changes): void {
  if (held.length === 0) return;
  const cause = `${counted(held.length, 'job')} with no ${lacking} cannot be worked out, so the ${kept} on file stays.`;
  changes.note('NOT_ON_A_TABLE', `${cause} To place them, use mass jobs, or import jobs.csv.`);
}

function noteInRanges(held: readonly HeldJob[], changes: Changes): void {
  const { length } = held.filter(({ job }) => conceptOf(job) === 'Midpoint' && job.percentOfMidpoint === undefined);
  if (length === 0) return;
  const cause = `The pay of ${counted(length, 'job')} with no Percent of Midpoint changes only where it is outside its range.`;
  changes.note('IN_A_RANGE', `${cause} To price them from the midpoint, give a percent with mass jobs.`);
}

export const calculateSalaries = defineMassUpdate({
  name: 'salaries',
  title: 'Salary calculation',
  description: "Work out a group's salaries, rates and state minimums from the salary tables",
  isOfJobs: true,
  inputs: {
    calculate: defaulted(
      'Type of Calculation',
      types.choice(['Both', 'Salary', 'Minimum']),
      'Both',
      'Minimum is the state minimum only',
    ),
    ...plannable,
  },
  async work({ calculate }, scope, changes) {
    const tables = await SalaryTables.load(scope.snapshot);
    const all = await heldJobs(scope);
    const noGrade = all.filter(({ job }) => job.grade === undefined);
    const noStep = all.filter(({ job }) => job.stateStep === undefined && job.stateMinimum !== undefined);
    if (calculate !== 'Minimum') noteUnplaced(noGrade, 'Pay Grade', 'pay', changes);
    if (calculate !== 'Minimum') noteInRanges(all, changes);
    if (calculate !== 'Salary') noteUnplaced(noStep, 'State Step', 'state minimum', changes);
    for (const held of all) {
      const { person, job } = held;
      const pay = calculate === 'Minimum' ? {} : payOf(held, tables, changes);
      const minimum = calculate === 'Salary' ? undefined : minimumFromTables(tables, job, person);
      changes.save(person, jobs, job, { ...job, ...pay, stateMinimum: minimum ?? job.stateMinimum });
    }
  },
});

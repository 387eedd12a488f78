import { payDates, periodsOf } from '@pecan/district';
import { addTo, type IsoDate, type IsoMonth, monthOf, plusMonths, sumOf } from '@pecan/kernel';
import { loadChecks } from '@pecan/payroll';
import { contractsToDate } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import { contractOf, isSalaried } from '@pecan/staff';
import { grossPayIn } from '../month/pay-figures';
import type { StaffMonth } from '../month/staff-month';
import type { Termination } from '../team-records';

const DEATH = /^(death|deceased|died)\b/i;

/** The ED90 goes with the month of the last pay, so one waits while a contract or the last day's period is still to be paid. */
export async function loadTerminations(
  snapshot: Snapshot,
  month: IsoMonth,
  leavers: readonly (Pick<StaffMonth, 'person' | 'jobs'> & { readonly date: IsoDate })[],
): Promise<Map<string, Termination>> {
  const ripe = new Map<string, Termination>();
  const [first] = leavers.map(({ date }) => date).sort();
  if (!first) return ripe;
  const employee = leavers.map(({ person }) => person.employee);
  const fromPayDate = `${plusMonths(first, -1)}-01`;
  const paid = await loadChecks(snapshot, { employee, fromPayDate }, (check) => ({
    employee: check.employee,
    month: check.periods.trsMonth,
    gross: sumOf(check.lines, grossPayIn),
  }));
  const paidTo = Map.groupBy(paid, (check) => check.employee);
  const contracts = Map.groupBy(await snapshot.find(contractsToDate, { employee }), (row) => row.employee);
  const schedule = await snapshot.find(payDates, { payDate: { from: fromPayDate } });
  for (const { person, jobs, date } of leavers) {
    const months = new Map<IsoMonth, number>();
    for (const check of paidTo.get(person.employee) ?? []) addTo(months, check.month, check.gross);
    const lastPaid =
      [...months]
        .flatMap(([own, gross]) => (gross > 0 ? own : []))
        .sort()
        .at(-1) ?? '';
    const finalPayMonth = lastPaid > monthOf(date) ? lastPaid : monthOf(date);
    const isOwed = jobs.some((job) => {
      const toDate = contracts.get(person.employee)?.find((row) => row.year === job.schoolYear && row.job === job.job);
      const { balance = 0, remainingPayments = 0 } = isSalaried(job) && toDate ? contractOf(job, toDate.totals) : {};
      return person.payStatus === 'Active' || job.payoffDate ? balance > 0 && remainingPayments > 0 : false;
    });
    const lastPeriod = schedule.find((row) => row.frequency === person.frequency && row.endDate >= date);
    if (isOwed || finalPayMonth > month || (lastPeriod && periodsOf(lastPeriod).trsMonth > month)) continue;
    const isDeath = DEATH.test(person.terminationReason ?? '');
    const annualPay = isDeath ? jobs.findLast(({ primary }) => primary)?.annualSalary : undefined;
    ripe.set(person.employee, { date, reason: isDeath ? 'D' : 'E', finalPayMonth, annualPay });
  }
  return ripe;
}

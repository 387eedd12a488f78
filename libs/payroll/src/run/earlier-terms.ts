import { payDates } from '@pecan/district';
import { distinct, type IsoDate } from '@pecan/kernel';
import { type ContractToDate, type Line, negated, tallied, total } from '@pecan/postings';
import { contractOf, isSalaried, type Job, paymentDue } from '@pecan/staff';
import type { Setting } from '../calculation/inputs';
import { paychecks } from '../paycheck';
import { payrolls } from '../payroll';
import type { StaffLoader } from './staff-loader';

/** The lines that have moved a job's contract in periods that end after a day. */
export type PaidAfter = (job: Job, day: IsoDate) => Line[];

/** For employees whose jobs change after this period. It finds nothing unless later payrolls are posted already. */
export async function loadPaidAfter(
  { snapshots: { totals } }: StaffLoader,
  employee: readonly string[],
  { payDate: { payDate, frequency } }: Setting,
): Promise<PaidAfter> {
  const posted = employee.length > 0 ? await totals.find(payrolls, { frequency, payDate: { from: payDate } }) : [];
  const later = distinct(posted.map((run) => run.payDate)).filter((date) => date > payDate);
  if (later.length === 0) return () => [];
  const periods = await totals.find(payDates, { frequency, payDate: later });
  const checks = Map.groupBy(
    await totals.find(paychecks, { payDate: later, frequency, employee }),
    (check) => check.employee,
  );
  return (job, day) =>
    (checks.get(job.employee) ?? [])
      .filter((check) => periods.some((period) => period.payDate === check.payDate && period.endDate > day))
      .flatMap(({ lines }) => lines.filter((line) => line.job === job.job && line.contractYear === job.schoolYear));
}

/**
 * A contract's totals as its earlier terms see them: what later terms have paid, after a raise or a rehire, is no
 * payment on those. But they never pay more than the newest terms have left, and the last payment pays just that.
 */
export function underEarlierTerms(
  terms: { readonly then: Job; readonly newest: Job },
  toDate: ContractToDate | undefined,
  paidLater: readonly Line[],
  { payDate }: Setting,
): ContractToDate | undefined {
  if (!toDate || paidLater.length === 0 || !isSalaried(terms.then)) return toDate;
  const own = tallied(toDate, negated(paidLater));
  const left = contractOf(terms.newest, toDate.totals);
  const closes = (paymentDue(terms.then, own.totals, payDate)?.payments ?? 0) >= left.remainingPayments;
  const base = closes ? toDate : own;
  const { balance, remainingPayments } = contractOf(terms.then, base.totals);
  const totals = {
    ...base.totals,
    standardGross:
      total(base.totals, 'standardGross') + (closes ? balance - left.balance : Math.max(0, balance - left.balance)),
    payments: total(base.totals, 'payments') + (closes ? remainingPayments - left.remainingPayments : 0),
  };
  return { ...base, totals };
}

import {
  accrualLines,
  type AccrualShare,
  accruedPay,
  type AccruingBenefits,
  expenseYearOf,
  releaseLines,
} from '@pecan/accruals';
import { type Cents, type Exact, exact, printedDate, sumOf } from '@pecan/kernel';
import { type Line, total } from '@pecan/postings';
import { employerFicaRate } from '@pecan/rates';
import { contractAmountOf, daysAtRate, earnedAfter, type Employee, type Job, workdaysBetween } from '@pecan/staff';
import { isMember } from '@pecan/trs';
import { type ContractPayment, isLastPayment } from './contracts';
import { drawsOf } from './draws';
import { Failure, type Setting, type Tables, type Warn } from './inputs';
import { isGrant, sharesOf } from './jobs';

/**
 * The days at its present salary that a contract has worked by the period's end. Only for one that began late, changed
 * or ended early, since the accrual calendar's days for a pay date are right for any other.
 */
export function daysWorkedSoFar(job: Job, { payDate, tables }: Setting): Exact | undefined {
  const { contractDays, rateBegins, endDate, calendar: code } = job;
  if (contractDays === undefined && rateBegins === undefined) return undefined;
  const all = daysAtRate(job);
  if (endDate !== undefined && endDate <= payDate.endDate) return all;
  const calendar = rateBegins && code && tables.workdayCalendars.get(job.schoolYear, code);
  return calendar ? exact(workdaysBetween(calendar, rateBegins, payDate.endDate)).clamp(0, all) : undefined;
}

/** Brings the accrued balance to all that has been earned less all that has been paid, so back pay accrues too. */
function accruedToDate({ from: { job, toDate }, balance, standardGross }: ContractPayment, days: Exact): Cents {
  const paid = contractAmountOf(job) - balance + standardGross;
  return earnedAfter(job, days) - paid - total(toDate?.totals, 'accruedPay');
}

/** What the period adds to a job's accrued pay, were it not the last. Nothing for a job that does not accrue. */
function accruedIn(payment: ContractPayment, setting: Setting): Cents | undefined {
  const { job, accrualCode, accrualRate = payment.dailyRate } = payment.from.job;
  if (!accrualCode) return undefined;
  const { frequency, payDate } = setting.payDate;
  const row = setting.tables.accrualCalendars.get(frequency, payDate, accrualCode);
  if (!row) {
    const cause = `Accrual calendar ${accrualCode}, of job ${job}, has no row for ${printedDate(payDate)}.`;
    throw new Failure('NO_ACCRUAL_ROW', `${cause} Add one to accrual-calendars.csv, with 0 days if none were worked.`);
  }
  const days = daysWorkedSoFar(payment.from.job, setting);
  return days ? accruedToDate(payment, days) : accruedPay(accrualRate, row.days, payment.standardGross);
}

/** How a contract's payment moves its accrued pay, and which accounts bear the part that is drawn from it. */
export interface Accruing {
  readonly payment: ContractPayment;
  readonly accrued?: Cents;
  readonly draws: readonly AccrualShare[];
}

/** `releases` is false for a forecast, in which the last payment accrues like any other and leaves the variance. */
export function accruingOf(
  payment: ContractPayment,
  setting: Setting,
  warn: Warn,
  releases = isLastPayment(payment),
): Accruing {
  const accrued = accruedIn(payment, setting);
  if (accrued === undefined) return { payment, draws: [] };
  const drawn = Math.min(payment.standardGross, releases ? Infinity : -accrued);
  return { payment, accrued, draws: drawn > 0 ? drawsOf(drawn, payment.from, setting, warn) : [] };
}

export function benefitsOn(
  employee: Employee,
  setting: Pick<Setting, 'rates'> & { tables: Pick<Tables, 'funds'> },
): AccruingBenefits {
  return {
    ficaRate: employerFicaRate(employee.fica, setting.rates.tax),
    trs: isMember(employee) ? setting.rates.trs : undefined,
    isGrant: (account) => isGrant(account, setting),
  };
}

export function periodAccrual(
  { payment: { from }, accrued, draws }: Accruing,
  employee: Employee,
  setting: Setting,
): Line[] {
  if (accrued === undefined) return [];
  const shares: AccrualShare[] = [
    ...draws.map(([account, cents, expenseYear]): AccrualShare => [account, -cents, expenseYear]),
    ...sharesOf(accrued + sumOf(draws, ([, cents]) => cents), from, setting),
  ];
  return accrualLines({ job: from.job.job, contractYear: from.job.schoolYear }, shares, benefitsOn(employee, setting));
}

export function accrualOf(accruing: Accruing, employee: Employee, setting: Setting): Line[] {
  if (!isLastPayment(accruing.payment)) return periodAccrual(accruing, employee, setting);
  const {
    job: { job, schoolYear: contractYear },
    toDate,
  } = accruing.payment.from;
  return releaseLines({ job, contractYear }, toDate?.byAccount, (account) =>
    expenseYearOf(account, contractYear, setting.tables.accrualExpense),
  );
}

import { accrualLines, accruedPay, releaseLines } from '@pecan/accruals';
import { type Cents, type Exact, exact, printedDate } from '@pecan/kernel';
import { type Line, total } from '@pecan/postings';
import { employerFicaRate } from '@pecan/rates';
import { contractAmountOf, daysAtRate, earnedAfter, type Employee, type Job, workdaysBetween } from '@pecan/staff';
import { isMember } from '@pecan/trs';
import { type ContractPayment, isLastPayment } from './contracts';
import { Failure, type Setting } from './inputs';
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

export function accrualOf(payment: ContractPayment, employee: Employee, setting: Setting): Line[] {
  const { from } = payment;
  const { job, schoolYear: contractYear, accrualCode, accrualRate = payment.dailyRate } = from.job;
  const { frequency, payDate } = setting.payDate;
  const row = accrualCode ? setting.tables.accrualCalendars.get(frequency, payDate, accrualCode) : undefined;
  if (accrualCode && !row) {
    const cause = `Accrual calendar ${accrualCode}, of job ${job}, has no row for ${printedDate(payDate)}.`;
    throw new Failure('NO_ACCRUAL_ROW', `${cause} Add one to accrual-calendars.csv, with 0 days if none were worked.`);
  }
  if (isLastPayment(payment)) return releaseLines({ job, contractYear }, from.toDate?.byAccount);
  if (!row) return [];
  const days = daysWorkedSoFar(from.job, setting);
  const accrued = days ? accruedToDate(payment, days) : accruedPay(accrualRate, row.days, payment.standardGross);
  return accrualLines({ job, contractYear }, sharesOf(accrued, from, setting), {
    ficaRate: employerFicaRate(employee.fica, setting.rates.tax),
    trs: isMember(employee) ? setting.rates.trs : undefined,
    isGrant: (account) => isGrant(account, setting),
  });
}

import { accrualLines, accruedPay, releaseLines } from '@pecan/accruals';
import { printedDate } from '@pecan/kernel';
import type { Line } from '@pecan/postings';
import { employerFicaRate } from '@pecan/rates';
import type { Employee } from '@pecan/staff';
import { isMember } from '@pecan/trs';
import { type ContractPayment, isLastPayment } from './contracts';
import { Failure, type Setting } from './inputs';
import { isGrant, sharesOf } from './jobs';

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
  return accrualLines(
    { job, contractYear },
    sharesOf(accruedPay(accrualRate, row.days, payment.standardGross), from, setting),
    {
      ficaRate: employerFicaRate(employee.fica, setting.rates.tax),
      trs: isMember(employee) ? setting.rates.trs : undefined,
      isGrant: (account) => isGrant(account, setting),
    },
  );
}

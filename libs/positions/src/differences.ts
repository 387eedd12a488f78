import { by, printedAccount, printedPercent } from '@pecan/kernel';
import { changedFields } from '@pecan/records';
import { type ExtraDuty, isSalaried, type Job } from '@pecan/staff';
import { impliedEnd, impliedPayoff, yearEndOf } from './from-payroll';
import type { PayrollYear } from './payroll-year';
import type { Holder } from './roster';
import type { Shares } from './tables';
import { jobOf, stipendOf } from './terms';

/** What an occupant comes to, beside what payroll has. */
export interface Compared<R> {
  readonly held?: R;
  readonly wanted: R;
  /** The fields in which a record that is held differs. */
  readonly fields: readonly string[];
}

/** A blank on a job is no difference from what it stands for, and stays blank. */
export function compareJob(year: PayrollYear, holder: Holder): Compared<Job> {
  const job = jobOf(year, holder);
  const held = year.jobs.get(job.employee, job.job);
  if (!held) return { wanted: job, fields: [] };
  const wanted = { ...job };
  if (held.endDate === undefined && job.endDate === impliedEnd(year, held)) wanted.endDate = undefined;
  if (held.payoffDate === undefined && isSalaried(held)) {
    const implied = [impliedPayoff(year, held, holder.person), yearEndOf(job.schoolYear)];
    if (implied.includes(job.payoffDate ?? '')) wanted.payoffDate = undefined;
  }
  if (held.contractDays === job.daysEmployed) wanted.contractDays ??= held.contractDays;
  return { held, wanted, fields: changedFields(held, wanted) };
}

export function compareStipend(year: PayrollYear, holder: Holder): Compared<ExtraDuty> {
  const own = stipendOf(holder);
  const held = year.stipends.get(own.employee, own.code);
  const waiting = year.stipends.waitingFor(held);
  const stipend = waiting && waiting.account === own.account ? { ...own, account: held?.account } : own;
  const wanted = held?.beginDate === holder.occupant.beginDate ? { ...stipend, beginDate: held.beginDate } : stipend;
  return { held, wanted, fields: held ? changedFields(held, wanted) : [] };
}

/** `199-11-6119.00-001-611000 60%, 211-11-6119.00-001-630000 40%` */
export function sharesInWords(shares: Shares): string {
  return shares
    .toSorted(by(({ account }) => account))
    .map(({ account, share }) => `${printedAccount(account)} ${printedPercent(share)}`)
    .join(', ');
}

export function heldShares({ distributions }: PayrollYear, { person, position }: Holder): Shares {
  const held = distributions.get(person.employee, position.job);
  return (distributions.waitingFor(held) ?? held)?.rows ?? [];
}

/** A billet with no distribution leaves the job's own alone. */
export function accountsDiffer(year: PayrollYear, holder: Holder): boolean {
  return holder.shares.length > 0 && sharesInWords(holder.shares) !== sharesInWords(heldShares(year, holder));
}

/** Says which job or extra duty of an employee an occupant stands for. */
export const payKey = (employee: string, { job, duty }: { job?: string; duty?: string }): string =>
  `${employee} ${job ?? ''} ${duty ?? ''}`;

/** Those who have left a billet and hold no other for the same job or extra duty. */
export function leaversAmong(holders: readonly Holder[]): Holder[] {
  const keyOf = ({ person, position }: Holder): string => payKey(person.employee, position);
  const staying = new Set(holders.filter(({ leaving }) => !leaving).map(keyOf));
  const gone = holders.filter((holder) => !staying.has(keyOf(holder))).sort(by(({ leaving = '' }) => leaving));
  return [...new Map(gone.map((holder) => [keyOf(holder), holder])).values()];
}

/** A substitute fills in for others, and has no billet to leave vacant. */
export const needsBillet = (record: Job | ExtraDuty): boolean => !('job' in record) || record.payType !== 4;

export const codesOf = (record: Job | ExtraDuty): { job?: string; duty?: string } =>
  'job' in record ? { job: record.job } : { duty: record.code };

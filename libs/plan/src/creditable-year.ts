import { exact } from '@pecan/kernel';
import { type Employee, isSalaried, type Job } from '@pecan/staff';

/** A creditable year is 90 days full-time, or 180 at half time or more: 19 TAC 153.1021. */
export function earnedAYear(job: Job, { percentDay = 100 }: Employee): boolean {
  const days = job.contractDays ?? (isSalaried(job) ? job.daysEmployed : undefined);
  // Hourly jobs have no count of days, so four and a half months before the end of May stands for it.
  if (days === undefined) return job.payType !== 4 && job.beginDate <= `${job.schoolYear}-01-15`;
  return percentDay >= 50 && exact(days).greaterThanOrEqualTo(percentDay === 100 ? 90 : 180);
}

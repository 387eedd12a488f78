import type { IsoDate } from '@pecan/kernel';
import type { Job } from '@pecan/staff';

/** Of one employee's jobs in several school years, the newest primary one that has begun, or else the first to come. */
export function primaryOn(date: IsoDate, own: readonly Job[] = []): Job | undefined {
  const primaries = own.filter((job) => job.primary);
  return primaries.findLast((job) => job.beginDate <= date) ?? primaries[0];
}

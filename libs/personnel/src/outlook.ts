import type { Frequency } from '@pecan/district';
import { distinct, indexBy, type IsoDate } from '@pecan/kernel';
import { loadPaySchedule, type PaySchedule } from '@pecan/payroll';
import { contractsToDate } from '@pecan/postings';
import { keyText, type Snapshot } from '@pecan/read-store';
import { contractOf, type Deduction, type Employee, isSalaried, type Job } from '@pecan/staff';
import type { PersonnelFile } from './personnel-file';

/** What the payrolls that are still to come will do, by the pay dates on file. */
export interface Outlook {
  /** The one that was typed, or else the pay date of the last payment that is left. */
  payoffOf(job: Job, person: Employee): IsoDate | undefined;
  /** Whether its End Date is before every payroll to come. */
  hasEnded(deduction: Deduction, person: Employee): boolean;
}

export async function loadOutlook(
  snapshot: Snapshot,
  files: readonly PersonnelFile[],
  employee: readonly string[] | undefined,
): Promise<Outlook> {
  const schedules = new Map<Frequency, PaySchedule>();
  for (const frequency of distinct(files.map(({ person }) => person.frequency)))
    schedules.set(frequency, await loadPaySchedule(snapshot, frequency));
  const year = distinct(files.flatMap((file) => file.jobs.map((job) => job.schoolYear)));
  const paid = indexBy(await snapshot.find(contractsToDate, { year, employee }), (row) =>
    keyText(contractsToDate.keyOf(row)),
  );
  return {
    payoffOf(job, { frequency, payStatus }) {
      if (job.payoffDate || !isSalaried(job) || payStatus === 'Inactive') return job.payoffDate;
      const { remainingPayments } = contractOf(job, paid.get(keyText([job.schoolYear, job.employee, job.job]))?.totals);
      const dates = schedules.get(frequency)?.coming.filter(({ endDate }) => endDate >= job.beginDate);
      return dates?.[remainingPayments - 1]?.payDate;
    },
    hasEnded({ endDate }, { frequency }) {
      const { past = [], coming: [next] = [] } = schedules.get(frequency) ?? {};
      if (endDate === undefined) return false;
      return next ? endDate < next.payDate : past.some(({ payDate }) => endDate <= payDate);
    },
  };
}

import { frequency, payDates } from '@pecan/district';
import type { ImportRule } from '@pecan/importing';
import { exact, groupBy, required, schoolYearOf, types } from '@pecan/kernel';
import { defineTable, type RecordOf } from '@pecan/records';
import { accrualCode, employees, jobs } from '@pecan/staff';

export const accrualCalendars = defineTable({
  name: 'accrual-calendars',
  noun: 'accrual day count',
  topic: 'tables',
  columns: {
    code: required('Accrual Code', accrualCode),
    frequency: required('Frequency', frequency),
    payDate: required('Pay Date', types.date, 'every regular pay date needs a row, those with no days too'),
    days: required('Days Worked', types.decimal(2, 366)),
  },
  key: ['frequency', 'payDate', 'code'],
  removable: true,
  references: (row) => [{ column: 'payDate', table: payDates, key: [row.frequency, row.payDate] }],
});

export type AccrualDays = RecordOf<typeof accrualCalendars>;

/** A calendar that differs from the days employed pushes the difference into the job's last payment. */
export const checkAccrualCodes: ImportRule = (review) => {
  const calendars = groupBy(review.all(accrualCalendars), (row) => `${row.frequency} ${row.code}`);
  for (const change of review.changesTo(jobs)) {
    const job = change.after;
    const paidBy = job && review.find(employees, job.employee)?.frequency;
    if (!job?.accrualCode || !paidBy || review.isDoubtful(accrualCalendars)) continue;
    const days = (calendars.get(`${paidBy} ${job.accrualCode}`) ?? [])
      .filter(
        ({ payDate }) =>
          (review.find(payDates, paidBy, payDate)?.schoolYear ?? schoolYearOf(payDate)) === job.schoolYear,
      )
      .reduce((sum, row) => sum.plus(row.days), exact(0));
    if (!days.equals(job.daysEmployed ?? 0)) {
      const cause = `Accrual calendar ${job.accrualCode} has ${days.toString()} days in frequency ${paidBy}`;
      review.warn(change, 'ACCRUAL_DAYS_DIFFER', `${cause}, and the job has ${job.daysEmployed ?? 0} days employed.`);
    }
  }
};

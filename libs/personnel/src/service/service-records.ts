import { jobCode } from '@pecan/district';
import { defaulted, optional, required, type Thousandths, types } from '@pecan/kernel';
import { defineTable, type RecordOf } from '@pecan/records';
import { employeeColumn } from '@pecan/staff';
import { dateColumns, dateFaults, ofEmployee, years } from '../records/columns';

const { text, units } = types;

export const serviceRecords = defineTable({
  name: 'service-records',
  noun: 'service record',
  columns: {
    employee: employeeColumn,
    schoolYear: required('School Year', types.year, 'the year it ends in'),
    row: defaulted('Row Nbr', types.wholeNumber(1, 99), 1, 'a year has one for each position'),
    district: required('District', text(60)),
    position: required('Position Held', text(60)),
    job: optional('Job Code', jobCode, 'the job that it was made from; blank for another district'),
    grades: optional('Grades Taught', text(7)),
    years: optional('Yrs Experience', years, 'completed before this school year'),
    percentDay: defaulted('Percent Day Employed', types.wholeNumber(0, 100), 100),
    days: optional('Days Employed', types.positive(2, 366)),
    fullSemester: defaulted('Full Semester', types.yesNo, false, 'a whole semester of fewer than 90 days'),
    ...dateColumns,
    sickPrior: optional('State Sick Prior', units, "days, like the rest; a year's leave goes on one of its rows"),
    sickEarned: optional('State Sick Earned', units),
    sickUsed: optional('State Sick Used', units),
    personalPrior: optional('State Personal Prior', units),
    personalEarned: optional('State Personal Earned', units),
    personalUsed: optional('State Personal Used', units),
  },
  key: ['employee', 'schoolYear', 'row'],
  keyDefaults: () => ({ row: 1 }),
  ...ofEmployee,
  *faults(record) {
    yield* dateFaults(record);
    for (const kind of STATE_LEAVE) {
      yield (
        (balanceOf(record, kind) ?? 0) < 0 && [
          `${kind}Used`,
          'It is more than the prior and earned days together. Correct one of the three.',
        ]
      );
    }
  },
});

export type ServiceRecord = RecordOf<typeof serviceRecords>;

export const STATE_LEAVE = ['sick', 'personal'] as const;
export type StateLeave = (typeof STATE_LEAVE)[number];
export type LeaveCells = { readonly [Cell in `${StateLeave}${'Prior' | 'Earned' | 'Used'}`]?: Thousandths };

/** At the end of the year, or nothing on a row that does not carry that leave. */
export function balanceOf(record: LeaveCells, kind: StateLeave): Thousandths | undefined {
  const [prior, earned, used] = [record[`${kind}Prior`], record[`${kind}Earned`], record[`${kind}Used`]];
  return (prior ?? earned ?? used) === undefined ? undefined : (prior ?? 0) + (earned ?? 0) - (used ?? 0);
}

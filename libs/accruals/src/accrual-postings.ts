import type { IsoDate } from '@pecan/kernel';
import { defineEvent } from '@pecan/ledger';
import { type Posting, reverseOf, totalsSubject } from '@pecan/postings';
import { defineCollection } from '@pecan/read-store';
import { staffSubject } from '@pecan/staff';

interface AccrualKey {
  readonly schoolYear: number;
  readonly commit: number;
  readonly employee: string;
}

/** Accruals that are posted to an employee's master record outside a payroll. */
export interface AccrualPosting extends AccrualKey, Posting {
  readonly cause: 'EOY accrual' | 'EOY reversal' | 'Variance' | 'Zeroing';
  readonly date: IsoDate;
  readonly frequency: number;
  /** The journal that carries the same amounts. Absent when it went to the master record alone. */
  readonly journalId?: string;
}

export const accrualPostings = defineCollection<AccrualPosting>('accrual-postings', [
  'schoolYear',
  'commit',
  'employee',
]);

/** An accrual outside a payroll was undone, by its lines negated. */
export const AccrualWithdrawn = defineEvent<Posting & AccrualKey>('AccrualWithdrawn');

/** An accrual was posted outside a payroll: at year end, or as a reversal, a variance or a zeroing. */
export const AccrualPosted = defineEvent<AccrualPosting>('AccrualPosted', {
  undoing: {
    provides: ({ employee }) => [totalsSubject(employee)],
    restsOn: ({ employee }) => [totalsSubject(employee), staffSubject(employee)],
    inverse: (posting) => [
      AccrualWithdrawn.of({ schoolYear: posting.schoolYear, commit: posting.commit, ...reverseOf(posting) }),
    ],
  },
});

import { type IsoDate, plainUnits, printedDate, type Thousandths } from '@pecan/kernel';
import { defineEvent } from '@pecan/ledger';
import { type Posting, reverseOf, sumOfKind, totalsSubject } from '@pecan/postings';
import { defineCollection } from '@pecan/read-store';
import { subjectOf } from '@pecan/records';
import { staffSubject } from '@pecan/staff';
import { adjustmentsSubject, leaveTypes } from './tables';

interface AdjustmentKey {
  readonly employee: string;
  readonly commit: number;
}

/** A grant or a correction of one balance, outside any payroll. It counts in no period. */
export interface LeaveAdjustment extends AdjustmentKey, Posting {
  readonly code: string;
  readonly date: IsoDate;
  readonly reason: string;
  /** The balance that it found. */
  readonly before: Thousandths;
}

export const leaveAdjustments = defineCollection<LeaveAdjustment>('leave-adjustments', ['employee', 'commit']);

export const LeaveAdjustmentWithdrawn = defineEvent<AdjustmentKey & Posting>('LeaveAdjustmentWithdrawn');

export const LeaveAdjusted = defineEvent<LeaveAdjustment>('LeaveAdjusted', {
  story: ({ employee, code, date, lines }) => ({
    subject: `Leave type ${code} of ${employee} adjusted by ${plainUnits(sumOfKind(lines, 'leaveAdjusted'))} on ${printedDate(date)}`,
    employee,
    permission: 'read staff',
    changes: [],
  }),
  undoing: {
    provides: ({ employee }) => [totalsSubject(employee), adjustmentsSubject(employee)],
    restsOn: ({ employee, code }) => [totalsSubject(employee), staffSubject(employee), subjectOf(leaveTypes, [code])],
    inverse: (adjustment) => [LeaveAdjustmentWithdrawn.of({ commit: adjustment.commit, ...reverseOf(adjustment) })],
  },
});

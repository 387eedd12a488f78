import { distinct, type IsoDate, plainUnits, printedDate, type Thousandths } from '@pecan/kernel';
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

/** Leave that is posted outside any payroll. It counts in no period. */
export interface LeaveEntry extends AdjustmentKey, Posting {
  readonly date: IsoDate;
  readonly reason: string;
  /** The year that a mass update was made for, which may not have had its first payroll yet. */
  readonly schoolYear?: number;
}

/** A grant or a correction of one balance. */
export interface LeaveAdjustment extends LeaveEntry {
  readonly code: string;
  /** The balance that it found. */
  readonly before: Thousandths;
}

export const leaveAdjustments = defineCollection<LeaveEntry>('leave-adjustments', ['employee', 'commit']);

/** An adjustment or a mass update of leave was undone, by its lines negated. */
export const LeaveAdjustmentWithdrawn = defineEvent<AdjustmentKey & Posting>('LeaveAdjustmentWithdrawn');

/** An employee's leave balance was adjusted by hand. */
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

const codesIn = ({ lines }: Posting): string[] => distinct(lines.flatMap(({ code }) => code ?? []));

/** One employee's part of a mass update of leave. */
export const LeaveUpdated = defineEvent<LeaveEntry>('LeaveUpdated', {
  story: (entry) => ({
    subject: `Leave type ${codesIn(entry).join(', ')} of ${entry.employee}: ${entry.reason}`,
    employee: entry.employee,
    permission: 'read staff',
    changes: [],
  }),
  undoing: {
    provides: ({ employee }) => [totalsSubject(employee), adjustmentsSubject(employee)],
    restsOn: (entry) => [
      ...[totalsSubject(entry.employee), staffSubject(entry.employee)],
      ...codesIn(entry).map((code) => subjectOf(leaveTypes, [code])),
    ],
    inverse: (entry) => [LeaveAdjustmentWithdrawn.of({ commit: entry.commit, ...reverseOf(entry) })],
  },
});

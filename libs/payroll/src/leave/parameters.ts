import { invalidInput, optional, types, type Values } from '@pecan/kernel';
import { absenceReasonCode, leaveTypeCode } from '@pecan/leave';
import { staffParameters } from '@pecan/staff';
import { payDateParameters } from '../reports/pay-history';

const { payDate, ...payDateRange } = payDateParameters;

export const leaveDateParameters = {
  fromLeaveDate: optional('From Leave Date', types.date),
  toLeaveDate: optional('To Leave Date', types.date),
};

const absenceParameters = {
  ...payDateRange,
  ...leaveDateParameters,
  leaveType: optional('Original Leave Type', types.listOf(leaveTypeCode), 'the type that was asked for'),
  absenceReason: optional('Absence Reason', types.listOf(absenceReasonCode)),
  ...staffParameters,
};

export const payrollParameters = { payDate, ...absenceParameters };
export const yearParameters = {
  schoolYear: optional('School Year', types.year, 'the year it ends in; blank is every year'),
  ...absenceParameters,
};

export type AbsenceFilter = Values<typeof absenceParameters> & { payDate?: string; schoolYear?: number };

/** Whether an absence is among those that a report is asked for. */
export function absencesWanted(
  asked: Partial<AbsenceFilter>,
): (leaveDate: string | undefined, code: string | undefined, reason?: string) => boolean {
  const { fromLeaveDate, toLeaveDate, leaveType, absenceReason } = asked;
  if (fromLeaveDate && toLeaveDate && toLeaveDate < fromLeaveDate)
    throw invalidInput([{ place: 'To Leave Date', message: 'It is before the From Leave Date. Swap them.' }]);
  return (leaveDate = '', code = '', reason = '') =>
    leaveDate >= (fromLeaveDate ?? '') &&
    leaveDate <= (toLeaveDate ?? leaveDate) &&
    (leaveType?.includes(code) ?? true) &&
    (absenceReason?.includes(reason) ?? true);
}

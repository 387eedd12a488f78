import { jobCode } from '@pecan/district';
import { defaulted, optional, required, types } from '@pecan/kernel';
import { defineGroupedTable, defineTable, type RecordOf, subjectOf } from '@pecan/records';
import { jobSubject, toEmployee, type Transmittal, transmittalColumns, transmittalRules } from '@pecan/staff';
import { absenceReasonCode, absenceReasons, leaveTypeColumn, toLeaveType } from './leave-types';

export const leaveDateColumn = required('Leave Date', types.date);

/** The undo subjects of a transmittal that may name a job. */
export const needsWithJob = (entry: Transmittal & { readonly job?: string }): string[] => [
  ...transmittalRules.needs(entry),
  ...(entry.job ? [jobSubject(entry.employee, entry.job)] : []),
];

export const leaveTransmittals = defineGroupedTable({
  name: 'leave-transmittals',
  noun: 'leave transmittal',
  topic: 'staff',
  columns: {
    ...transmittalColumns,
    leaveDate: leaveDateColumn,
    code: leaveTypeColumn,
    units: required('Units', types.units, 'days or hours, as the leave type is kept'),
    reason: optional('Absence Reason', absenceReasonCode),
    job: optional('Job Code', jobCode, 'the salaried job to dock; blank is the primary one'),
  },
  key: ['payDate', 'employee', 'leaveDate', 'code'],
  ...transmittalRules,
  // Not a reference, since a district with no table of reasons may use any code.
  needs: (entry) => [
    ...transmittalRules.needs(entry),
    ...entry.rows.flatMap(({ reason }) => (reason ? subjectOf(absenceReasons, [reason]) : [])),
  ],
  references: (row) => [toEmployee(row), toLeaveType(row)],
});

export const absenceRefunds = defineTable({
  name: 'absence-refunds',
  noun: 'absence refund',
  topic: 'transmittals',
  columns: {
    ...transmittalColumns,
    leaveDate: required('Leave Date', types.date, 'of an absence that an earlier paycheck posted'),
    code: required('Leave Type', leaveTypeColumn.type, 'the one that the absence asked for'),
    units: required('Units Refunded', types.units),
    giveBack: defaulted('Give Back', types.choice(['Both', 'Dock', 'Leave']), 'Both', 'Both takes the dock first'),
  },
  key: ['payDate', 'employee', 'leaveDate', 'code'],
  ...transmittalRules,
  references: (row) => [toEmployee(row), toLeaveType(row)],
  faults: ({ units }) => [units === 0 && ['units', 'It is zero. Give the units to refund, or remove the row.']],
});

export const compTimeTransmittals = defineGroupedTable({
  name: 'comp-time-transmittals',
  noun: 'comp time transmittal',
  topic: 'transmittals',
  columns: {
    ...transmittalColumns,
    job: required('Job Code', jobCode),
    code: required('Leave Type', leaveTypeColumn.type, 'one with a Comp Time Cap'),
    hours: required('Overtime Hours Worked', types.units, 'each earns 1.5 hours; leave them off the hours transmittal'),
  },
  key: ['payDate', 'employee', 'job', 'code'],
  ...transmittalRules,
  needs: needsWithJob,
  references: (row) => [toEmployee(row), toLeaveType(row)],
});

export const leavePayouts = defineTable({
  name: 'leave-payouts',
  noun: 'leave payout',
  topic: 'transmittals',
  columns: {
    ...transmittalColumns,
    code: leaveTypeColumn,
    units: required('Units Paid Out', types.units),
    rate: optional('Payout Rate', types.positive(4, 99_999), "for a unit; blank is the job's, the least for comp time"),
    job: optional('Job Code', jobCode, 'blank is the primary one'),
  },
  key: ['payDate', 'employee', 'code'],
  ...transmittalRules,
  needs: needsWithJob,
  references: (row) => [toEmployee(row), toLeaveType(row)],
  faults: ({ units }) => [units === 0 && ['units', 'It is zero. Give the units to pay out, or remove the row.']],
});

export type LeaveTransmittal = RecordOf<typeof leaveTransmittals>;
export type AbsenceRefund = RecordOf<typeof absenceRefunds>;
export type CompTimeTransmittal = RecordOf<typeof compTimeTransmittals>;
export type LeavePayout = RecordOf<typeof leavePayouts>;

import { description, jobCode } from '@pecan/district';
import { defaulted, distinct, optional, required, types } from '@pecan/kernel';
import { defineGroupedTable, defineTable, type RecordOf, type Table } from '@pecan/records';
import {
  employeeColumn,
  staffSubject,
  toEmployee,
  transmittalColumns,
  transmittalRules,
  voidsSubject,
} from '@pecan/staff';

export const leaveTypeCode = types.code(2);
const leaveTypeColumn = required('Leave Type', leaveTypeCode);

export const leaveTypes = defineTable({
  name: 'leave-types',
  noun: 'leave type',
  topic: 'tables',
  columns: {
    code: leaveTypeColumn,
    description,
    maxBalance: optional('Max Balance', types.units, 'blank or 0 sets no maximum'),
    dockType: defaulted('Dock Type', types.choice(['F', 'H']), 'F', "a full or half day's rate"),
    sequence: defaulted('Sequence', types.listOf(leaveTypeCode), [], 'the types to draw on next, with spaces between'),
  },
  key: ['code'],
  references: ({ sequence = [] }): { column: string; table: Table; key: [string] }[] =>
    sequence.map((next) => ({ column: 'sequence', table: leaveTypes, key: [next] })),
  faults: ({ sequence }) => [
    distinct(sequence).length < sequence.length && ['sequence', 'A type is listed twice. Keep one.'],
  ],
});

export const leaveBalances = defineTable({
  name: 'leave-balances',
  noun: 'leave balance',
  topic: 'staff',
  columns: {
    employee: employeeColumn,
    code: leaveTypeColumn,
    beginning: required('Balance', types.units, 'the beginning balance in days, before any leave that Pecan posts'),
  },
  key: ['employee', 'code'],
  removable: true,
  affects: ({ employee }) => [staffSubject(employee)],
  checkedAgainst: ({ employee }, isNew) => (isNew ? [] : [voidsSubject(employee)]),
  references: (row) => [toEmployee(row), { column: 'code', table: leaveTypes, key: [row.code] }],
});

export const leaveTransmittals = defineGroupedTable({
  name: 'leave-transmittals',
  noun: 'leave transmittal',
  topic: 'staff',
  columns: {
    ...transmittalColumns,
    leaveDate: required('Leave Date', types.date),
    code: leaveTypeColumn,
    units: required('Units', types.units, 'days'),
    reason: optional('Absence Reason', types.code(2)),
    job: optional('Job Code', jobCode, 'the salaried job to dock; blank is the primary one'),
  },
  key: ['payDate', 'employee', 'leaveDate', 'code'],
  ...transmittalRules,
  references: (row) => [toEmployee(row), { column: 'code', table: leaveTypes, key: [row.code] }],
});

export type LeaveType = RecordOf<typeof leaveTypes>;
export type LeaveBalance = RecordOf<typeof leaveBalances>;
export type LeaveTransmittal = RecordOf<typeof leaveTransmittals>;

export const LEAVE_TRANSMITTALS = [leaveTransmittals];

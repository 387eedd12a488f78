import { required, types } from '@pecan/kernel';
import { defineTable, type RecordOf } from '@pecan/records';
import { employeeColumn, staffSubject, toEmployee, voidsSubject } from '@pecan/staff';
import { leaveTypeColumn, toLeaveType } from './leave-types';

/** The undo subject for an employee's leave adjustments. */
export const adjustmentsSubject = (employee: string): string => `leave-adjustments/${employee}`;

export const leaveBalances = defineTable({
  name: 'leave-balances',
  noun: 'leave balance',
  topic: 'staff',
  columns: {
    employee: employeeColumn,
    code: leaveTypeColumn,
    beginning: required('Balance', types.units, "in the type's days or hours, before any leave that Pecan posts"),
  },
  key: ['employee', 'code'],
  removable: true,
  affects: ({ employee }) => [staffSubject(employee)],
  checkedAgainst: ({ employee }, isNew) => (isNew ? [] : [voidsSubject(employee), adjustmentsSubject(employee)]),
  references: (row) => [toEmployee(row), toLeaveType(row)],
});

export type LeaveBalance = RecordOf<typeof leaveBalances>;

import { accounts, jobCode } from '@pecan/district';
import { defaulted, optional, required, types } from '@pecan/kernel';
import { defineTable, type RecordOf } from '@pecan/records';
import { employeeNumber, employees, toEmployee, transmittalColumns, transmittalRules } from '@pecan/staff';
import { leaveTypeColumn, toLeaveType } from './leave-types';
import { leaveDateColumn, needsWithJob } from './transmittals';

const rateColumns = {
  subType: required('Sub Type', types.code(2)),
  time: required('Time', types.code(1), 'such as F for a full day and H for half'),
};

export const substituteRates = defineTable({
  name: 'substitute-rates',
  noun: 'substitute rate',
  topic: 'tables',
  columns: {
    ...rateColumns,
    description: required('Sub Description', types.text(60)),
    timeDescription: optional('Time Description', types.text(60)),
    leaveUnits: required('Leave Units', types.units, 'the days of absence that it covers'),
    subUnits: required('Sub Units', types.units, "the days that count as the substitute's work"),
    amount: required('Sub Pay Amt', types.money),
  },
  key: ['subType', 'time'],
});

/** The pay date and the employee are the substitute's. */
export const substituteTransmittals = defineTable({
  name: 'substitute-transmittals',
  noun: 'substitute transmittal',
  topic: 'transmittals',
  columns: {
    ...transmittalColumns,
    leaveDate: leaveDateColumn,
    absent: required('Absent Emp Nbr', employeeNumber, 'for whom the employee stood in'),
    code: leaveTypeColumn,
    ...rateColumns,
    job: optional('Job Code', jobCode, "the substitute's; blank is the primary one"),
    chargeAbsent: defaulted('Charge Absent Employee', types.yesNo, false, 'their accounts, under object 6112 or 6122'),
    account: optional('Account Code', types.accountCode, "blank follows the substitute's distribution"),
  },
  key: ['payDate', 'employee', 'leaveDate', 'absent'],
  ...transmittalRules,
  needs: needsWithJob,
  references: (row) => [
    toEmployee(row),
    { column: 'absent', table: employees, key: [row.absent] },
    toLeaveType(row),
    { column: 'subType', table: substituteRates, key: [row.subType, row.time] },
    { column: 'account', table: accounts, key: [row.account] },
  ],
  faults: ({ employee, absent, chargeAbsent, account }) => [
    employee === absent && ['absent', 'This is the substitute. Name the employee who was absent.'],
    chargeAbsent && account !== undefined && ['account', 'Charge Absent Employee is Y as well. Choose one.'],
  ],
});

export type SubstituteRate = RecordOf<typeof substituteRates>;
export type SubstituteTransmittal = RecordOf<typeof substituteTransmittals>;

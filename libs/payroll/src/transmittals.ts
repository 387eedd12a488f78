import { accounts, extraDutyCode, extraDutyCodes, jobCode } from '@pecan/district';
import { defaulted, optional, required, types } from '@pecan/kernel';
import { LEAVE_TRANSMITTALS } from '@pecan/leave';
import { defineGroupedTable, type RecordOf, type Table } from '@pecan/records';
import { jobSubject, toEmployee, type Transmittal, transmittalColumns, transmittalRules } from '@pecan/staff';

export const hoursTransmittals = defineGroupedTable({
  name: 'hours-transmittals',
  noun: 'hours transmittal',
  topic: 'transmittals',
  columns: {
    ...transmittalColumns,
    job: required('Job Code', jobCode),
    units: defaulted('Regular Units', types.units, 0, 'hours, or days for pay type 4'),
    overtimeHours: defaulted('Overtime Hours', types.units, 0),
  },
  key: ['payDate', 'employee', 'job'],
  ...transmittalRules,
  needs: (transmittal) => [...transmittalRules.needs(transmittal), jobSubject(transmittal.employee, transmittal.job)],
  references: (row) => [toEmployee(row)],
});

export const extraDutyTransmittals = defineGroupedTable({
  name: 'extra-duty-transmittals',
  noun: 'extra duty transmittal',
  topic: 'transmittals',
  columns: {
    ...transmittalColumns,
    code: required('Extra Duty Code', extraDutyCode),
    amount: required('Amount', types.money),
    account: optional('Account Code', types.accountCode, "blank follows the primary job's distribution"),
  },
  key: ['payDate', 'employee', 'code'],
  ...transmittalRules,
  references: (row) => [
    toEmployee(row),
    { column: 'code', table: extraDutyCodes, key: [row.code] },
    { column: 'account', table: accounts, key: [row.account] },
  ],
});

export type HoursTransmittal = RecordOf<typeof hoursTransmittals>;
export type ExtraDutyTransmittal = RecordOf<typeof extraDutyTransmittals>;

export const TRANSMITTALS = [
  hoursTransmittals,
  extraDutyTransmittals,
  ...LEAVE_TRANSMITTALS,
] as readonly Table[] as readonly Table<Transmittal>[];

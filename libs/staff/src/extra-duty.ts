import { accounts, extraDutyCode, extraDutyCodes } from '@pecan/district';
import { defaulted, optional, required, types } from '@pecan/kernel';
import { defineTable, type RecordOf } from '@pecan/records';
import { employeeColumn, staffSubject, toEmployee } from './employees';
import { inDistrictYear, schoolYearColumn } from './jobs';

/** A stipend for a school year, which the regular runs pay in equal parts. */
export const extraDuties = defineTable({
  name: 'extra-duty',
  noun: 'extra duty',
  topic: 'staff',
  columns: {
    schoolYear: schoolYearColumn,
    employee: employeeColumn,
    code: required('Extra Duty Code', extraDutyCode),
    annualAmount: required('Annual Amount', types.money, 'still to be paid when it is first entered'),
    payments: defaulted('Payments', types.wholeNumber(1, 27), 12),
    beginDate: optional('First Pay Date', types.date, "blank is the school year's first"),
    account: optional('Account Code', types.accountCode, "blank follows the primary job's distribution"),
  },
  key: ['schoolYear', 'employee', 'code'],
  removable: true,
  keyDefaults: inDistrictYear,
  affects: ({ employee }) => [staffSubject(employee)],
  references: (row) => [
    toEmployee(row),
    { column: 'code', table: extraDutyCodes, key: [row.code] },
    { column: 'account', table: accounts, key: [row.account] },
  ],
});

export type ExtraDuty = RecordOf<typeof extraDuties>;

import { jobCode } from '@pecan/district';
import { exact, type FieldType, optional, plainUnits, required, types, Unreadable } from '@pecan/kernel';
import { defineGroupedTable } from '@pecan/records';
import { toEmployee, transmittalColumns, transmittalRules } from '@pecan/staff';

const signedHours: FieldType<number> = {
  hint: 'hours',
  show: plainUnits,
  parse(text) {
    const thousandths = exact(types.signedMoney.parse(text)).times(10).toNumber();
    if (Math.abs(thousandths) > 999_990) throw new Unreadable('is not between -999.99 and 999.99. Correct it.');
    return thousandths;
  },
};

/** Hours that were worked, for TRS and the ACA. They pay nothing. */
export const actualHours = defineGroupedTable({
  name: 'actual-hours',
  noun: 'actual hours entry',
  topic: 'transmittals',
  columns: {
    ...transmittalColumns,
    date: optional('Actual Date', types.date, 'blank is the last day of the period'),
    hours: required('Actual Hours', signedHours, 'negative for a correction'),
    job: optional('Job Code', jobCode, 'blank is the primary job'),
  },
  key: ['payDate', 'employee'],
  byPayDate: true,
  removable: true,
  needs: transmittalRules.needs,
  references: (row) => [toEmployee(row)],
});

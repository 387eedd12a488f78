import { deductionCode, deductionCodes, deductionKindSubject } from '@pecan/district';
import {
  type Cents,
  type DecimalText,
  defaulted,
  type FieldType,
  optional,
  printedMoney,
  printedPercent,
  required,
  types,
} from '@pecan/kernel';
import { definePosting } from '@pecan/postings';
import { defineTable, type RecordOf } from '@pecan/records';
import { employeeColumn, staffSubject, toEmployee } from './employees';

export const OPEN_ENDED = 99;

/** Cents, or a fraction of taxable gross. */
export type DeductionAmount = Cents | { readonly share: DecimalText };

const amount: FieldType<DeductionAmount> = {
  hint: 'amount or percent',
  show: (value) => (typeof value === 'number' ? printedMoney(value) : printedPercent(value.share)),
  parse: (given) => (given.endsWith('%') ? { share: types.percent.parse(given) } : types.money.parse(given)),
};

export const deductions = defineTable({
  name: 'deductions',
  noun: 'deduction',
  topic: 'pay',
  columns: {
    employee: employeeColumn,
    code: required('Deduction Code', deductionCode),
    amount: required('Amount', amount, 'for a paycheck; for types D1 and A3 it is a percent'),
    employerAmount: defaulted('Employer Amount', amount, 0, 'dollars, or for D1 and A3 a percent with its sign'),
    cafeteria: defaulted('Cafe 125', types.yesNo, false),
    payments: defaulted('Remaining Payments', types.wholeNumber(0, OPEN_ENDED), OPEN_ENDED, '99 is open-ended'),
    beginDate: optional('Begin Date', types.date, 'the first pay date; a new one starts the count again'),
    endDate: optional('End Date', types.date, 'the last pay date'),
    hsaCoverage: optional('HSA Coverage', types.choice(['Self', 'Family']), 'picks the yearly limit; blank is Family'),
  },
  key: ['employee', 'code'],
  removable: true,
  affects: ({ employee }) => [staffSubject(employee)],
  checkedAgainst: ({ code }) => [deductionKindSubject(code)],
  references: (row) => [toEmployee(row), { column: 'code', table: deductionCodes, key: [row.code] }],
  faults: ({ beginDate = '', endDate = beginDate }) => [
    endDate < beginDate && ['endDate', 'It is before the Begin Date. Correct one of them.'],
  ],
});

export type Deduction = RecordOf<typeof deductions>;

/** A new count of remaining payments starts from now: the payments taken so far are set back to none. */
export const DeductionCountRestarted = definePosting('DeductionCountRestarted', { worksFromTotals: true });

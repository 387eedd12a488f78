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

/** Cents, or a fraction of taxable gross; for a garnishment, of disposable earnings. */
export type DeductionAmount = Cents | { readonly share: DecimalText };

export const deductionAmount: FieldType<DeductionAmount> = {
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
    amount: required(
      'Amount',
      deductionAmount,
      'for a paycheck; a percent for types D1 and A3, and for a garnishment if it has the sign',
    ),
    employerAmount: defaulted(
      'Employer Amount',
      deductionAmount,
      0,
      'dollars, or for D1 and A3 a percent with its sign',
    ),
    cafeteria: defaulted('Cafe 125', types.yesNo, false),
    payments: defaulted('Remaining Payments', types.wholeNumber(0, OPEN_ENDED), OPEN_ENDED, '99 is open-ended'),
    beginDate: optional('Begin Date', types.date, 'the first pay date; a new one starts the count again'),
    endDate: optional('End Date', types.date, 'the last pay date'),
    totalOwed: optional('Total Owed', types.money, 'it stops once this much is taken; a new Begin Date starts again'),
    caseNumber: optional('Case Nbr', types.text(40), "of a garnishment's order"),
    orderDate: optional('Order Date', types.date, 'a levy comes before child support only if it is the older'),
    exemptAmount: optional('Levy Exempt Amount', types.money, 'for a paycheck, from IRS Publication 1494'),
    supportLimit: optional(
      'Support Limit',
      types.choice([50, 55, 60, 65]),
      "percent, on another state's order; blank is Texas's",
    ),
    hsaCoverage: optional('HSA Coverage', types.choice(['Self', 'Family']), 'picks the yearly limit; blank is Family'),
  },
  key: ['employee', 'code'],
  removable: true,
  incidental: ['caseNumber'],
  affects: ({ employee }) => [staffSubject(employee)],
  checkedAgainst: ({ code }) => [deductionKindSubject(code)],
  references: (row) => [toEmployee(row), { column: 'code', table: deductionCodes, key: [row.code] }],
  faults: ({ beginDate = '', endDate = beginDate }) => [
    endDate < beginDate && ['endDate', 'It is before the Begin Date. Correct one of them.'],
  ],
});

export type Deduction = RecordOf<typeof deductions>;

/** A deduction's count of remaining payments was started again. The payments taken so far are set back to none. */
export const DeductionCountRestarted = definePosting('DeductionCountRestarted', { worksFromTotals: true });

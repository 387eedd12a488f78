import { type AccountCode, accountParts, fundOf, optional, required, types } from '@pecan/kernel';
import { defineTable, type Lookup, type RecordOf } from '@pecan/records';
import { inDistrictYear, schoolYearColumn } from '@pecan/staff';

export const accrualExpense = defineTable({
  name: 'accrual-expense',
  noun: 'accrual expense year',
  topic: 'tables',
  columns: {
    schoolYear: { ...schoolYearColumn, help: "of the contracts; blank is the district's" },
    fund: required('Fund', types.capitals(/^\d(\d[\dX]|XX)$/, '21X'), 'a fund, or its first digits and X'),
    fiscalYear: required('Expense Fiscal Year', types.digits(1), 'for pay that is drawn from accruals'),
    description: optional('Description', types.text(30)),
  },
  key: ['schoolYear', 'fund'],
  removable: true,
  keyDefaults: inDistrictYear,
});

export type AccrualExpense = RecordOf<typeof accrualExpense>;

/** The fiscal year that pay drawn from an account's accrual is charged to, if the table gives it another. */
export function expenseYearOf(
  account: AccountCode,
  schoolYear: number,
  table: Lookup<AccrualExpense>,
): string | undefined {
  const fund = fundOf(account);
  const row =
    table.get(schoolYear, fund) ??
    table.get(schoolYear, `${fund.slice(0, 2)}X`) ??
    table.get(schoolYear, `${fund.slice(0, 1)}XX`);
  return row?.fiscalYear === accountParts(account).fiscalYear ? undefined : row?.fiscalYear;
}

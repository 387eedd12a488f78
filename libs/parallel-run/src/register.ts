import { frequency } from '@pecan/district';
import type { OpenTable } from '@pecan/importing';
import { defaulted, type Fields, optional, types } from '@pecan/kernel';
import { defineTable, type Table } from '@pecan/records';
import { employeeNumber } from '@pecan/staff';
import { type Amount, AMOUNTS, codedAmountHeaded } from './amounts';

export const CHECK_COLUMNS = {
  employee: optional('Emp Nbr', employeeNumber),
  name: optional('Employee Name', types.text(200)),
  payDate: optional('Pay Date', types.date),
  frequency: optional('Frequency', frequency),
  adjNbr: optional('Adj Nbr', types.text(20)),
  number: optional('Ck Nbr', types.text(40)),
  type: optional('Type', types.text(40)),
};

function registerWith(amounts: readonly Amount[]): Table {
  const columns: Fields = {
    ...CHECK_COLUMNS,
    ...Object.fromEntries(
      amounts.map(({ name, isUnits }) => [name, defaulted(name, isUnits ? types.signedUnits : types.signedMoney, 0)]),
    ),
  };
  return defineTable({
    name: 'old-register',
    noun: 'row of an old register',
    topic: 'pay',
    columns,
    key: ['employee'],
  });
}

/** The other system's register. It is a table so that the importer can read and map it, and it is never stored. */
export const oldRegister: OpenTable = {
  ...registerWith(AMOUNTS),
  withColumnsFor: (headings) =>
    registerWith([...AMOUNTS, ...headings.flatMap((heading) => codedAmountHeaded(heading) ?? [])]),
};

/** ASCENDER's headings for those columns: the register's short ones, and the long ones of its totals. */
export const OTHER_HEADINGS: Readonly<Record<string, readonly string[]>> = {
  'Emp Nbr': ['Employee Nbr', 'Employee Number'],
  'Employee Name': ['Name'],
  'Pay Date': ['Dt of Pay'],
  'Ck Nbr': ['Check Nbr', 'Check Number'],
  'Standard Gross and Unit Pay': ['Stand Grs'],
  'Extra Duty': ['Suppl Pay', 'Supplemental Pay'],
  Overtime: ['Ovtm Grs', 'Overtime Gross'],
  Dock: ['Abs Ded'],
  'Absence Refund': ['Abs Ref'],
  'Non-Taxable Allowance': ['N-Tax Bus'],
  Gross: ['Tot Gross', 'Total Gross', 'Gross Pay'],
  'FIT Wages': ['Withld Grs', 'Withholding Gross'],
  'Income Tax': ['Withld Tax', 'Withholding Tax'],
  'Social Security Wages': ['FICA Grs', 'FICA Gross'],
  'Social Security': ['FICA Tax'],
  'Medicare Wages': ['Med Grs', 'Medicare Gross'],
  Medicare: ['Med Tax', 'Medicare Tax'],
  'TRS Gross': ['TRS Grs'],
  'TRS Deposit and Care': ['TRS Dep'],
  'TRS Deposit': ['TRS Sal Red'],
  'TRS Care': ['TRS Ins'],
  'Cafe 125': ['Café 125', 'Cafeteria 125'],
  '403b': ['Annuity'],
  '457': ['Emp 457'],
  'Dependent Care': ['Dep Care'],
  'Other Deductions': ['Other Ded'],
  Net: ['Net Pay'],
  'Employer Contributions': ['Emplr Cont'],
  'Employer TRS Care': ['Emplr Care'],
  'Workers Comp': ['W/C Tx'],
  'Unemployment Wages': ['Unemp Grs'],
  'Unemployment Tax': ['Unemp Tax'],
  'Regular Hours': ['Reg Hrs'],
  'Overtime Hours': ['Ovtm Hrs'],
};

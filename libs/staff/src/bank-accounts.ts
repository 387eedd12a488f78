import { optional, required, types } from '@pecan/kernel';
import { defineGroupedTable, type RecordOf } from '@pecan/records';
import { employeeColumn, staffSubject, toEmployee } from './employees';

export const bankAccounts = defineGroupedTable({
  name: 'bank-accounts',
  noun: 'direct deposit',
  topic: 'pay',
  columns: {
    employee: employeeColumn,
    routing: required('Routing Nbr', types.routingNumber),
    number: required('Account Nbr', types.bankAccountNumber),
    type: required('Type', types.choice(['Checking', 'Savings'], { c: 'Checking', s: 'Savings' })),
    amount: optional('Amount', types.money, 'filled in the order of the rows; the one blank row takes the rest'),
    prenote: optional('Prenote', types.yesNo, 'Y pays by check until a prenote for this account has cleared'),
  },
  key: ['employee'],
  ordered: true,
  removable: true,
  affects: ({ employee }) => [staffSubject(employee)],
  references: (row) => [toEmployee(row)],
  faults: ({ rows }) => [
    rows.filter((row) => row.amount === undefined).length !== 1 && [
      'amount',
      "Exactly one of an employee's accounts must have a blank Amount, to take the rest of the pay. List them all.",
    ],
  ],
});

export type BankAccounts = RecordOf<typeof bankAccounts>;

import { printedDate } from '@pecan/kernel';
import { masked } from '@pecan/ledger';
import { grossOf, total, WITHHELD } from '@pecan/postings';
import type { FormField, FormPart, Heading } from '@pecan/reporting';
import type { StaffRow } from '@pecan/staff';
import { typeOf } from '../paycheck';
import { ckNbrOf } from '../payments';
import type { Statement } from './load-statements';
import type { StatementLine } from './statement-lines';

type Row = Statement & StaffRow;

const AMOUNTS: readonly Heading[] = [
  { name: 'This Check', type: 'money' },
  { name: 'Year to Date', type: 'money' },
];
const FILING = { S: 'Single', M: 'Married', H: 'Head of household' };

/** `Okafor, Wren · 000001 · 09-25-2025` */
export function aboutOf({ name, employee, payDate }: Statement): string {
  return `${name} · ${employee} · ${printedDate(payDate)}`;
}

/** A statement for a page of its own. */
export function statementParts(row: Row, messages: readonly string[], printBankAccount: boolean): FormPart[] {
  const { lines, w4 } = row;
  const fields: FormField[] = [
    { label: 'Employee', value: [row.name, ...row.address] },
    { label: 'Pay date', value: row.payDate, type: 'date' },
    periodField(row),
    { label: row.paidBy === 'Deposit' ? 'Deposit number' : 'Check number', value: ckNbrOf(row) },
    { label: 'Emp Nbr', value: row.employee },
    { label: 'Pay campus', value: row.person.payCampus },
    { label: 'Payroll', value: typeOf(row) },
    { label: 'W-4 filing status', value: FILING[w4.filingStatus] },
  ];
  const left = [taxes(row), amounts('Deductions', lines.deductions), deposits(row, printBankAccount)];
  const right = [amounts('Paid by the district', lines.district), amounts('Wages for tax and TRS', lines.wages, false)];
  const opening =
    'The opening balance is pay from earlier in the year. Its deductions and net pay are not in the year to date.';
  return [
    { kind: 'fields', fields, across: 4 },
    { kind: 'fields', fields: figures(row), across: 4, large: true },
    earnings(row),
    { kind: 'columns', columns: [left, right] },
    leave(row),
    { kind: 'text', title: 'Messages', paragraphs: messages },
    { kind: 'text', paragraphs: row.ytd.openingGross ? [opening] : [] },
  ];
}

/** What fits under a check. What matters least comes last, where a long stub is cut. */
export function stubParts(row: Row): FormPart[] {
  const left = [taxes(row), leave(row)];
  const right = [amounts('Deductions', row.lines.deductions), amounts('Paid by the district', row.lines.district)];
  return [
    { kind: 'fields', fields: [periodField(row), ...figures(row)], across: 5 },
    earnings(row),
    { kind: 'columns', columns: [left, right] },
  ];
}

function periodField({ payroll }: Row): FormField {
  return {
    label: 'Pay period',
    value: payroll && `${printedDate(payroll.beginDate)} to ${printedDate(payroll.endDate)}`,
  };
}

function figures({ totals, ytd }: Row): FormField[] {
  return [
    { label: 'Gross pay', value: grossOf(totals), type: 'money' },
    { label: 'Taxes and deductions', value: total(totals, ...WITHHELD), type: 'money' },
    { label: 'Net pay', value: total(totals, 'net'), type: 'money' },
    { label: 'Net pay, year to date', value: total(ytd, 'net'), type: 'money' },
  ];
}

function earnings({ lines }: Row): FormPart {
  return {
    kind: 'table',
    columns: [
      { name: 'Earnings', type: 'text' },
      { name: 'Hours or Days', type: 'units', total: false },
      { name: 'Rate', type: 'money', total: false },
      ...AMOUNTS,
    ],
    rows: lines.earnings.map((line) => [line.label, line.units, line.rate, line.current, line.ytd]),
    total: 'Gross pay',
  };
}

function taxes({ lines }: Row): FormPart {
  return amounts('Taxes and TRS', lines.taxes);
}

function amounts(name: string, lines: readonly StatementLine[], isAdded = true): FormPart {
  return {
    kind: 'table',
    columns: [{ name, type: 'text' }, ...AMOUNTS.map((column) => ({ ...column, total: isAdded }))],
    rows: lines.map(({ label, current, ytd }) => [label, current, ytd]),
  };
}

function deposits({ deposits = [] }: Row, printBankAccount: boolean): FormPart {
  return {
    kind: 'table',
    columns: [
      { name: 'Deposited to', type: 'text' },
      { name: 'Amount', type: 'money', total: deposits.length > 1 },
    ],
    rows: deposits.map(({ type, number, cents }) => [printBankAccount ? `${type} ${masked(number)}` : type, cents]),
  };
}

/** Beginning + earned - used = balance, so what was granted or corrected counts as earned. */
function leave(row: Row): FormPart {
  const figures = ['Beginning', 'Earned', 'Used', 'Balance', 'Used This Check'];
  return {
    kind: 'table',
    columns: [
      { name: 'Leave', type: 'text' },
      ...figures.map((name) => ({ name, type: 'units' as const, total: false, strong: name === 'Balance' })),
    ],
    rows: row.leave.map(({ description, unit, usedNow, beginning, earned, adjusted, used, ending }) => [
      `${description} (${unit.toLowerCase()})`,
      ...[beginning, earned + adjusted, used, ending, usedNow],
    ]),
  };
}

import { optional, types, type Values, without } from '@pecan/kernel';
import { grossOf, total, WITHHELD } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import { type Column, defineReport, type Detail, type Form } from '@pecan/reporting';
import { campusColumns, staffColumns, type StaffRow, StaffSelection } from '@pecan/staff';
import type { PrintOptions } from '../payroll';
import { grossColumn, HEADLINE, netColumn } from '../reports/amount-columns';
import { checkColumns, ofPaychecks, payDateColumn, payHistoryParameters } from '../reports/pay-history';
import { loadPrintable, loadStatements, type Printable, type Statement } from './load-statements';
import { aboutOf, statementParts } from './statement-parts';

type Row = Statement & StaffRow;

const WHO = { deposit: 'Direct deposit only', all: 'Everyone' };
const message = optional('Statement Line', types.text(35), "any line given replaces all the payroll's");
const parameters = {
  ...without(payHistoryParameters, 'pageBreak'),
  printBankAccount: optional('Print Bank Acct Nbr', types.yesNo, "its last four digits; blank is the payroll's choice"),
  statementLine1: { ...message, label: 'Statement Line 1' },
  statementLine2: { ...message, label: 'Statement Line 2' },
  statementLine3: { ...message, label: 'Statement Line 3' },
};
type Asked = Values<typeof parameters>;

/** A void paycheck has no statement. */
async function statementRows(snapshot: Snapshot, asked: Asked, who?: PrintOptions['statements']): Promise<Row[]> {
  const isWanted = ({ check, payroll, isVoid }: Printable): boolean => {
    const choice = asked.employee ? 'all' : (who ?? payroll?.printing.statements);
    return !isVoid && (choice === 'all' || (choice === 'deposit' && check.paidBy === 'Deposit'));
  };
  // A paycheck belongs to the frequency that paid it, though the employee may have moved since.
  const staff = await StaffSelection.load(snapshot, { ...asked, frequency: undefined, pageBreak: false });
  return loadStatements(snapshot, staff.arrange(await loadPrintable(snapshot, asked, isWanted)));
}

function formOf(row: Row, asked: Asked): Form {
  const printing = row.payroll?.printing;
  const given = [asked.statementLine1, asked.statementLine2, asked.statementLine3].flatMap((line) => line ?? []);
  const messages = given.length > 0 ? given : (printing?.messages ?? []);
  const parts = statementParts(row, messages, asked.printBankAccount ?? printing?.printBankAccount ?? false);
  return { key: row.employee, about: aboutOf(row), parts };
}

// Each figure holds the ones before it, so their sum means nothing.
const toDate = (name: string, value: Column<Row>['value']): Column<Row> => ({
  name,
  type: 'money',
  total: false,
  value,
});

function detailsOf({ lines }: Row): Detail[] {
  const parts = { Earnings: lines.earnings, 'Taxes and TRS': lines.taxes, Deductions: lines.deductions };
  return Object.entries(parts)
    .map(([label, own]) => ({
      label,
      items: own.flatMap((line) => (line.current ? { text: line.label, cents: line.current } : [])),
    }))
    .filter(({ items }) => items.length > 0);
}

const statement = {
  ...ofPaychecks,
  rowName: 'statement',
  needs: 'read pay' as const,
  columns: [
    ...[payDateColumn, ...staffColumns, ...checkColumns, ...campusColumns, grossColumn],
    { name: 'Total Withheld', short: 'Withheld', type: 'money', value: ({ totals }) => total(totals, ...WITHHELD) },
    netColumn,
    toDate('YTD Gross', ({ ytd }) => grossOf(ytd)),
    toDate('YTD Income Tax', ({ ytd }) => total(ytd, 'incomeTax')),
    toDate('YTD Withheld', ({ ytd }) => total(ytd, ...WITHHELD)),
    toDate('YTD Net', ({ ytd }) => total(ytd, 'net')),
  ] satisfies Column<Row>[],
  stacks: ['Employee Name', 'Emp Nbr', 'Pay Date', 'Paid By', 'Ck Nbr', ...HEADLINE, 'YTD Gross', 'YTD Net'].map(
    (name) => [name],
  ),
  headline: HEADLINE,
  details: detailsOf,
};

export const statements = defineReport({
  ...statement,
  code: 'statements',
  title: 'Wage and Earning Statement',
  description: 'A statement to hand to each employee whom the payroll chose, or to those who are named',
  parameters: {
    ...parameters,
    statements: optional('Statements', types.namedChoice(WHO), "who gets one; blank is the payroll's choice"),
  },
  rows: (snapshot, asked) => statementRows(snapshot, asked, asked.statements),
  forms: (rows, asked) => rows.map((row) => formOf(row, asked)),
});

export const ytdStatements = defineReport({
  ...statement,
  code: 'HRS3500',
  title: 'YTD Wage and Earning Statement',
  description: 'A statement for every paycheck in a range of pay dates, each with its own year to date',
  parameters,
  rows: (snapshot, asked) => statementRows(snapshot, asked, 'all'),
  forms: (rows, asked) => rows.map((row) => formOf(row, asked)),
});

import { type District, loadDistrict } from '@pecan/district';
import { by, printedDate, without } from '@pecan/kernel';
import { total } from '@pecan/postings';
import { defineReport, type Form } from '@pecan/reporting';
import { campusColumns, staffColumns, type StaffRow, StaffSelection } from '@pecan/staff';

import { netColumn } from '../reports/amount-columns';
import { checkColumns, ofPaychecks, payDateColumn, payHistoryParameters } from '../reports/pay-history';
import { checkFace } from './check-face';
import { checkRange, isInRange } from './check-range';
import { loadPrintable, loadStatements, type Printable, type Statement } from './load-statements';
import { aboutOf, stubParts } from './statement-parts';

type Row = Statement & StaffRow & { readonly district: District };

function voidBecause({ isVoid, paidBy }: Statement): string | undefined {
  if (isVoid) return 'This paycheck was voided';
  return paidBy === 'Check' ? undefined : 'Paid by direct deposit';
}

function formOf(row: Row): Form {
  const { number, date, name: payee, address, employee } = row;
  const face = { number, date, payee, address, cents: total(row.totals, 'net'), voidBecause: voidBecause(row) };
  const check = checkFace(row.district, {
    ...face,
    memo: [`Employee ${employee}`, `Pay date ${printedDate(row.payDate)}`],
  });
  return { key: employee, about: `${aboutOf(row)} · Check ${check.number}`, check, parts: stubParts(row) };
}

export const printedChecks = defineReport({
  code: 'checks',
  title: 'Paychecks',
  description: 'Checks with their stubs in number order, for pre-printed stock: there is no MICR line',
  needs: 'post',
  ...ofPaychecks,
  rowName: 'check',
  parameters: {
    ...without(payHistoryParameters, 'sort', 'pageBreak'),
    ...checkRange,
  },
  async rows(snapshot, asked): Promise<Row[]> {
    const isAsked = isInRange(asked);
    // A void check keeps its sheet, so that those after it land on the stock of their own numbers.
    const isWanted = ({ check: { paidBy, number = 0 }, payroll }: Printable): boolean =>
      (paidBy === 'Check' || (paidBy === 'Deposit' && payroll?.printing.printVoidedChecks === true)) && isAsked(number);
    const staff = await StaffSelection.load(snapshot, { ...asked, frequency: undefined, sort: 'E', pageBreak: false });
    const items = staff
      .arrange(await loadPrintable(snapshot, asked, isWanted))
      .sort(by(({ check }) => check.number ?? 0));
    if (items.length === 0) return [];
    const district = await loadDistrict(snapshot);
    return (await loadStatements(snapshot, items)).map((row) => ({ ...row, district }));
  },
  columns: [
    ...[payDateColumn, ...staffColumns, ...checkColumns, ...campusColumns, netColumn],
    { name: 'Check Date', type: 'date', value: (row) => row.date },
    { name: 'Void Because', type: 'text', value: voidBecause },
    {
      name: 'Check Amount',
      type: 'money',
      strong: true,
      value: (row) => (voidBecause(row) ? 0 : total(row.totals, 'net')),
    },
  ],
  stacks: ['Ck Nbr', 'Pay Date', 'Employee Name', 'Emp Nbr', 'Void Because', 'Net', 'Check Amount'].map((name) => [
    name,
  ]),
  headline: ['Check Amount'],
  forms: (rows) => rows.map(formOf),
});

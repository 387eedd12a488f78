import type { FormPart, Heading } from '@pecan/reporting';
import { centsOf } from './dues';
import type { VendorCheck } from './load-checks';
import type { Remitted } from './remitted';

/** The sums come first, since a stub that is too long is cut. */
export function remittanceParts(check: VendorCheck, rows: readonly Remitted[]): FormPart[] {
  const hasCases = rows.some((row) => row.caseNumber);
  const ifCases = <T>(item: T): T[] => (hasCases ? [item] : []);
  const byEmployee: Heading[] = [
    { name: 'Employee', type: 'text' },
    { name: 'Emp Nbr', type: 'code' },
    ...ifCases<Heading>({ name: 'Case Nbr', type: 'text', strong: true }),
    { name: 'Code', type: 'code' },
    { name: 'Pay Date', type: 'date' },
    { name: 'Withheld', type: 'money' },
    { name: 'Contributed', type: 'money' },
    { name: 'Amount', type: 'money', strong: true },
  ];
  return [
    {
      kind: 'table',
      columns: [
        { name: 'Deduction', type: 'text' },
        { name: 'Amount', type: 'money', strong: true },
      ],
      rows: check.byCode.map(({ text, cents }) => [text, cents]),
      total: 'Amount of this check',
    },
    {
      kind: 'table',
      columns: byEmployee,
      rows: rows.map((row) => [
        ...[row.name, row.employee, ...ifCases(row.caseNumber), row.code, row.payDate],
        ...[row.withheld, row.contributed, centsOf(row)],
      ]),
    },
  ];
}

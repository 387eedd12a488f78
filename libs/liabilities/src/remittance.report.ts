import { printedDate } from '@pecan/kernel';
import { printedNumber } from '@pecan/payroll';
import { defineReport } from '@pecan/reporting';
import { centsOf } from './dues';
import { liabilityCheckParameters, loadLiabilityChecks, type VendorCheck } from './load-checks';
import { remittanceParts } from './remittance-parts';
import { loadRemitted } from './remitted';

const titleOf = ({ number, date, vendor, payee }: VendorCheck): string =>
  `Check ${printedNumber(number) ?? ''} of ${printedDate(date)} · ${vendor} ${payee}`;

export const remittance = defineReport({
  code: 'liability-remittance',
  title: 'Liability Check Remittance',
  description: 'For each liability check that is not void, a page to send with it: whose deductions it pays',
  needs: 'read finance',
  rowName: 'deduction',
  parameters: liabilityCheckParameters,
  async rows(snapshot, asked) {
    const checks = (await loadLiabilityChecks(snapshot, asked)).filter((check) => !check.isVoid);
    return (await loadRemitted(snapshot, checks)).map((row) => ({ ...row, group: titleOf(row.check) }));
  },
  // Each goes to its own vendor, who is not to see what the others are paid.
  forms: (rows) =>
    [...Map.groupBy(rows, (row) => row.check)].map(([check, own]) => ({
      key: check.vendor,
      about: titleOf(check),
      parts: remittanceParts(check, own),
    })),
  columns: [
    { name: 'Ck Nbr', type: 'code', value: ({ check }) => printedNumber(check.number) },
    { name: 'Check Date', type: 'date', value: ({ check }) => check.date },
    { name: 'Vendor Nbr', type: 'code', value: ({ check }) => check.vendor },
    { name: 'Vendor', type: 'text', value: ({ check }) => check.payee },
    { name: 'Deduction Code', short: 'Code', type: 'code', value: (row) => row.code },
    { name: 'Description', type: 'text', value: (row) => row.description },
    { name: 'Emp Nbr', type: 'code', value: (row) => row.employee },
    { name: 'Employee Name', type: 'text', strong: true, value: (row) => row.name },
    { name: 'Case Nbr', type: 'text', value: (row) => row.caseNumber },
    { name: 'Pay Date', type: 'date', value: (row) => row.payDate },
    { name: 'Withheld', type: 'money', value: (row) => row.withheld },
    { name: 'Contributed', type: 'money', value: (row) => row.contributed },
    { name: 'Amount', type: 'money', strong: true, value: centsOf },
  ],
  stacks: [
    'Deduction Code',
    'Description',
    'Employee Name',
    'Emp Nbr',
    'Case Nbr',
    'Pay Date',
    'Withheld',
    'Contributed',
    'Amount',
  ].map((name) => [name]),
});

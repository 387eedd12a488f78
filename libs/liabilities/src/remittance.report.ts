import { deductionCodes } from '@pecan/district';
import { by, indexBy, type IsoDate, printedDate } from '@pecan/kernel';
import { paychecks, printedNumber } from '@pecan/payroll';
import type { Snapshot } from '@pecan/read-store';
import { defineReport } from '@pecan/reporting';
import { plainLetters } from '@pecan/staff';
import { centsOf, dueSubject, isOwedToVendor, sharesOf } from './dues';
import { liabilityCheckParameters, loadLiabilityChecks, type VendorCheck } from './load-checks';

interface Remitted {
  readonly check: VendorCheck;
  readonly code: string;
  readonly employee: string;
  readonly name: string;
  readonly payDate: IsoDate;
  readonly withheld: number;
  readonly contributed: number;
}

/** Goes back to the paychecks, a payroll at a time. An employee's void and reissue in one check come to one row. */
async function loadRemitted(snapshot: Snapshot, checks: readonly VendorCheck[]): Promise<Remitted[]> {
  const paidBy = new Map(checks.flatMap((check) => check.dues.map((due) => [dueSubject(due), check])));
  const dues = checks.flatMap((check) => check.dues);
  const rows = new Map<string, Remitted>();
  for (const { payDate, frequency } of indexBy(dues, (due) => `${due.payDate} ${due.frequency}`).values()) {
    for (const { employee, name, postedIn, lines } of await snapshot.find(paychecks, { payDate, frequency })) {
      for (const line of lines.filter(isOwedToVendor)) {
        const { code = '' } = line;
        const check = paidBy.get(dueSubject({ postedIn, frequency, payDate, code }));
        if (!check) continue;
        const key = [check.stock, check.number, code, employee, payDate].join();
        const row = rows.get(key) ?? { check, code, employee, name, payDate, withheld: 0, contributed: 0 };
        const { withheld, contributed } = sharesOf(line);
        rows.set(key, { ...row, withheld: row.withheld + withheld, contributed: row.contributed + contributed });
      }
    }
  }
  return [...rows.values()].filter((row) => row.withheld !== 0 || row.contributed !== 0);
}

export const remittance = defineReport({
  code: 'liability-remittance',
  title: 'Liability Check Remittance',
  description: 'For each liability check that is not void, a page to send with it: whose deductions it pays',
  needs: 'read finance',
  rowName: 'deduction',
  parameters: liabilityCheckParameters,
  async rows(snapshot, asked) {
    const checks = (await loadLiabilityChecks(snapshot, asked)).filter((check) => !check.isVoid);
    const codes = indexBy(await snapshot.find(deductionCodes), (row) => row.code);
    const places = new Map(checks.map((check, at) => [check, at]));
    return (await loadRemitted(snapshot, checks))
      .map((row) => ({ ...row, order: [row.code, plainLetters(row.name), row.employee, row.payDate].join('\t') }))
      .sort(
        by(
          (row) => places.get(row.check) ?? 0,
          (row) => row.order,
        ),
      )
      .map(({ check, ...row }, at, all) => ({
        ...{ ...row, check, description: codes.get(row.code)?.description },
        group: `Check ${printedNumber(check.number) ?? ''} of ${printedDate(check.date)} · ${check.vendor} ${check.payee}`,
        newPage: check !== all[at - 1]?.check,
      }));
  },
  columns: [
    { name: 'Ck Nbr', type: 'code', value: ({ check }) => printedNumber(check.number) },
    { name: 'Check Date', type: 'date', value: ({ check }) => check.date },
    { name: 'Vendor Nbr', type: 'code', value: ({ check }) => check.vendor },
    { name: 'Vendor', type: 'text', value: ({ check }) => check.payee },
    { name: 'Deduction Code', short: 'Code', type: 'code', value: (row) => row.code },
    { name: 'Description', type: 'text', value: (row) => row.description },
    { name: 'Emp Nbr', type: 'code', value: (row) => row.employee },
    { name: 'Employee Name', type: 'text', strong: true, value: (row) => row.name },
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
    'Pay Date',
    'Withheld',
    'Contributed',
    'Amount',
  ].map((name) => [name]),
});

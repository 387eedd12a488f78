import { by, negate } from '@pecan/kernel';
import { printedNumber } from '@pecan/payroll';
import { defineReport, type Placed } from '@pecan/reporting';
import { liabilityCheckParameters, loadLiabilityChecks, type VendorCheck } from './load-checks';

type Row = VendorCheck & Placed & { readonly type: 'Check' | 'Void' };

export const liabilityCheckRegister = defineReport({
  code: 'liability-checks',
  title: 'Liability Check Register',
  description: 'The checks to deduction vendors and their voids, each on its own date',
  needs: 'read finance',
  rowName: 'item',
  parameters: liabilityCheckParameters,
  async rows(snapshot, asked): Promise<Row[]> {
    // A check from before the period may have been voided in it.
    const { fromDate = '', toDate } = asked;
    const checks = await loadLiabilityChecks(
      snapshot,
      toDate && toDate < fromDate ? asked : { ...asked, fromDate: undefined },
    );
    return checks
      .flatMap((check): Row[] => {
        const issue: Row = { ...check, type: 'Check' };
        return check.voided
          ? [issue, { ...check, ...check.voided, type: 'Void', cents: negate(check.cents), byCode: [] }]
          : [issue];
      })
      .filter(({ date }) => fromDate <= date && date <= (toDate ?? date))
      .sort(
        by(
          (row) => row.date,
          (row) => row.commit,
        ),
      );
  },
  identity: ['Ck Nbr', 'Stock', 'Type'],
  source: ({ commit }) => ({ kind: 'posting', given: { commit } }),
  columns: [
    { name: 'Ck Nbr', type: 'code', value: (row) => printedNumber(row.number) },
    { name: 'Type', type: 'code', value: (row) => row.type },
    { name: 'Date', type: 'date', value: (row) => row.date },
    { name: 'Vendor Nbr', type: 'code', value: (row) => row.vendor },
    { name: 'Vendor', type: 'text', strong: true, value: (row) => row.payee },
    { name: 'Stock', type: 'code', value: (row) => (row.stock === 'own' ? 'Own' : 'Paycheck') },
    { name: 'Commit', type: 'count', value: (row) => row.commit },
    { name: 'Amount', type: 'money', strong: true, value: (row) => row.cents },
  ],
  details: ({ byCode }) => [{ label: 'Deductions', items: byCode }],
  headline: ['Amount'],
});

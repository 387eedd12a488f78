import { by, optional } from '@pecan/kernel';
import { checkRange, checksToPrint, payeeCheckColumns, payeeCheckForm } from '@pecan/payroll';
import { alsoNeeding, defineReport } from '@pecan/reporting';
import { stockType } from './liability-check';
import { liabilityCheckParameters, loadLiabilityChecks } from './load-checks';
import { remittanceParts } from './remittance-parts';
import { loadRemitted } from './remitted';

const report = defineReport({
  code: 'print-liability-checks',
  title: 'Liability Checks',
  description: 'The checks to deduction vendors with their remittances as stubs, for pre-printed stock',
  needs: 'post',
  rowName: 'check',
  parameters: {
    ...liabilityCheckParameters,
    ...checkRange,
    stock: optional('Stock', stockType, 'blank is both, with paycheck stock first'),
  },
  async rows(snapshot, asked) {
    const found = (await loadLiabilityChecks(snapshot, asked)).filter(({ stock }) => stock === (asked.stock ?? stock));
    const checks = await checksToPrint(snapshot, found, asked);
    const standing = checks.filter(({ isVoid }) => !isVoid);
    const remitted = Map.groupBy(await loadRemitted(snapshot, standing), (row) => row.check);
    return checks
      .sort(by(({ stock }) => Number(stock === 'own')))
      .map((check) => ({ ...check, remitted: remitted.get(check) ?? [] }));
  },
  identity: ['Ck Nbr', 'Stock'],
  source: ({ commit }) => ({ kind: 'posting', given: { commit } }),
  columns: [
    ...payeeCheckColumns,
    { name: 'Vendor Nbr', type: 'code', value: (row) => row.vendor },
    { name: 'Stock', type: 'code', value: (row) => (row.stock === 'own' ? 'Own' : 'Paycheck') },
  ],
  headline: ['Check Amount'],
  forms: (rows) => rows.map((row) => payeeCheckForm(row, remittanceParts(row, row.remitted))),
});

// A vendor's check is for the whole district, which a clerk who posts for some staff may not see.
export const printedLiabilityChecks = alsoNeeding('read finance', report);

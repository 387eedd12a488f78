import { capitalised } from '@pecan/kernel';
import { alsoNeeding, defineReport } from '@pecan/reporting';
import { bankCheckParameters, loadBankChecks } from '../bank/bank-checks.report';
import { payrollName } from '../payroll';
import { checkRange } from './check-range';
import { checksToPrint, payeeCheckColumns, payeeCheckForm } from './payee-checks';

const report = defineReport({
  code: 'print-bank-checks',
  title: 'Bank Checks',
  description: 'The checks that go to banks with their deposit lists, for pre-printed stock',
  needs: 'post',
  rowName: 'check',
  parameters: { ...bankCheckParameters, ...checkRange },
  rows: async (snapshot, asked) => checksToPrint(snapshot, await loadBankChecks(snapshot, asked), asked),
  identity: ['Ck Nbr'],
  source: ({ postedIn }) => ({ kind: 'posting', given: { commit: postedIn } }),
  columns: [...payeeCheckColumns, { name: 'Routing Nbr', type: 'code', value: (row) => row.routing }],
  headline: ['Check Amount'],
  forms: (rows) =>
    rows.map((row) =>
      payeeCheckForm(row, [
        {
          kind: 'fields',
          fields: [
            { label: 'For', value: capitalised(payrollName(row)) },
            { label: 'Routing number', value: row.routing },
            { label: 'Deposits', value: row.deposits, type: 'count' },
            { label: 'Amount', value: row.cents, type: 'money' },
          ],
        },
        {
          kind: 'text',
          paragraphs: row.isVoid ? [] : ['Please credit the accounts on the deposit list that comes with this check.'],
        },
      ]),
    ),
});

// A bank's check is for the whole district, which a clerk who posts for some staff may not see.
export const printedBankChecks = alsoNeeding('read finance', report);

import { exportParameters, ledgerExport, loadFinanceStatus } from '@pecan/finance';
import { readFields } from '@pecan/kernel';
import { defineQuery, verify } from '@pecan/ledger';

export const financeExport = defineQuery({
  name: 'finance export',
  description: 'Write the general ledger for another finance system, as a plain-text journal or as CSV',
  needs: 'read finance',
  fileName: ({ format }) =>
    `general-ledger.${readFields(exportParameters, { format }).format === 'csv' ? 'csv' : 'txt'}`,
  parameters: exportParameters,
  answer: ({ snapshot }, asked) => ledgerExport(snapshot, asked),
});

export const financeStatus = defineQuery({
  name: 'finance status',
  description: 'The accounting periods, and the journals that are pending or deleted',
  needs: 'read finance',
  parameters: {},
  answer: ({ snapshot }) => loadFinanceStatus(snapshot),
});

export const verification = defineQuery({
  name: 'verify',
  description: 'Check the hash chain, replay the whole log, and compare with the projections',
  needs: 'read log',
  parameters: {},
  answer: ({ ledger }) => verify(ledger),
});

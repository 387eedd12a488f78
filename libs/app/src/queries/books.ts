import { ledgerExport } from '@pecan/finance';
import { defaulted, types } from '@pecan/kernel';
import { defineQuery, verify } from '@pecan/ledger';

export const financeExport = defineQuery({
  name: 'finance export',
  description: 'Write the general ledger as a plain-text journal',
  needs: 'read finance',
  parameters: {
    format: defaulted('Format', types.choice(['ledger']), 'ledger', 'the plain text that ledger and hledger read'),
  },
  answer: ({ snapshot }) => ledgerExport(snapshot),
});

export const verification = defineQuery({
  name: 'verify',
  description: 'Check the hash chain, replay the whole log, and compare with the projections',
  needs: 'read log',
  parameters: {},
  answer: ({ ledger }) => verify(ledger),
});

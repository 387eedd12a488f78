import type { Cents } from '@pecan/kernel';
import { defineReport } from '@pecan/reporting';
import { balanceColumns, type BalanceRow, balanceRows, inquiryOf, ledgerParameters, recapByFund } from './balance-rows';

const debitBalance = ({ ending }: BalanceRow): Cents => Math.max(0, ending);
const creditBalance = ({ ending }: BalanceRow): Cents => Math.max(0, -ending);

export const trialBalance = defineReport({
  code: 'trial-balance',
  title: 'Trial Balance',
  description:
    "Each account's opening balance, activity and ending balance in the general ledger, with a proof by fund",
  needs: 'read finance',
  rowName: 'account',
  parameters: ledgerParameters,
  rows: balanceRows,
  identity: ['Account Code'],
  source: inquiryOf,
  columns: [
    ...balanceColumns,
    { name: 'Ending Balance', type: 'money', value: (row) => row.ending },
    { name: 'Debit Balance', type: 'money', strong: true, value: debitBalance },
    { name: 'Credit Balance', type: 'money', strong: true, value: creditBalance },
  ],
  stacks: [
    ['Account Code'],
    ['Description'],
    ['Opening Balance'],
    ['Debits'],
    ['Credits'],
    ['Debit Balance'],
    ['Credit Balance'],
  ],
  headline: ['Debit Balance', 'Credit Balance'],
  // Part of a fund need not balance.
  recaps: (rows, { mask }) => [
    recapByFund(mask ? 'By fund' : 'Proof by fund', rows, (row) => row.group, {
      'Debit Balance': debitBalance,
      'Credit Balance': creditBalance,
      [mask ? 'Balance' : 'Difference']: (row) => row.ending,
    }),
  ],
});

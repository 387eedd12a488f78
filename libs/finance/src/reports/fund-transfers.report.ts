import { accountParts, type Cents, negate } from '@pecan/kernel';
import { defineReport } from '@pecan/reporting';
import { balanceColumns, type BalanceRow, balanceRows, inquiryOf, ledgerParameters, recapByFund } from './balance-rows';

const isUnder = ({ account }: BalanceRow, object: string): boolean => accountParts(account).object.startsWith(object);
const dueTo = (row: BalanceRow): Cents => (isUnder(row, '217') ? negate(row.ending) : 0);
const dueFrom = (row: BalanceRow): Cents => (isUnder(row, '126') ? row.ending : 0);

export const fundTransfers = defineReport({
  code: 'fund-transfers',
  title: 'Fund Transfer Report',
  description: 'What each fund owes the others and is owed by them, and so the cash to move',
  needs: 'read finance',
  rowName: 'account',
  parameters: ledgerParameters,
  rows: async (snapshot, asked) =>
    (await balanceRows(snapshot, asked)).filter((row) => isUnder(row, '217') || isUnder(row, '126')),
  identity: ['Account Code'],
  source: inquiryOf,
  columns: [
    ...balanceColumns,
    { name: 'Due To', type: 'money', strong: true, value: dueTo },
    { name: 'Due From', type: 'money', strong: true, value: dueFrom },
  ],
  stacks: [['Account Code'], ['Description'], ['Opening Balance'], ['Debits'], ['Credits'], ['Due To'], ['Due From']],
  headline: ['Due To', 'Due From'],
  recaps: (rows) => [
    recapByFund('Cash to move', rows, (row) => row.group, {
      'Due To': dueTo,
      'Due From': dueFrom,
      'Pays (Receives if Negative)': (row) => negate(row.ending),
    }),
  ],
});

import { defaulted, fundOf, optional, required, types } from '@pecan/kernel';
import { defineEvent } from '@pecan/ledger';
import { defineTable, type RecordOf } from '@pecan/records';

export const description = required('Description', types.text(60));

export const funds = defineTable({
  name: 'funds',
  noun: 'fund',
  topic: 'chart',
  columns: {
    fund: required('Fund', types.digits(3)),
    description,
    trsGrantCode: optional('TRS Grant Cd', types.code(2), 'pay from a fund with one owes the TRS grant charges'),
  },
  key: ['fund'],
});

export const accounts = defineTable({
  name: 'accounts',
  noun: 'account',
  topic: 'chart',
  columns: {
    account: required('Account Code', types.accountCode),
    description,
    active: defaulted('Active', types.yesNo, true),
  },
  key: ['account'],
  references: ({ account }) => [{ column: 'account', table: funds, key: [account && fundOf(account)] }],
});

export type Fund = RecordOf<typeof funds>;
export type Account = RecordOf<typeof accounts>;

/** A journal needed a benefit or balance sheet account. It stays after an undo, since other journals may use it. */
export const AccountOpened = defineEvent<Account>('AccountOpened');

import {
  type AccountCode,
  defaulted,
  type FieldType,
  fundOf,
  optional,
  printedAccount,
  required,
  types,
  Unreadable,
} from '@pecan/kernel';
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

/**
 * An account was added to the chart, because a journal needed it.
 * It stays after an undo, since other journals may use it.
 */
export const AccountOpened = defineEvent<Account>('AccountOpened');

/** Twenty places, like an account code's, in which X stands for anything. */
export type AccountMask = string;

// After the fund, function, object, sub-object, organization, fiscal year, program intent and first local digit.
const SEPARATORS_AT = [3, 5, 9, 11, 14, 15, 17, 18];

/** What is left off the end is X, so Xs there need not be counted. A separator in the wrong place is refused, since it would shift all after it. */
export const accountMask: FieldType<AccountMask> = {
  hint: 'like 199-XX-61XX',
  show: printedAccount,
  parse(given) {
    const parts = given.toUpperCase().split(/[-.]/);
    const mask = parts.join('').replace(/X+$/, '').padEnd(20, 'X');
    const isAligned = parts.slice(1).every((_, at) => SEPARATORS_AT.includes(parts.slice(0, at + 1).join('').length));
    if (isAligned && /^[\dX]{9}[A-Z\d]{2}[\dX]{6}[A-Z\d]{3}$/.test(mask)) return mask;
    throw new Unreadable(
      'is not an account mask. Write an account code, or its start, with an X for each place that may be anything: 199-XX-61XX.',
    );
  },
};

export function matchesMask(account: AccountCode, mask: AccountMask): boolean {
  for (let at = 0; at < mask.length; at++) if (mask[at] !== 'X' && mask[at] !== account[at]) return false;
  return true;
}

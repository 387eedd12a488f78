import { netBy } from '../../support/books';
import { cents, refusalOf, type TestDistrict } from '../../support/district';
import { headOf } from '../../support/mesquite';
import { type Cells, GENERAL, NO_TRS, type Person, SmallDistrict, TITLE_I } from '../../support/small-district';

export const CASH = '199-00-1110.00-000-600000';
export const SUPPLIES = '199-11-6399.00-001-611000';
export const GIFTS = '199-00-5744.00-000-600000';
export const RETIRED = '199-11-6399.00-002-611000';
export const reason = 'A test';

/** They earn 5,000.00 a month each, on which the district pays 1.45% Medicare, 72.50. */
const STAFF: Person[] = [GENERAL, TITLE_I].map((account) => ({
  employee: NO_TRS,
  jobs: [{ accounts: { [account]: 100 } }],
}));

export async function books(options: Cells = {}, people = STAFF) {
  const accounts = [CASH, SUPPLIES, GIFTS, RETIRED].map((account) => ({
    'Account Code': account,
    Description: 'Own',
    Active: account === RETIRED ? 'N' : 'Y',
  }));
  const funds = [{ Fund: 163, Description: 'Clearing' }];
  return (await SmallDistrict.of(people, { files: { accounts, funds }, options })).ledger;
}

/** Supplies bought for cash. */
export const buy = (ledger: TestDistrict, amount: number, date: string, given = {}) =>
  ledger.do('finance journal', {
    ...{ description: 'Supplies', date, debit: `${SUPPLIES}=${amount}`, credit: `${CASH}=${amount}`, post: true },
    ...given,
  });

export const interfaceAll = (ledger: TestDistrict, given = {}) =>
  ledger.do('finance interface', { all: true, ...given });

/** A column of the trial balance, in dollars by account. */
export async function balances(ledger: TestDistrict, given = {}, column = 'Ending Balance') {
  const sums = netBy(
    await ledger.report('trial-balance', given),
    (row) => row['Account Code'],
    (row) => cents(row[column]),
  );
  return Object.fromEntries(Object.entries(sums).map(([account, sum]) => [account, sum / 100]));
}

/** The refusal, after which the log must be as it was. */
export async function refused(ledger: TestDistrict, work: () => Promise<unknown>) {
  const head = await headOf(ledger);
  const { code, message, problems } = await refusalOf(work());
  expect(await headOf(ledger)).toBe(head);
  return { code, message, problems };
}

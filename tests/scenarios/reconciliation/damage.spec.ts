import type { TestDistrict } from '../../support/district';
import * as town from '../../support/mesquite';
import { amounts, damage, differences, expectAgreement, lose, reconciled } from './reconciling';

const { ANN, BEA, CAL, bankFile, correct, lines, mesquite, NOVEMBER, OCTOBER, SEPTEMBER } = town;
const LOCAL = town.LOCAL.replace(/\D/g, '');
const GRANT = town.GRANT.replace(/\D/g, '');
const reason = 'A test';

const AT = { september: 2, file: 3, void: 4, reversal: 5, october: 6, list: 7, vendors: 8, interface: 9, november: 10 };
let whole: TestDistrict;

beforeAll(async () => {
  whole = await mesquite({
    vendors: lines('Vendor Nbr,Name', '00001,Bluebonnet Credit Union'),
    'deduction-codes': lines('Deduction Code,Description,Type,Vendor Nbr', '004,Credit Union,CU,00001'),
    deductions: lines('Emp Nbr,Deduction Code,Amount', '3,004,25'),
  });
  whole.now = new Date('2025-09-24T12:00:00Z');
  await whole.post(6, SEPTEMBER);
  await bankFile(whole);
  await correct(whole, 'void', ANN);
  await whole.do('payroll reverse', { frequency: 6, payDate: SEPTEMBER, reason });
  await whole.post(6, OCTOBER, { paymentMethod: 'deposit', printBankChecks: true });
  await whole.do('payroll bank-list', { frequency: 6, payDate: OCTOBER });
  await whole.do('liability pay', { through: OCTOBER });
  await whole.do('finance interface', { all: true });
  await whole.post(6, NOVEMBER);
});

type Case = [proof: string, collection: string, where: string, field: string, named: object];

// A fault in a running total is carried on by each later version, so those from one commit on are damaged.
const CASES: Case[] = [
  [
    'payments',
    'paychecks',
    `k2 = '${BEA}' AND since = ${AT.november}`,
    'deposits[0].cents',
    { commit: AT.november, employee: BEA },
  ],
  [
    'calendarYtd',
    'calendar-ytd',
    `k1 = '${CAL}' AND since >= ${AT.october}`,
    'totals.fitWages',
    { commit: AT.october, employee: CAL, figure: 'FIT wages' },
  ],
  [
    'schoolYtd',
    'school-ytd',
    `k1 = '${ANN}' AND since >= ${AT.november}`,
    'totals.net',
    { commit: AT.november, employee: ANN, name: 'Alder, Ann' },
  ],
  ['contracts', 'contracts-to-date', `k1 = '${BEA}'`, 'totals.standardGross', { commit: AT.september, employee: BEA }],
  [
    'trsMonths',
    'trs-months',
    `k0 = '2025-10' AND k1 = '${CAL}'`,
    'totals.trsGross',
    { commit: AT.october, employee: CAL },
  ],
  [
    'trsYears',
    'trs-ytd',
    `k1 = '${CAL}' AND since >= ${AT.october}`,
    'totals.trsGross',
    { commit: AT.october, employee: CAL },
  ],
  ['bankFiles', 'bank-files', 'true', 'cents', { commit: AT.file, first: 627_550, second: 627_557 }],
  ['bankFiles', 'bank-files', 'true', 'deposits', { commit: AT.file, first: 3, second: 10, isCount: true }],
  ['bankFiles', 'reversals', 'true', 'deposits[0].cents', { commit: AT.reversal, employee: ANN }],
  ['bankLists', 'bank-lists', "k3 = '111917778'", 'cents', { commit: AT.list, first: 50_000 }],
  ['bankChecks', 'bank-checks', "document ->> 'routing' = '111917778'", 'cents', { commit: AT.october, first: 50_000 }],
  [
    'payrollJournals',
    'pending-entries',
    `k0 LIKE '${NOVEMBER}%' AND k1 = '${GRANT}'`,
    'cents',
    { commit: AT.november, account: GRANT },
  ],
  [
    'payrollJournals',
    'general-ledger',
    `document ->> '$.journal.payDate' = '${OCTOBER}' AND k2 = '${LOCAL}'`,
    'cents',
    { commit: AT.interface, account: LOCAL },
  ],
  [
    'trsJournals',
    'pending-entries',
    "k0 = '2025-11-30/TRS' AND k1 LIKE '_____215508%'",
    'cents',
    { commit: AT.november, figure: 'Debits less credits of 2155.08' },
  ],
  [
    'liabilityJournals',
    'general-ledger',
    "document ->> '$.journal.paysVendors' AND k2 LIKE '_____1110%'",
    'cents',
    { commit: AT.interface },
  ],
  [
    'controlAccounts',
    'calendar-ytd',
    `k1 = '${CAL}' AND since >= ${AT.october}`,
    'totals.incomeTax',
    { commit: AT.october, subject: '2151 Income tax' },
  ],
  [
    'controlAccounts',
    'trs-months',
    `k0 = '2025-10' AND k1 = '${CAL}'`,
    'totals.trsCare',
    { commit: AT.october, subject: '2155 TRS' },
  ],
  ['controlAccounts', 'liability-checks', 'true', 'cents', { commit: AT.vendors, subject: 'Cash paid out' }],
  ['controlAccounts', 'posted-dues', `k0 = ${AT.november}`, 'dues[0].withheld', { commit: AT.november }],
  [
    'accruedBalances',
    'contracts-to-date',
    `k1 = '${BEA}' AND since >= ${AT.october}`,
    `byAccount."${GRANT}".accruedPay`,
    { commit: AT.october, subject: '2161 Accrued wages, fund 211' },
  ],
  [
    'funds',
    'pending-entries',
    `k0 LIKE '${NOVEMBER}%' AND k1 = '${GRANT}'`,
    'cents',
    { commit: AT.november, figure: 'Fund 211, pending' },
  ],
];

describe('a damaged read store', () => {
  it('agrees before it is damaged', () => expectAgreement(whole));

  it.each(CASES)('is caught by %s when %s is seven out', async (proof, collection, where, field, named) => {
    const district = await whole.copy();
    damage(district, collection, where, field, 7);
    const found = await differences(district);
    const own = found.filter((one) => one.proof === proof);
    expect(own).toEqual([expect.objectContaining(named)]);
    expect(Math.abs(own[0]!.by)).toBe(7);
    // No other proof blames another commit, and all was well just before.
    expect(new Set(found.map(({ commit }) => commit)).size).toBe(1);
    await expectAgreement(district, { asOf: own[0]!.commit - 1 });
  });

  it('names both employees and both commits when two errors cancel in the total', async () => {
    const district = await whole.copy();
    damage(district, 'school-ytd', `k1 = '${BEA}'`, 'totals.standardGross', 10_000);
    damage(district, 'school-ytd', `k1 = '${CAL}' AND since >= ${AT.november}`, 'totals.standardGross', -10_000);
    // Three months of 12,000, less Ann's void of 4,000.
    expect(Object.values(await amounts(district, 'schoolYtd'))).toEqual([[32_000, 0, 32_000]]);
    expect(await differences(district)).toMatchObject([
      { commit: AT.september, employee: BEA, first: 900_000, second: 910_000, by: -10_000 },
      { commit: AT.november, employee: CAL, first: 1_500_000, second: 1_490_000, by: 10_000 },
    ]);
  });

  it('shares one gap among the commits that widened it', async () => {
    const district = await whole.copy();
    damage(district, 'trs-ytd', `k1 = '${CAL}'`, 'totals.trsDeposit', 5);
    damage(district, 'trs-ytd', `k1 = '${CAL}' AND since >= ${AT.november}`, 'totals.trsDeposit', 20);
    expect(await differences(district)).toMatchObject([
      { commit: AT.september, by: -5 },
      { commit: AT.november, by: -20 },
    ]);
  });

  it('sees a transfer that is in the wrong object of its fund', async () => {
    const district = await whole.copy();
    damage(district, 'pending-entries', `k0 LIKE '${NOVEMBER}%' AND k1 LIKE '211__217%'`, 'cents', 7);
    damage(district, 'pending-entries', `k0 LIKE '${NOVEMBER}%' AND k1 = '${GRANT}'`, 'cents', -7);
    expect((await differences(district)).filter(({ proof }) => proof === 'funds')).toMatchObject([
      { commit: AT.november, figure: 'Object 1262 against 2177', by: 7 },
    ]);
  });

  it.each([
    ['paychecks', `k2 = '${CAL}' AND since = ${AT.october}`, AT.october],
    ['payrolls', `since = ${AT.october}`, AT.october],
    ['trs-months', "k0 = '2025-11'", AT.november],
    ['liability-checks', 'true', AT.vendors],
  ])('names the commit whose %s are lost', async (collection, where, commit) => {
    const district = await whole.copy();
    lose(district, collection, where);
    expect(await reconciled(district)).toMatchObject({ status: 'Differs', partedBy: [{ number: commit }] });
    await district.pecan.ledger.rebuild();
    await expectAgreement(district);
  });
});

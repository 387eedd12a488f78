import { pick } from '../../support/books';
import { correctedYear } from '../../support/corrected-year';
import { TestDistrict } from '../../support/district';
import * as town from '../../support/mesquite';
import { amounts, expectAgreement, openItems, reconciled } from './reconciling';

const { ANN, BEA, CAL, bankFile, correct, GRANT, headOf, lines, LOCAL, mesquite, OCTOBER, SEPTEMBER } = town;
const MONTHLY = 'Monthly payroll of 09-25-2025';
const september = { frequency: 6, payDate: SEPTEMBER };
const reason = 'A test';

// Ann, Bea and Cal earn 4,000 + 3,000 + 5,000 = 12,000 a month and take home 3,586.00 + 2,689.50 + 4,482.50 = 10,758.00.
// Ann's and Bea's 6,275.50 is deposited.
async function paid(given = {}, more = {}) {
  const district = await mesquite(more);
  await district.post(6, SEPTEMBER, given);
  return district;
}

describe('a reconciliation', () => {
  it('has nothing to compare before anything is posted', async () => {
    expect(await reconciled(await TestDistrict.open())).toMatchObject({ status: 'Agrees', comparisons: 0 });
  });

  it('lists what is still to be sent and interfaced, and agrees once it is', async () => {
    const district = await paid();
    expect(await reconciled(district)).toMatchObject({ status: 'Open items', openItems: 3, partedBy: [] });
    expect(await openItems(district, 'bankFiles')).toEqual([[2, '3 deposits in no bank file yet', -6275.5]]);
    for (const proof of ['payrollJournals', 'trsJournals'])
      expect(await openItems(district, proof)).toEqual([
        [2, expect.stringMatching(/^Not yet interfaced/), expect.any(Number)],
      ]);
    await expectAgreement(district);

    await bankFile(district);
    await district.do('finance interface', { all: true });
    expect(await reconciled(district)).toMatchObject({ commit: 4, status: 'Agrees', openItems: 0 });
    expect(await reconciled(district, { asOf: 3 })).toMatchObject({ commit: 3, status: 'Open items', openItems: 2 });
  });

  it('gives the figures worked out on paper, with a void and an undo among them', async () => {
    const district = await paid();
    await correct(district, 'void', CAL);
    await district.undo((await district.post(6, OCTOBER)).commit);
    // Without Cal: 7,000 gross and 6,275.50 net. Medicare is 1.45% of 7,000 = 101.50, and the district matches it.
    expect(await amounts(district, 'payments')).toEqual({ [MONTHLY]: [6275.5, 0, 6275.5] });
    expect(await amounts(district, 'calendarYtd')).toEqual({ 'Gross of 2025': [7000, 0, 7000] });
    expect(Object.values(await amounts(district, 'schoolYtd'))).toEqual([[7000, 0, 7000]]);
    expect(await amounts(district, 'trsMonths')).toEqual({ 'TRS gross of 2025-09': [7000, 0, 7000] });
    expect(await amounts(district, 'controlAccounts')).toMatchObject({
      '2152 Social Security and Medicare': [203, 0, 203],
      'Cash paid out': [6275.5, 0, 6275.5],
      'Salary expense': [7000, 0, 7000],
    });
    const rows = await district.report('reconciliation');
    expect(
      pick(
        rows.filter((row) => row.Proof === 'Bank files'),
        'Amount',
        'Open Amount',
        'Other Amount',
        'Difference',
        'Status',
      ),
    ).toEqual([['6275.50', '-6275.50', '0.00', '0.00', 'Open items']]);
    const items = await district.report('reconciliation-items');
    expect(pick(items, 'Proof', 'Commit')).toEqual([
      ['Bank files', '2'],
      ['Payroll journals', '2'],
      ['Payroll journals', '3'],
      ['TRS journals', '3'],
    ]);
  });

  it('shows opening balances as open items, under the import that last changed them', async () => {
    const opening = (gross: number) => ({
      'opening-balances': lines('Emp Nbr,Calendar Year,Gross,Income Tax,TRS Deposit', `1,2025,${gross},900,2000`),
    });
    const district = await paid({}, opening(30_000));
    await district.import(opening(32_000));
    await district.undo((await district.import(opening(1))).commit);
    expect(await amounts(district, 'calendarYtd')).toEqual({ 'Gross of 2025': [12_000, 32_000, 44_000] });
    expect(await openItems(district, 'calendarYtd')).toEqual([
      [3, 'Opening balances of 1 employee, from before Pecan', 32_000],
    ]);
    await expectAgreement(district);
  });

  it('follows a deposit that was sent, voided, reversed and reissued', async () => {
    const district = await paid();
    district.now = new Date('2025-09-24T12:00:00Z');
    await bankFile(district);
    const voided = await correct(district, 'void', BEA);
    expect(await openItems(district, 'bankFiles')).toEqual([
      [voided.commit, 'Void after its deposit was sent, and not reversed', 2689.5],
    ]);
    await district.do('payroll reverse', { ...september, reason });
    expect(await amounts(district, 'bankFiles')).toEqual({ [MONTHLY]: [3586, 0, 3586] });
    const reissued = await correct(district, 'reissue', BEA);
    expect(await openItems(district, 'bankFiles')).toEqual([
      [reissued.commit, '2 deposits in no bank file yet', -2689.5],
    ]);
    const second = await bankFile(district);
    expect(await amounts(district, 'bankFiles')).toEqual({ [MONTHLY]: [6275.5, 0, 6275.5] });
    const twice = await district.do('payroll reverse', { ...september, duplicate: second.commit, reason });
    expect(await openItems(district, 'bankFiles')).toEqual([
      [twice.commit, expect.stringMatching(/paid twice/), -2689.5],
    ]);
    await expectAgreement(district);
  });

  it('follows lists and checks to banks through a void before the list and one after it', async () => {
    const district = await paid({ paymentMethod: 'deposit', printBankChecks: true });
    await correct(district, 'void', ANN);
    expect(await amounts(district, 'bankLists')).toEqual({ [MONTHLY]: [2689.5, -2689.5, 0] });
    await district.do('payroll bank-list', september);
    const { commit } = await correct(district, 'void', BEA);
    expect(await openItems(district, 'bankLists')).toEqual([[commit, expect.stringMatching(/^Void after/), 2689.5]]);
    expect(await amounts(district, 'bankChecks')).toEqual({ [MONTHLY]: [2689.5, 0, 2689.5] });
    await expectAgreement(district);
  });

  it('holds at every commit through issued checks, true-ups, adjustments, moves and their undos', async () => {
    const district = await paid();
    await district.do('payroll issue', { ...september, employee: BEA, dutyCode: '08', extraDuty: 500, reason });
    await district.post(6, OCTOBER);
    await district.do('finance interface', { all: true });
    await correct(district, 'void', BEA, { adjNbr: 0 });
    await district.do('payroll adjust', {
      employee: ANN,
      fromPayDate: SEPTEMBER,
      fromAccount: LOCAL,
      toAccount: GRANT,
      percent: 35,
      reason,
    });
    const move = await district.do('payroll move', { frequency: 6, payDate: OCTOBER, trsMonth: '2025-09', reason });
    expect(await amounts(district, 'trsMonths')).toEqual({ 'TRS gross of 2025-09': [21_500, 0, 21_500] });
    await correct(district, 'void', ANN);
    await district.undo((await district.undo(move.commit, { cascade: true })).commit);
    for (let asOf = await headOf(district); asOf > 0; asOf--) await expectAgreement(district, { asOf });
  });

  it("holds for the example's year, with its accruals and corrections", async () => {
    const district = await correctedYear();
    await expectAgreement(district, { asOf: 14 });
    expect(Object.keys(await amounts(district, 'accruedBalances', { asOf: 14 }))).toEqual(
      expect.arrayContaining(['2161 Accrued wages, fund 199', '2211 Accrued benefits, fund 199']),
    );
    await expectAgreement(district);
  });
});

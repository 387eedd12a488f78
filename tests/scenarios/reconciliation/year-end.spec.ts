import { cents, type TestDistrict } from '../../support/district';
import { ANN, GRANT, lines, LOCAL, mesquite, SEPTEMBER } from '../../support/mesquite';
import { amounts, damage, differences, expectAgreement, openItems, reconciled } from './reconciling';

const monthly = { frequency: 6, schoolYear: 2026 };
const reason = 'A test';

const lastYears = (account: string) => account.replace('-001-6', '-001-5');

// Ten August days at 240, 180 and 300 are 7,200. Title I bears 40% of Bea's 1,800 = 720, and fund 199 the other 6,480.
async function journalled() {
  const district = await mesquite({
    'eoy-accrual-table': lines(
      'School Year,Frequency,Table Type,Start Date,Job Code,Estimated Units',
      '2026,6,Daily,08-11-2025,0001,10',
    ),
  });
  await district.import({
    accounts: lines('Account Code,Description', ...[LOCAL, GRANT].map((one) => `${lastYears(one)},Teachers`)),
  });
  await district.do('eoy calculate', { frequency: 6, date: '2025-08-31' });
  return { district, commit: (await district.do('eoy journal', monthly)).commit };
}

async function posted() {
  const { district } = await journalled();
  await district.do('eoy interface', monthly);
  await district.do('eoy post', monthly);
  return district;
}

const wages = async (district: TestDistrict) =>
  (await amounts(district, 'accruedBalances'))['2161 Accrued wages, fund 199'];

describe('a year end', () => {
  it('is an open item between its journal and its posting to master, and agrees at every step', async () => {
    const { district, commit } = await journalled();
    await expectAgreement(district);
    await district.do('eoy interface', monthly);
    expect(await wages(district)).toEqual([0, 6480, 6480]);
    expect(await openItems(district, 'accruedBalances')).toContainEqual([
      commit,
      expect.stringMatching(/not yet posted/),
      6480,
    ]);
    await expectAgreement(district);
    await district.do('eoy post', monthly);
    expect(await wages(district)).toEqual([6480, 0, 6480]);
    await expectAgreement(district);
    await district.post(6, SEPTEMBER);
    const reversal = await district.do('eoy reverse', monthly);
    expect(await wages(district)).toBeUndefined();
    await expectAgreement(district);
    await district.undo(reversal.commit);
    await expectAgreement(district);
  });

  it('differs at an accrual that is posted to master alone, until a manual journal makes up for it', async () => {
    const district = await posted();
    await district.post(6, SEPTEMBER);
    const twin = await district.copy();
    await twin.do('accruals zero', { schoolYear: 2026, employee: ANN, interface: true, jvNbr: 'ZERO', reason });
    await expectAgreement(twin);

    const { commit } = await district.do('accruals zero', { schoolYear: 2026, employee: ANN, reason });
    expect(await reconciled(district)).toMatchObject({ status: 'Differs', partedBy: [{ number: commit }] });
    expect(await wages(district)).toEqual([4080, 0, 6480]);
    expect((await differences(district)).map(({ proof }) => proof)).toContain('accrualJournals');

    const rows = (await twin.report('general-journal')).filter((row) => row['JV Nbr'] === 'ZERO');
    const side = (column: string) =>
      rows.filter((row) => cents(row[column]) > 0).map((row) => `${row['Account Code']}=${row[column]}`);
    await district.do('finance journal', { description: 'Zeroing', debit: side('Debit'), credit: side('Credit') });
    await expectAgreement(district);
    expect(await openItems(district, 'accrualJournals')).toContainEqual([
      commit,
      expect.stringMatching(/master alone/),
      expect.any(Number),
    ]);
  });

  it('names the interface whose entries are damaged', async () => {
    const district = await posted();
    damage(district, 'general-ledger', `k2 = '${lastYears(LOCAL).replace(/\D/g, '')}'`, 'cents', 7);
    const own = (await differences(district)).filter(({ proof }) => proof === 'accrualJournals');
    expect(own).toMatchObject([{ commit: 5, first: 648_000, second: 648_007 }]);
  });
});

import { GENERAL, JANUARY, SmallDistrict, TITLE_I, withObject } from '../../support/small-district';

async function paid(options = {}) {
  const district = await SmallDistrict.of({ jobs: [{ accounts: { [GENERAL]: 60, [TITLE_I]: 40 } }] }, { options });
  await district.pay();
  return district;
}

// Each fund bears its share of 5,000.00 in pay, 72.50 in Medicare and 37.50 in TRS-Care.
const EXPENSE = {
  [GENERAL]: 3000,
  '199-11-6141.00-001-611000': 43.5,
  '199-11-6146.00-001-611000': 22.5,
  [TITLE_I]: 2000,
  '211-11-6141.00-001-630000': 29,
  '211-11-6146.00-001-630000': 15,
};

const owedBy = (fund: number) => ({
  [`${fund}-00-1110.00-000-600000`]: -4113.67,
  [`${fund}-00-2151.00-000-600000`]: -368.83,
  [`${fund}-00-2152.01-000-600000`]: -72.5,
  [`${fund}-00-2152.02-000-600000`]: -72.5,
  [`${fund}-00-2155.00-000-600000`]: -445,
  [`${fund}-00-2155.04-000-600000`]: -37.5,
});

describe("a payroll's journal", () => {
  it('goes through due to and due from with clearing fund 863', async () => {
    expect(await (await paid()).balances({ payDate: JANUARY })).toEqual({
      ...EXPENSE,
      ...owedBy(863),
      '199-00-2177.00-000-600000': -3066,
      '211-00-2177.00-000-600000': -2044,
      '863-00-1261.00-000-600000': 3066,
      '863-00-1262.00-000-600000': 2044,
    });
  });

  it('has fund 199 owe itself nothing when it is the clearing fund', async () => {
    const district = await paid({ 'Payroll Clearing Fund/Year': '199/6' });
    expect(await district.balances({ payDate: JANUARY })).toEqual({
      ...EXPENSE,
      ...owedBy(199),
      '211-00-2171.00-000-600000': -2044,
      '199-00-1262.00-000-600000': 2044,
    });
  });

  it("leaves the district's TRS charges to a journal of the TRS month", async () => {
    expect(withObject(await (await paid()).balances({ fromDate: '2026-01-31' }), '2155')).toEqual({
      '863-00-2155.01-000-600000': -165, // 8.25% x 2,000
      '863-00-2155.02-000-600000': -179.03, // 8.25% x (5,000 - 2,830)
      '863-00-2155.03-000-600000': -25, // 1.25% x 2,000
      '863-00-2155.08-000-600000': -56.6, // 2% x 2,830
    });
  });

  it("pays from the district's Cash Object", async () => {
    const district = await paid({ 'Cash Object': 1112 });
    expect(withObject(await district.balances(), '111')).toEqual({ '863-00-1112.00-000-600000': -4113.67 });
  });
});

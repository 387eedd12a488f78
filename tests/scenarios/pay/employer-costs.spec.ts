import {
  APRIL,
  duty,
  FEBRUARY,
  GENERAL,
  hourly,
  january,
  JANUARY,
  MARCH,
  SCHOOL_YEAR,
  payday,
  SmallDistrict,
  TITLE_I,
  withObject,
} from '../../support/small-district';

describe("workers' compensation at 0.5829%", () => {
  it("is rounded account by account, as in ASCENDER's example", async () => {
    const job = { 'Annual Salary': 37900, 'Annual Payments': 10, 'WC Payments': 10, 'WC Code': 'A', 'Dock Rate': 51 };
    const { district, check } = await january({
      jobs: [{ ...job, accounts: { [GENERAL]: 99.733, [TITLE_I]: 0.267 } }],
      'leave-transmittals': [{ 'Leave Type': '01', 'Leave Date': '2026-01-12', Units: 1 }],
    });
    // Rounding 3,739.00 once would give 21.79.
    expect(check).toMatchObject({ Gross: '3739.00', 'Workers Comp': '21.80' });
    expect(await district.balances()).toMatchObject({
      '199-11-6143.00-001-611000': 21.74,
      '211-11-6143.00-001-630000': 0.06,
      '863-00-1411.00-000-600000': -21.8,
    });
  });

  const tenOfTwelve = { 'WC Code': 'A', 'WC Payments': 10 };

  it('is spread over the WC Payments, and then stops', async () => {
    const district = await SmallDistrict.of({ jobs: [tenOfTwelve] });
    // 60,000 / 10 x 0.5829% = 34.974
    expect(await district.payEach(SCHOOL_YEAR, 'Workers Comp')).toEqual([...Array(10).fill('34.97'), '0.00', '0.00']);
  });

  it('takes the WC Payments that are left at a payoff', async () => {
    const fourLeft = { 'Contract Balance': 20000, 'Remaining Payments': 4, 'Payoff Date': JANUARY };
    const { check } = await january({ jobs: [{ ...tenOfTwelve, ...fourLeft }] });
    expect(check).toMatchObject({ 'Workers Comp': '69.95' }); // two are left: 12,000 x 0.5829% = 69.948
  });

  it('is on the amount paid for hourly work', async () => {
    const { check } = await january({
      jobs: [hourly(20, { 'WC Code': 'A' })],
      'hours-transmittals': [{ 'Job Code': 'BUS', 'Regular Units': 100 }],
    });
    expect(check).toMatchObject({ 'Workers Comp': '11.66' });
  });
});

describe('unemployment tax at 1%', () => {
  const options = { 'Unemployment Rate': '1%' };

  it("is on the year's first 9,000, as in the Texas Workforce Commission's example", async () => {
    const district = await SmallDistrict.of([{}, { jobs: [{ 'Annual Salary': 120000 }] }], { options });
    const figures = async (date: string) =>
      (await district.pay(date)).checks.map((check) => [check['Unemployment Wages'], check['Unemployment Tax']]);

    expect(await figures(MARCH)).toEqual([
      ['5000.00', '50.00'],
      ['10000.00', '90.00'],
    ]);
    expect(await figures(APRIL)).toEqual([
      ['5000.00', '40.00'],
      ['10000.00', '0.00'],
    ]);
    const balances = await district.balances();
    expect(withObject(balances, '6145')).toEqual({ '199-11-6145.00-001-611000': 180 });
    expect(withObject(balances, '2158')).toEqual({ '863-00-2158.00-000-600000': -180 });
  });

  it('counts opening wages, and starts again in January', async () => {
    const opening = { 'Calendar Year': 2025, 'Unemployment Wages': 8000 };
    const district = await SmallDistrict.of({ 'opening-balances': [opening] }, { options });
    const taxes = await district.payEach([payday(12, 2025), JANUARY, FEBRUARY], 'Unemployment Tax');
    expect(taxes).toEqual(['10.00', '50.00', '40.00']);
  });

  it('leaves out student workers and reimbursements', async () => {
    const people = [{ employee: { 'Unemployment Eligible': 'N' } }, { 'extra-duty-transmittals': [duty('T', 300)] }];
    const { checks } = await (await SmallDistrict.of(people, { options })).pay();
    expect(checks.map((check) => check['Unemployment Wages'])).toEqual(['0.00', '5000.00']);
  });
});

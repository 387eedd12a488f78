import { FEBRUARY, hourly, january, JANUARY, payDate, SmallDistrict } from '../../support/small-district';

const RETIREE = { 'TRS Status': 5, 'Take Retiree Surcharge': 'Y', 'Retiree TRS-Care': 'Y' };

describe("a retiree's surcharges", () => {
  it.each([
    [{}, '825.00', '535.00'], // 16.5% x 5,000
    [{ 'TRS Status': 4 }, '825.00', '535.00'],
    [{ 'Retiree TRS-Care': 'N' }, '825.00', '0.00'],
  ])("are the district's to pay, with %j", async (flags, pension, care) => {
    const { district, check } = await january({ employee: { ...RETIREE, ...flags } });
    expect(check).toMatchObject({ 'TRS Gross': '0.00', 'TRS Deposit': '0.00', 'TRS Care': '0.00' });
    expect(await district.trsMonths()).toMatchObject([
      { 'Pension Surcharge': pension, 'Care Surcharge': care, PEEC: '0.00' },
    ]);
  });

  it('are rounded once, with one care surcharge, over two semimonthly paychecks', async () => {
    const dates = ['2026-01-15', '2026-01-30'];
    const district = await SmallDistrict.of(
      { employee: { ...RETIREE, Frequency: 5 }, jobs: [{ 'Annual Salary': 24024, 'Annual Payments': 24 }] },
      { files: { 'pay-dates': dates.map((date) => payDate(date, 5)) } },
    );
    // 16.5% x 1,001 = 165.165, with 535; the month's 16.5% x 2,002 = 330.33 leaves 165.16.
    expect(await district.payEach(dates, 'District TRS Charges', { frequency: 5 })).toEqual(['700.17', '165.16']);
    expect(await district.balances()).toMatchObject({
      '863-00-2155.06-000-600000': -330.33,
      '863-00-2155.07-000-600000': -535,
    });
  });

  it('have one care surcharge for two positions', async () => {
    const { check } = await january({
      employee: RETIREE,
      jobs: [{}, hourly(20)],
      'hours-transmittals': [{ 'Job Code': 'BUS', 'Regular Units': 10 }],
    });
    expect(check).toMatchObject({ 'District TRS Charges': '1393.00' }); // 825 + 33 + 535
  });

  it("stop after the month of the job's End Date, though its pay goes on", async () => {
    const district = await SmallDistrict.of({ employee: RETIREE, jobs: [{ 'End Date': '2026-01-02' }] });
    expect(await district.payEach([JANUARY, FEBRUARY], 'District TRS Charges')).toEqual(['1360.00', '0.00']);
  });

  it.each([
    [92, 'N', '0.00', []],
    [93, 'N', '0.00', ['RETIREE_SURCHARGE_DOUBTFUL']],
    [92, 'Y', '686.80', ['RETIREE_SURCHARGE_DOUBTFUL']], // 16.5% x 920 + 535
    [93, 'Y', '688.45', []],
  ])('at %d hours follow the flag %s, and half time only warns', async (hours, flag, charges, codes) => {
    const run = await january({
      employee: { ...RETIREE, 'Take Retiree Surcharge': flag },
      jobs: [hourly(10)],
      'hours-transmittals': [{ 'Job Code': 'BUS', 'Regular Units': hours }],
    });
    expect(run).toMatchObject({ check: { 'District TRS Charges': charges }, codes });
  });
});

import {
  type Cells,
  clerk,
  duty,
  FEBRUARY,
  GENERAL,
  hourly,
  january,
  JANUARY,
  MARCH,
  payDate,
  type Person,
  SmallDistrict,
  STIPENDS,
  TITLE_I,
  withObject,
} from '../../support/small-district';

// The state rate is 8.25%, PEEC 2% and grant care 1.25%. The usual month has G = 5,000 and M = 2,830.
const monthOf = async (person: Person) => (await january(person)).district.trsMonths();

describe("the district's TRS charges", () => {
  it.each<[string, Person, Cells]>([
    ['above the state minimum', {}, { 'TRS 373': '179.03', PEEC: '56.60' }], // 8.25% x 2,170 = 179.025
    ['below it', { jobs: [{ 'Annual Salary': 30000 }] }, { 'TRS 373': '0.00', PEEC: '50.00' }],
    ['in a support position', { jobs: [clerk(60000)] }, { 'TRS 373': '0.00', PEEC: '100.00' }],
    [
      'in a support position with a stray State Min Salary',
      { jobs: [{ 'TRS Position': '03' }] },
      { 'TRS 373': '0.00', PEEC: '100.00' },
    ],
    [
      'with a stipend flagged Expense 373', // 8.25% x 3,170 = 261.525
      { 'extra-duty-transmittals': [duty('S', 1000)] },
      { 'TRS 373': '261.53', PEEC: '56.60' },
    ],
    [
      'with a stipend that is not', // 2% x (2,830 + 1,000)
      { 'extra-duty-transmittals': [duty('U', 1000)] },
      { 'TRS 373': '179.03', PEEC: '76.60' },
    ],
    [
      'with grant pay above the minimum', // F = 4,000
      { jobs: [{ accounts: { [GENERAL]: 20, [TITLE_I]: 80 } }] },
      { 'TRS 373': '82.50', PEEC: '56.60', 'Grant Deposit': '330.00', 'Grant Care': '50.00' },
    ],
  ])('%s', async (_, person, expected) => {
    expect(await monthOf(person)).toMatchObject([expected]);
  });

  it('are worked out for each position by itself', async () => {
    const months = await monthOf({
      jobs: [{}, hourly(20)],
      'hours-transmittals': [{ 'Job Code': 'BUS', 'Regular Units': 50 }],
    });
    expect(months).toMatchObject([
      { 'TRS Position': '02', 'TRS Gross': '5000.00', 'TRS Deposit': '412.50', 'TRS 373': '179.03', PEEC: '56.60' },
      { 'TRS Position': '04', 'TRS Gross': '1000.00', 'TRS Deposit': '82.50', 'TRS 373': '0.00', PEEC: '20.00' },
    ]);
  });

  it('join two jobs in one position: 3,000 and 500 make 3,500', async () => {
    const months = await monthOf({ jobs: [{ 'Annual Salary': 36000 }, clerk(6000, { 'TRS Position': '02' })] });
    expect(months).toMatchObject([{ 'TRS Gross': '3500.00', 'TRS 373': '55.28' }]); // 8.25% x 670 = 55.275
  });

  it.each([
    ['before', [{ supplemental: true }, {}]],
    ['after', [{}, { supplemental: true }]],
  ])('come out the same with a supplemental run %s the regular one', async (_, runs) => {
    const stipend = duty('S', 1000, { 'Pay Date': '2026-01-15', 'Account Code': STIPENDS });
    const files = { 'pay-dates': [payDate('2026-01-15')] };
    const district = await SmallDistrict.of({ 'extra-duty-transmittals': [stipend] }, { files });
    for (const run of runs) await district.pay('supplemental' in run ? '2026-01-15' : JANUARY, run);

    // Rounded once for the month. Run by run it would be 179.03 + 82.50.
    expect(await district.trsMonths()).toMatchObject([{ 'TRS Gross': '6000.00', 'TRS 373': '261.53', PEEC: '56.60' }]);
    expect(await district.balances()).toMatchObject({ '863-00-2155.02-000-600000': -261.53 });
  });

  it('charge a grant none of the 373', async () => {
    const { district } = await january({ jobs: [{ accounts: { [GENERAL]: 50, [TITLE_I]: 50 } }] });
    // Each has half of 37.50 in care and 56.60 in PEEC, 47.05. Fund 199 adds 179.03, and the grant 206.25 + 31.25.
    expect(withObject(await district.balances(), '6146')).toEqual({
      '199-11-6146.00-001-611000': 226.08,
      '211-11-6146.00-001-630000': 284.55,
    });
  });

  it.each([2, 3, 6])('are none for TRS Status %d', async (status) => {
    const { district, check } = await january({ employee: { 'TRS Status': status } });
    expect(check).toMatchObject({ 'TRS Deposit': '0.00', 'FIT Wages': '5000.00', 'District TRS Charges': '0.00' });
    expect(await district.trsMonths()).toEqual([]);
  });
});

describe('the salary cap of 350,000', () => {
  const nearTheCap = { 'opening-balances': [{ 'Calendar Year': 2025, 'TRS Year': 2026, 'TRS Year Gross': 346000 }] };

  it('shrinks grant pay and unflagged stipends in proportion, and then stops everything', async () => {
    const { district, check, codes } = await january({
      ...nearTheCap,
      jobs: [{ 'Annual Salary': 84000, accounts: { [GENERAL]: 75, [TITLE_I]: 25 } }],
      'extra-duty-transmittals': [duty('U', 1000, { 'Account Code': STIPENDS })],
    });
    // Half of 8,000 counts: G = 4,000, F = 875, X = 500. 373 = 8.25% x 670; PEEC = 2% x (2,830 + 500).
    expect(check).toMatchObject({ 'TRS Gross': '4000.00', 'TRS Deposit': '330.00', 'TRS Care': '26.00' });
    expect(codes).toEqual(['TRS_CAP_REACHED']);
    expect(await district.trsMonths()).toMatchObject([
      { 'Grant Gross': '875.00', 'Grant Deposit': '72.19', 'Grant Care': '10.94', 'TRS 373': '55.28', PEEC: '66.60' },
    ]);
    expect((await district.pay(FEBRUARY)).check).toMatchObject({
      'TRS Gross': '0.00',
      'FIT Wages': '7000.00',
      'District TRS Charges': '0.00',
    });
  });

  it.each([
    ['1996-08-31', '5000.00'],
    ['1996-09-01', '4000.00'],
  ])('leaves a member since %s a TRS gross of %s', async (joined, gross) => {
    const { check } = await january({ ...nearTheCap, employee: { 'TRS Begin Date': joined } });
    expect(check).toMatchObject({ 'TRS Gross': gross });
  });
});

describe('a new member', () => {
  it.each([
    ['day 90 on January 31', { 'TRS Begin Date': '2025-11-03' }, ['412.50', '0.00', '0.00']],
    ['day 90 on February 1', { 'TRS Begin Date': '2025-11-04' }, ['412.50', '412.50', '0.00']],
    [
      'an End 90 Day Period brought forward by earlier service',
      { 'TRS Begin Date': '2026-01-05', 'End 90 Day Period': '2026-01-20' },
      ['412.50', '0.00', '0.00'],
    ],
    [
      'an End 90 Day Period put off by a gap between jobs',
      { 'TRS Begin Date': '2019-04-01', 'End 90 Day Period': '2026-02-10' },
      ['412.50', '412.50', '0.00'],
    ],
  ])('with %s', async (_, employee, expected) => {
    const district = await SmallDistrict.of({ employee });
    await district.payEach([JANUARY, FEBRUARY, MARCH], 'Gross');
    expect((await district.trsMonths()).map((month) => month['New Member'])).toEqual(expected);
  });

  it('owes no 373 and no grant deposit, and still PEEC and grant care', async () => {
    const months = await monthOf({
      employee: { 'TRS Begin Date': '2026-01-05' },
      jobs: [{ accounts: { [GENERAL]: 60, [TITLE_I]: 40 } }],
    });
    expect(months).toMatchObject([
      { 'New Member': '412.50', 'TRS 373': '0.00', 'Grant Deposit': '0.00', 'Grant Care': '25.00', PEEC: '56.60' },
    ]);
  });
});

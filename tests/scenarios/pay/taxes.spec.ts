import {
  type Cells,
  deduction,
  duty,
  FEBRUARY,
  january,
  JANUARY,
  MARCH,
  payDate,
  SmallDistrict,
} from '../../support/small-district';

// The usual FIT wages are 5,000.00 - 412.50 = 4,587.50, and their tax is (1,240 + 12% x 26,550) / 12 = 368.83.

describe('Social Security and Medicare', () => {
  it.each([
    ['Y', '310.00', '72.50', '382.50'],
    ['M', '0.00', '72.50', '72.50'],
    ['N', '0.00', '0.00', '0.00'],
  ])('follow FICA Eligibility %s', async (eligibility, socialSecurity, Medicare, match) => {
    const { check } = await january({ employee: { 'FICA Eligibility': eligibility } });
    expect(check).toMatchObject({ 'Social Security': socialSecurity, Medicare, 'Employer FICA': match });
  });

  it('Social Security stops at the wage base of 184,500', async () => {
    const { district, check } = await january({
      employee: { 'FICA Eligibility': 'Y' },
      'opening-balances': [{ 'Calendar Year': 2026, 'Social Security Wages': 183000 }],
    });
    // 6.2% x 1,500 = 93.00, matched along with 72.50
    expect(check).toMatchObject({
      'Social Security Wages': '1500.00',
      'Social Security': '93.00',
      'Employer FICA': '165.50',
    });
    expect((await district.pay(FEBRUARY)).check).toMatchObject({ 'Social Security': '0.00', Medicare: '72.50' });
  });

  it('Medicare adds 0.9% above 200,000, which the district does not match', async () => {
    const { district, check } = await january({
      'opening-balances': [{ 'Calendar Year': 2026, 'Medicare Wages': 198000 }],
    });
    // 72.50 + 0.9% x 3,000, and then 72.50 + 0.9% x 5,000
    expect(check).toMatchObject({ Medicare: '99.50', 'Employer FICA': '72.50' });
    expect((await district.pay(FEBRUARY)).check).toMatchObject({ Medicare: '117.50', 'Employer FICA': '72.50' });
  });
});

describe('an exemption from income tax', () => {
  it('holds through its date, and then tax is withheld as if there were no W-4', async () => {
    const w4 = { 'Filing Status': 'M', 'Dependents Amt': 4400, 'Extra Withholding': 25 };
    const district = await SmallDistrict.of({ employee: { 'Tax Exempt': 'Y', 'Exempt Through': FEBRUARY, ...w4 } });
    expect(await district.pay(FEBRUARY)).toMatchObject({
      check: { 'Income Tax': '0.00', 'FIT Wages': '4587.50', Medicare: '72.50' },
      codes: [],
    });
    expect(await district.pay(MARCH)).toMatchObject({ check: { 'Income Tax': '368.83' }, codes: ['EXEMPTION_ENDED'] });
  });

  it('holds without a date, with a warning after February 15', async () => {
    const files = { 'pay-dates': [payDate('2026-02-15'), payDate('2026-02-16')] };
    const district = await SmallDistrict.of({ employee: { 'Tax Exempt': 'Y' } }, { files });
    const check = { 'Income Tax': '0.00' };
    expect(await district.pay('2026-02-15')).toMatchObject({ check, codes: [] });
    expect(await district.pay('2026-02-16')).toMatchObject({ check, codes: ['EXEMPTION_UNDATED'] });
  });
});

describe('a nonresident alien', () => {
  it.each([
    [2020, '568.59'], // (4,587.50 + 1,341.70) x 12 - 8,600 = 62,550.40; (5,800 + 22% x 4,650.40) / 12
    [2019, '647.41'], // (4,587.50 + 983.30) x 12 = 66,849.60; (5,800 + 22% x 8,949.60) / 12
  ])('with a W-4 of %d is taxed as single on an addition that is not wages', async (form, tax) => {
    const { check } = await january({ employee: { 'Nonresident Alien': 'Y', 'Filing Status': 'M', 'W4 Form': form } });
    expect(check).toMatchObject({ 'Income Tax': tax, 'FIT Wages': '4587.50', 'Medicare Wages': '5000.00' });
  });
});

describe('a supplemental run', () => {
  const stipend = { 'extra-duty-transmittals': [duty('S', 3000)], deductions: [deduction('AN', 100)] };

  it.each([
    [undefined, '0.00', '2689.50'],
    ['none', '0.00', '2689.50'],
    ['regular', '148.63', '2540.87'], // (1,240 + 12% x (33,030 - 8,600 - 19,900)) / 12
    ['flat', '605.55', '2083.95'], // 22% x 2,752.50
  ])('with income tax %s pays only the extra duty, and takes no deduction', async (incomeTax, tax, Net) => {
    // 3,000.00 less 247.50 of TRS deposit, 19.50 of TRS-Care and 43.50 of Medicare is 2,689.50.
    const { check } = await january(stipend, { supplemental: true, incomeTax });
    expect(check).toMatchObject({ Gross: '3000.00', 'FIT Wages': '2752.50', 'Income Tax': tax, Net });
  });

  it("uses the district's flat rate when it has one", async () => {
    const district = await SmallDistrict.of(stipend, { options: { 'Supplemental Tax Rate': '25%' } });
    const { check } = await district.pay(JANUARY, { supplemental: true, incomeTax: 'flat' });
    expect(check).toMatchObject({ 'Income Tax': '688.13' }); // 25% x 2,752.50 = 688.125
  });

  it('leaves the salary, and not the stipend, to the regular run of the same date', async () => {
    const { district } = await january(stipend, { supplemental: true });
    expect((await district.pay(JANUARY)).check).toMatchObject({ Gross: '5000.00', '403b': '100.00', 'Adj Nbr': '1' });
  });

  const EXEMPT = { 'Tax Exempt': 'Y' };
  it.each<[string, Cells, string[]]>([
    ['flat', {}, ['198000.00', '96000.00']], // 22% x 900,000; 22% x 100,000 + 37% x 200,000
    ['none', {}, ['0.00', '74000.00']],
    ['flat', EXEMPT, ['0.00', '74000.00']],
    ['regular', EXEMPT, ['0.00', '74000.00']],
  ])("withholds 37%% above the year's first million, with income tax %s and %j", async (incomeTax, employee, taxes) => {
    const district = await SmallDistrict.of({
      employee,
      'extra-duty-transmittals': [duty('B', 900000), duty('B', 300000, { 'Pay Date': FEBRUARY })],
    });
    expect(await district.payEach([JANUARY, FEBRUARY], 'Income Tax', { supplemental: true, incomeTax })).toEqual(taxes);
  });
});

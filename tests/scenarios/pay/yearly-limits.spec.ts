import {
  type Cells,
  deduction,
  FEBRUARY,
  january,
  JANUARY,
  MARCH,
  payday,
  SmallDistrict,
} from '../../support/small-district';

const soFar = (amounts: Cells, year = 2026) => ({ 'Calendar Year': year, ...amounts });
const CAFE = { 'Cafe 125': 'Y' };

describe('the 403(b) and 457 limits, 24,500 each in 2026', () => {
  it.each([
    ['403b', 'AN', 'R1', { '403b': 20000, 'Roth 403b': 3000 }],
    ['457', 'D2', 'R2', { 457: 20000, 'Roth 457': 3000 }],
  ])('%s shares its limit with its Roth', async (column, preTax, roth, opening) => {
    const district = await SmallDistrict.of({
      deductions: [deduction(preTax, 600), deduction(roth, 200)],
      'opening-balances': [soFar(opening)],
    });
    // 1,500 is left: 800, then 700, then nothing.
    expect(await district.pay(JANUARY)).toMatchObject({ check: { [column]: '600.00', Roth: '200.00' }, codes: [] });
    expect(await district.pay(FEBRUARY)).toMatchObject({
      check: { [column]: '600.00', Roth: '100.00' },
      codes: ['YEARLY_LIMIT_REACHED'],
    });
    expect((await district.pay(MARCH)).check).toMatchObject({ 'Other Deductions': '0.00', 'FIT Wages': '4587.50' });
  });

  it('are separate', async () => {
    const { check } = await january({
      deductions: [deduction('AN', 500), deduction('D2', 500)],
      'opening-balances': [soFar({ '403b': 24500 })],
    });
    expect(check).toMatchObject({ '403b': '0.00', 457: '500.00' });
  });

  it('start again in January, with nothing owed from December', async () => {
    const district = await SmallDistrict.of({
      deductions: [deduction('AN', 500)],
      'opening-balances': [soFar({ '403b': 23400 }, 2025)], // 2025's limit is 23,500
    });
    expect(await district.payEach([payday(12, 2025), JANUARY], '403b')).toEqual(['100.00', '500.00']);
  });

  it.each([
    [49, '1977-01-01', 24500],
    [50, '1976-12-31', 32500], // + 8,000
    [59, '1967-01-01', 32500],
    [60, '1966-12-31', 35750], // + 11,250
    [63, '1963-01-01', 35750],
    [64, '1962-12-31', 32500],
  ])('for someone who is %d on December 31, born %s, are %d', async (_, born, limit) => {
    const { check } = await january({
      employee: { 'Birth Date': born },
      deductions: [deduction('AN', 500), deduction('D2', 500)],
      'opening-balances': [soFar({ '403b': limit - 100, 457: limit - 200 })],
    });
    expect(check).toMatchObject({ '403b': '100.00', 457: '200.00' });
  });

  it.each([
    ['above 150,000 allow only a Roth catch-up', 'Y', { 'Social Security Wages': 150000.01 }, '100.00'],
    ['of 150,000 allow any catch-up', 'Y', { 'Social Security Wages': 150000 }, '500.00'],
    ['of nothing, for Medicare only, allow any catch-up', 'M', { 'Medicare Wages': 190000 }, '500.00'],
    ['count though the employee now has Medicare only', 'M', { 'Social Security Wages': 170000 }, '100.00'],
  ])("last year's Social Security wages %s", async (_, fica, lastYear, preTax) => {
    const { check } = await january({
      employee: { 'Birth Date': '1970-03-01', 'FICA Eligibility': fica },
      deductions: [deduction('AN', 500), deduction('R1', 300)],
      'opening-balances': [soFar(lastYear, 2025), soFar({ '403b': 24400 })],
    });
    expect(check).toMatchObject({ '403b': preTax, Roth: '300.00' });
  });
});

describe('a health savings account', () => {
  it.each([
    ['Self', '1985-06-15', 4400],
    ['Family', '1985-06-15', 8750],
    ['Self', '1972-01-01', 4400],
    ['Self', '1971-12-31', 5400], // + 1,000 at 55
  ])("for %s, born %s, stops at %d with the district's part", async (coverage, born, limit) => {
    const { district, check } = await january({
      employee: { 'Birth Date': born },
      deductions: [deduction('HS', 200, { ...CAFE, 'Employer Amount': 100, 'HSA Coverage': coverage })],
      'opening-balances': [soFar({ HSA: limit - 250 })],
    });
    expect(check).toMatchObject({ HSA: '250.00', 'Other Deductions': '200.00', 'Employer Contributions': '50.00' });
    expect((await district.pay(FEBRUARY)).check).toMatchObject({ HSA: '0.00', 'Medicare Wages': '5000.00' });
  });
});

describe('a health FSA', () => {
  it('stops at 3,400', async () => {
    const district = await SmallDistrict.of({
      deductions: [deduction('Health FSA', 300, CAFE)],
      'opening-balances': [soFar({ 'Health FSA': 3000 })],
    });
    expect(await district.payEach([JANUARY, FEBRUARY, MARCH], 'Cafe 125')).toEqual(['300.00', '100.00', '0.00']);
  });
});

describe('dependent care', () => {
  it("goes on past 7,500, where the employee's part and the district's are both taxed", async () => {
    const district = await SmallDistrict.of({
      deductions: [deduction('DC', 500, { ...CAFE, 'Employer Amount': 200 })],
      'opening-balances': [soFar({ 'Dependent Care': 6200 })],
    });
    const paid = { Gross: '5000.00', 'Other Deductions': '500.00', 'Employer Contributions': '200.00' };

    // 1,300 is left: all 700 fits, then 600 of it, then none. FIT wages are 412.50 lower.
    expect((await district.pay(JANUARY)).check).toMatchObject({ ...paid, 'Medicare Wages': '4500.00' });
    expect(await district.pay(FEBRUARY)).toMatchObject({
      check: { ...paid, 'Medicare Wages': '4600.00', 'FIT Wages': '4187.50' },
      codes: ['YEARLY_LIMIT_REACHED'],
    });
    expect((await district.pay(MARCH)).check).toMatchObject({
      ...paid,
      'Medicare Wages': '5200.00',
      'FIT Wages': '4787.50',
    });
  });
});

import {
  APRIL,
  codeFor,
  deduction,
  duty,
  FEBRUARY,
  hourly,
  january,
  JANUARY,
  MARCH,
  NO_TRS,
  type Person,
  SmallDistrict,
} from '../../support/small-district';

const TAKEN = 'Other Deductions';

describe('a percent deduction', () => {
  it.each(['7.5%', '7.5'])('of %s is worked from taxable gross, before any cafeteria plan', async (percent) => {
    const { check } = await january({
      jobs: [{ 'Annual Salary': 12000 }],
      'extra-duty-transmittals': [duty('B', 234.56), duty('T', 500)],
      deductions: [deduction('D1', percent, { 'Employer Amount': '1%' }), deduction('HI', 50, { 'Cafe 125': 'Y' })],
    });
    // 7.5% x 1,234.56 = 92.592, and 1% = 12.3456
    expect(check).toMatchObject({ Gross: '1734.56', 457: '92.59', 'Employer Contributions': '12.35' });
  });
});

describe('life insurance that the district pays', () => {
  it('is taxed for Social Security and Medicare on both sides, and is not pay', async () => {
    const { check } = await january({
      employee: { 'FICA Eligibility': 'Y' },
      deductions: [deduction('TI', 0, { 'Employer Amount': 40 })],
    });
    // 6.2% x 5,040 = 312.48; 1.45% = 73.08; net = 5,000 - 373.63 - 312.48 - 73.08 - 445.00
    expect(check).toMatchObject({
      Gross: '5000.00',
      'Imputed Income': '40.00',
      'Social Security': '312.48',
      Medicare: '73.08',
      'Employer FICA': '385.56',
      Net: '3795.81',
    });
  });
});

describe('when a deduction is taken', () => {
  const dues = (more: object): Person => ({ deductions: [deduction('UD', 25, { ...more })] });

  it.each([
    ['99 payments are open-ended', {}, ['25.00', '25.00', '25.00', '25.00']],
    ['a count runs out', { 'Remaining Payments': 2 }, ['25.00', '25.00', '0.00', '0.00']],
    ['a count of 0 takes nothing', { 'Remaining Payments': 0 }, ['0.00', '0.00', '0.00', '0.00']],
    ['both dates count', { 'Begin Date': FEBRUARY, 'End Date': MARCH }, ['0.00', '25.00', '25.00', '0.00']],
    [
      'a count waits for the Begin Date',
      { 'Begin Date': '2026-02-26', 'Remaining Payments': 1 },
      ['0.00', '0.00', '25.00', '0.00'],
    ],
  ])('%s', async (_, more, expected) => {
    const district = await SmallDistrict.of(dues(more));
    expect(await district.payEach([JANUARY, FEBRUARY, MARCH, APRIL], TAKEN)).toEqual(expected);
  });

  it.each([
    ['the same file again starts nothing', {}, ['0.00', '0.00', '0.00']],
    ['a new count starts from now', { 'Remaining Payments': 2 }, ['25.00', '25.00', '0.00']],
    ['a new Begin Date starts the count again', { 'Begin Date': MARCH }, ['0.00', '25.00', '0.00']],
  ])('after the last payment, %s', async (_, change, expected) => {
    const { district } = await january(dues({ 'Remaining Payments': 1 }));
    await district.amend(dues({ 'Remaining Payments': 1, ...change }));
    expect(await district.payEach([FEBRUARY, MARCH, APRIL], TAKEN)).toEqual(expected);
  });
});

describe('pay that cannot cover the deductions', () => {
  // Below 1,341.67 a month there is no income tax, so only Medicare comes first.
  const driver = (deductions: Person['deductions'], ...hours: number[]): Person => ({
    employee: NO_TRS,
    jobs: [hourly(10)],
    deductions,
    'hours-transmittals': hours.map((units, month) => ({
      'Pay Date': [JANUARY, FEBRUARY, MARCH][month],
      'Job Code': 'BUS',
      'Regular Units': units,
    })),
  });
  const CLAIMS = ['Child Support', 'First in order', 'Second in order', 'SB'];

  it.each([
    [25, [100, 100, 46.37, 0]], // 250.00 - 3.63
    [35, [100, 100, 100, 44.92]], // 350.00 - 5.08
  ])("goes to garnishments and then the district's order, for %d hours", async (hours, expected) => {
    const deductions = CLAIMS.map((name) => deduction(name, 100));
    const { district, check, codes } = await january(driver(deductions, hours));
    const balances = await district.balances();

    expect(CLAIMS.map((name) => 0 - (balances[`863-00-2159.00-${codeFor(name)}-600000`] ?? 0))).toEqual(expected);
    expect(check).toMatchObject({ Net: '0.00', 'Paid By': 'None', 'Ck Nbr': '' });
    expect(codes).toEqual(expected.filter((taken) => taken < 100).map(() => 'DEDUCTION_SHORT'));
  });

  it('leaves the rest owed, and collects it once, after the count has run out too', async () => {
    const loan = deduction('CU', 300, { 'Remaining Payments': 1 });
    const district = await SmallDistrict.of(driver([loan], 10, 100, 100));
    // 100.00 - 1.45 = 98.55, which leaves 201.45.
    expect(await district.payEach([JANUARY, FEBRUARY, MARCH], TAKEN)).toEqual(['98.55', '201.45', '0.00']);
  });

  it('adds what is owed to the next payment', async () => {
    const district = await SmallDistrict.of(driver([deduction('CU', 300)], 10, 100, 100));
    expect(await district.payEach([JANUARY, FEBRUARY, MARCH], TAKEN)).toEqual(['98.55', '501.45', '300.00']);
  });

  it('takes TRS first, and taxes only what a cafeteria plan leaves', async () => {
    const premium = deduction('AC', 400, { 'Cafe 125': 'Y' });
    const { check } = await january({ ...driver([premium], 20), employee: {} });
    // 200.00 - 16.50 - 1.30 = 182.20; a premium of 181.94 leaves wages of 18.06, whose Medicare is 0.26.
    expect(check).toMatchObject({ [TAKEN]: '181.94', 'Medicare Wages': '18.06', Medicare: '0.26', Net: '0.00' });
  });

  it('takes extra withholding before a garnishment, and carries none of it over', async () => {
    const district = await SmallDistrict.of(driver([deduction('Child Support', 40), deduction('WH', 150)], 10, 100));
    expect((await district.pay(JANUARY)).check).toMatchObject({ 'Income Tax': '98.55', [TAKEN]: '0.00' });
    expect((await district.pay(FEBRUARY)).check).toMatchObject({ 'Income Tax': '150.00', [TAKEN]: '80.00' });
  });
});

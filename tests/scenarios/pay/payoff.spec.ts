import { clerk, deduction, FEBRUARY, january, JANUARY, SCHOOL_YEAR, SmallDistrict } from '../../support/small-district';

const threeLeft = { 'Contract Balance': 15000, 'Remaining Payments': 3, 'Payoff Date': JANUARY };

describe('an early payoff', () => {
  it('pays the balance, taxed as the three paychecks that it stands for', async () => {
    const { district, check } = await january({ jobs: [threeLeft] });
    // 15,000 - 1,237.50 = 13,762.50 = 3 x 4,587.50, and the tax on each is 368.83.
    expect(check).toMatchObject({ Gross: '15000.00', 'FIT Wages': '13762.50', 'Income Tax': '1106.49' });
    // M = 3 x 2,830 = 8,490; 8.25% x 6,510 = 537.075; 2% x 8,490
    expect(await district.trsMonths()).toMatchObject([{ 'TRS 373': '537.08', PEEC: '169.80' }]);
    expect(await district.pay(FEBRUARY)).toMatchObject({ checks: [], codes: ['NOTHING_TO_PAY'] });
  });

  it('waits for the first pay date on or after the Payoff Date', async () => {
    const district = await SmallDistrict.of({ jobs: [{ ...threeLeft, 'Payoff Date': '2026-01-26' }] });
    expect(await district.payEach([JANUARY, FEBRUARY], 'Gross')).toEqual(['5000.00', '10000.00']);
  });

  it("of both jobs is spread over the primary job's payments", async () => {
    const second = clerk(18000, { 'Contract Balance': 3000, 'Remaining Payments': 2, 'Payoff Date': JANUARY });
    const { check } = await january({ jobs: [threeLeft, second] });
    // 18,000 - 1,485 = 3 x 5,505.00; (1,240 + 12% x 37,560) / 12 = 478.93
    expect(check).toMatchObject({ Gross: '18000.00', 'Income Tax': '1436.79' });
  });

  it('of one job in two is taxed as one paycheck', async () => {
    const { check } = await january({ jobs: [threeLeft, clerk(12000)] });
    // 14,680 x 12 - 8,600 = 167,560; (17,966 + 24% x 54,360) / 12
    expect(check).toMatchObject({ Gross: '16000.00', 'Income Tax': '2584.37' });
  });

  const deductions = [
    deduction('HI', 100, { 'Cafe 125': 'Y', 'Employer Amount': 300 }),
    deduction('UD', 25, { 'Remaining Payments': 2 }),
    deduction('R1', 10),
    deduction('A3', '1%'),
  ];

  it('takes each deduction once', async () => {
    const { check } = await january({ jobs: [threeLeft], deductions });
    // 100 + 25 + 10 + 1% x 15,000
    expect(check).toMatchObject({ 'Other Deductions': '285.00', 'Employer Contributions': '300.00' });
  });

  it('takes the remaining deductions when asked, within their counts, and a percent still once', async () => {
    const { check } = await january({ jobs: [threeLeft], deductions }, { payoffDeductions: true });
    // 3 x 100 + 2 x 25 + 3 x 10 + 150; FIT wages are 13,762.50 - 450 = 3 x 4,437.50, each taxed 350.83.
    expect(check).toMatchObject({
      'Other Deductions': '530.00',
      'Employer Contributions': '900.00',
      'Income Tax': '1052.49',
    });
  });

  it('at a resignation pays what was earned: 121 days at 146.45, less 15,621.25 paid, is 2,099.20', async () => {
    const district = await SmallDistrict.of({ jobs: [{ 'Annual Salary': 37491, 'Days Employed': 256 }] });
    expect(await district.payEach(SCHOOL_YEAR.slice(0, 5), 'Gross')).toEqual(Array(5).fill('3124.25'));

    await district.amend({ jobs: [{ 'Annual Salary': 17720.45, 'Days Employed': 121, 'Payoff Date': FEBRUARY }] });
    expect((await district.pay(FEBRUARY)).check).toMatchObject({ Gross: '2099.20' });
  });
});

import { plusDays } from '@pecan/kernel';
import { cents } from '../../support/district';
import {
  clerk,
  duty,
  FEBRUARY,
  GENERAL,
  hourly,
  IDEA,
  january,
  JANUARY,
  MARCH,
  payDate,
  SmallDistrict,
  STIPENDS,
  TITLE_I,
  withObject,
} from '../../support/small-district';

const leave = (type: string, units: number, more = {}) => ({
  'Leave Type': type,
  'Leave Date': '2026-01-12',
  Units: units,
  ...more,
});

describe('a salary', () => {
  it('goes from gross to net', async () => {
    expect(await january({})).toMatchObject({
      codes: [],
      check: {
        Gross: '5000.00',
        'TRS Deposit': '412.50', // 8.25%
        'TRS Care': '32.50', // 0.65%
        'FIT Wages': '4587.50',
        'Income Tax': '368.83', // (1,240 + 12% x (55,050 - 8,600 - 19,900)) / 12
        Medicare: '72.50',
        Net: '4113.67',
        'Employer TRS Care': '37.50', // 0.75%
      },
    });
  });

  it("has the rates of ASCENDER's sample job: 61,800 over 187 days is 5,150.00 a month and 330.481 a day", async () => {
    const { check } = await january({ jobs: [{ 'Annual Salary': 61800 }], 'leave-transmittals': [leave('01', 10)] });
    expect(check).toMatchObject({ 'Standard Gross': '5150.00', Dock: '3304.81' });
  });

  it("starts once the job's Begin Date is on or before the period's End Date", async () => {
    const district = await SmallDistrict.of([
      { jobs: [{ 'Begin Date': '2026-01-29' }] },
      { jobs: [{ 'Begin Date': '2026-01-28' }] },
    ]);
    expect((await district.pay(JANUARY)).checks.map((check) => check['Emp Nbr'])).toEqual(['000002']);
    expect((await district.pay(FEBRUARY)).checks).toHaveLength(2);
  });

  it('is paid to the cent, and then stops', async () => {
    const district = await SmallDistrict.of({ jobs: [{ 'Annual Salary': 10000.01, 'Annual Payments': 2 }] });
    expect(await district.payEach([JANUARY, FEBRUARY, MARCH], 'Gross')).toEqual(['5000.01', '5000.00', undefined]);
  });

  it('is split with the odd cent to the largest share: 100.01 over 33, 33 and 34%', async () => {
    const accounts = { [GENERAL]: 33, [TITLE_I]: 33, [IDEA]: 34 };
    const { district } = await january({ jobs: [{ 'Annual Salary': 1200.12, accounts }] });
    expect(withObject(await district.balances(), '6119')).toEqual({ [GENERAL]: 33, [TITLE_I]: 33, [IDEA]: 34.01 });
  });

  it('settles the odd cent in the lowest account when shares tie', async () => {
    // 50.005 rounds up twice, and the cent too many comes off fund 199.
    const { district } = await january({
      jobs: [{ 'Annual Salary': 1200.12, accounts: { [IDEA]: 50, [GENERAL]: 50 } }],
    });
    expect(withObject(await district.balances(), '6119')).toEqual({ [GENERAL]: 50, [IDEA]: 50.01 });
  });
});

describe('a biweekly payroll', () => {
  const dates = Array.from({ length: 26 }, (_, period) => plusDays('2025-09-05', 14 * period));
  const biweekly = (salary: number) =>
    SmallDistrict.of(
      { employee: { Frequency: 4 }, jobs: [{ 'Annual Salary': salary, 'Annual Payments': 26 }] },
      { files: { 'pay-dates': dates.map((date) => payDate(date, 4)) } },
    );

  it('withholds over 26 periods', async () => {
    const { check } = await (await biweekly(52000)).pay('2026-01-09', { frequency: 4 });
    // 1,835.00 x 26 - 8,600 = 39,110; (1,240 + 12% x 19,210) / 26 = 136.354
    expect(check).toMatchObject({ Gross: '2000.00', 'FIT Wages': '1835.00', 'Income Tax': '136.35', Net: '1656.65' });
  });

  it('pays the contract to the cent, and counts a state minimum for each payment of a TRS month', async () => {
    const district = await biweekly(50000);
    const paid = (await district.payEach(dates, 'Gross', { frequency: 4 })).map(cents);
    expect(paid).toEqual([...Array(25).fill(1923_08), 1923_00]);

    // The minimum is 33,960 / 26 = 1,306.15 a payment. September has two pay dates and October three.
    const [september, october] = await district.trsMonths();
    expect(september).toMatchObject({ 'State Minimum': '2612.30', 'TRS 373': '101.79', PEEC: '52.25' });
    expect(october).toMatchObject({ 'State Minimum': '3918.45', 'TRS 373': '152.69', PEEC: '78.37' });
  });
});

describe('hours and days', () => {
  it.each([
    // 60,000 / 187 = 320.856 a day; 4 hours x 1.5 x 320.856 / the hours per day
    ["the job's 6 hours a day", clerk(60000, { 'Hours per Day': 6 }), '320.86'],
    ["a fifth of the job code's 37.5 weekly hours", clerk(60000), '256.68'],
    ["the district's 8 hours", { 'Job Code': 'TCHR' }, '240.64'],
    ['an hourly rate of 15.35', hourly(15.35), '92.10'],
  ])('overtime goes by %s', async (_, job, Overtime) => {
    const hours = { 'Job Code': String(job['Job Code']), 'Overtime Hours': 4 };
    expect((await january({ jobs: [job], 'hours-transmittals': [hours] })).check).toMatchObject({ Overtime });
  });

  it.each([
    [3, 15.35, 10.5, { 'Unit Pay': '161.18', 'Regular Hours': '10.500' }], // 161.175
    [4, 95, 2.5, { 'Unit Pay': '237.50', 'Days Paid': '2.500' }],
  ])('pay type %d at %d is paid for %d units', async (type, rate, units, expected) => {
    const hours = { 'Job Code': 'BUS', 'Regular Units': units };
    const { check } = await january({ jobs: [hourly(rate, { 'Pay Type': type })], 'hours-transmittals': [hours] });
    expect(check).toMatchObject(expected);
  });
});

describe('extra duty', () => {
  it.each([
    ['G', '5400.00', '5400.00'],
    ['S', '5400.00', '5400.00'],
    ['B', '5400.00', '5000.00'],
    ['T', '5000.00', '5000.00'],
  ] as const)('of type %s makes taxable gross %s and TRS gross %s', async (type, taxable, trs) => {
    const { check } = await january({ 'extra-duty-transmittals': [duty(type, 400)] });
    expect(check).toMatchObject({ Gross: '5400.00', 'Medicare Wages': taxable, 'TRS Gross': trs });
  });

  it("goes to its own account, or else as the primary job's pay does", async () => {
    const { district } = await january(
      {
        jobs: [{ accounts: { [GENERAL]: 75, [TITLE_I]: 25 } }],
        'extra-duty-transmittals': [duty('S', 400), duty('U', 70, { 'Account Code': STIPENDS })],
      },
      { supplemental: true },
    );
    expect(withObject(await district.balances(), '611')).toEqual({ [GENERAL]: 300, [TITLE_I]: 100, [STIPENDS]: 70 });
  });
});

describe('a dock', () => {
  it.each([
    ['a full day', {}, leave('01', 1.5), '481.28'], // 1.5 x 320.856
    ['half a day', {}, leave('12', 1.5), '240.64'],
    ["the job's own rate", { 'Dock Rate': 200 }, leave('01', 1.5), '300.00'],
  ])('is at %s', async (_, job, absence, Dock) => {
    expect((await january({ jobs: [job], 'leave-transmittals': [absence] })).check).toMatchObject({ Dock });
  });

  it('lowers pay and TRS gross, and leaves the contract balance alone', async () => {
    const { district, check } = await january({
      jobs: [{ 'Annual Salary': 10000, 'Annual Payments': 2, 'Dock Rate': 200 }],
      'leave-transmittals': [leave('01', 1)],
    });
    expect(check).toMatchObject({ Gross: '4800.00', 'TRS Gross': '4800.00' });
    expect((await district.pay(FEBRUARY)).check).toMatchObject({ Gross: '5000.00' });
  });

  it('may take the whole pay', async () => {
    const { check } = await january({
      employee: { 'Extra Withholding': 25 },
      jobs: [{ 'Dock Rate': 250, 'WC Code': 'A', accounts: { [GENERAL]: 60, [TITLE_I]: 40 } }],
      'leave-transmittals': [leave('01', 20)],
    });
    expect(check).toMatchObject({ Gross: '0.00', Net: '0.00', 'District TRS Charges': '0.00', 'Paid By': 'None' });
  });
});

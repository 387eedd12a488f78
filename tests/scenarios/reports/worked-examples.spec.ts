import { pick } from '../../support/books';
import {
  codeFor,
  deduction,
  FEBRUARY,
  GENERAL,
  hourly,
  IDEA,
  JANUARY,
  MARCH,
  NO_TRS,
  SmallDistrict,
  TITLE_I,
} from '../../support/small-district';

const teacher = (monthly: number, minimum: number, accounts: Record<string, number> = { [GENERAL]: 100 }) => ({
  'Annual Salary': (monthly * 12).toFixed(2),
  'State Min Salary': (minimum * 12).toFixed(2),
  accounts,
});

const RATES_AT_1_9 = {
  ...{ Year: 2026, Status: 'Final', 'Member Deposit': '8.25%', 'State Rate': '8.25%', PEEC: '1.9%' },
  ...{ 'Member Care': '0.65%', 'Employer Care': '0.75%', 'Grant Care': '1.25%' },
  ...{ 'Retiree Care Surcharge': 535, 'Salary Cap': 350000 },
};
const WORKED = ['TRS Gross', 'State Minimum', 'Grant Gross'];

describe("TRS's statutory minimum examples", () => {
  it('T1 to T3 and T5, with PEEC at 1.9%', async () => {
    const jobs = [
      teacher(3000, 2500),
      teacher(3000, 2500, { [GENERAL]: 33.3333, [TITLE_I]: 66.6667 }),
      teacher(3000, 2500, { [TITLE_I]: 100 }),
      teacher(4542.37, 3151.4),
    ];
    const { ledger } = await SmallDistrict.of(
      jobs.map((job) => ({ jobs: [job] })),
      { files: { 'trs-rates': [RATES_AT_1_9] } },
    );
    await ledger.post(6, JANUARY);
    expect(pick(await ledger.report('trs-373-worksheet', { sort: 'E' }), ...WORKED, 'Subject Pay', 'TRS 373')).toEqual([
      ['3000.00', '2500.00', '0.00', '500.00', '41.25'],
      ['3000.00', '2500.00', '2000.00', '500.00', '41.25'],
      ['3000.00', '2500.00', '3000.00', '0.00', '0.00'],
      ['4542.37', '3151.40', '0.00', '1390.97', '114.76'],
    ]);
    expect(pick(await ledger.report('trs-non-oasdi', { sort: 'E' }), 'Subject Pay', 'Rate', 'PEEC')).toEqual([
      ['2500.00', '1.9%', '47.50'],
      ['2500.00', '1.9%', '47.50'],
      ['2500.00', '1.9%', '47.50'],
      ['3151.40', '1.9%', '59.88'],
    ]);
  });

  it('T4, and the same pay of a new member, who owes no 373', async () => {
    const jobs = [teacher(3000, 2830)];
    const { ledger } = await SmallDistrict.of([{ jobs }, { jobs, employee: { 'TRS Begin Date': '2026-01-05' } }]);
    await ledger.post(6, JANUARY);
    expect(
      pick(await ledger.report('trs-373-worksheet', { sort: 'E' }), 'New Member', 'Subject Pay', 'TRS 373'),
    ).toEqual([
      ['N', '170.00', '14.03'],
      ['Y', '0.00', '0.00'],
    ]);
    expect(pick(await ledger.report('trs-non-oasdi'), 'PEEC').flat()).toEqual(['56.60', '56.60']);
  });
});

it("W1: workers' comp is rounded account by account", async () => {
  const job = {
    'Annual Salary': 37900,
    'Annual Payments': 10,
    'Dock Rate': 51,
    'WC Code': 'A',
    accounts: { [GENERAL]: 99.733, [IDEA]: 0.267 },
  };
  const { ledger } = await SmallDistrict.of({
    jobs: [job],
    'leave-transmittals': [{ 'Leave Type': '01', 'Leave Date': '2026-01-12', Units: 1 }],
  });
  await ledger.post(6, JANUARY);
  expect(await ledger.report('HRS3100')).toMatchObject([
    { 'WC Code': 'A', 'Workers Comp Wages': '3739.00', 'Workers Comp': '21.80' },
  ]);
  expect(pick(await ledger.report('account-distribution'), 'Workers Comp').flat()).toEqual(['21.74', '0.06']);
});

describe('the deduction register', () => {
  const FIGURES = ['Deducted', 'Refunded', 'Employee Amount', 'Change in Arrears'];

  it('has extra withholding, and a line for dependent care past the limit', async () => {
    const { ledger } = await SmallDistrict.of({
      deductions: [deduction('DC', 500, { 'Cafe 125': 'Y' }), deduction('WH', 25)],
      // The limit for 2026 is 7,500.
      'opening-balances': [{ 'Calendar Year': 2026, 'Dependent Care': 7200 }],
    });
    await ledger.post(6, JANUARY);
    expect(
      pick(
        await ledger.report('HRS2250'),
        'Deduction Code',
        'Cafe 125',
        'Over Limit',
        'Employee Amount',
        'In Income Tax',
      ),
    ).toEqual([
      [codeFor('DC'), 'Y', 'N', '300.00', '0.00'],
      [codeFor('DC'), 'N', 'Y', '200.00', '0.00'],
      [codeFor('WH'), 'N', 'N', '25.00', '25.00'],
    ]);
  });

  it('follows arrears as they arise, are collected, and are refunded after a void', async () => {
    const hours = (units: number, date: string) => ({ 'Job Code': 'BUS', 'Regular Units': units, 'Pay Date': date });
    const { ledger } = await SmallDistrict.of({
      employee: { ...NO_TRS, 'FICA Eligibility': 'N', 'Tax Exempt': 'Y' },
      jobs: [hourly(10)],
      deductions: [deduction('UD', 100, { 'End Date': FEBRUARY })],
      'hours-transmittals': [hours(4, JANUARY), hours(50, FEBRUARY), hours(50, MARCH)],
    });
    await ledger.post(6, JANUARY);
    await ledger.post(6, FEBRUARY);
    await ledger.do('payroll void', { frequency: 6, payDate: JANUARY, employee: 1, reason: 'A test' });
    await ledger.post(6, MARCH);
    // January's 40 of pay leaves 60 owed, which February takes, and which the void makes an overpayment.
    expect(pick(await ledger.report('HRS2250'), ...FIGURES)).toEqual([
      ['40.00', '0.00', '40.00', '60.00'],
      ['-40.00', '0.00', '-40.00', '-60.00'],
      ['160.00', '0.00', '160.00', '-60.00'],
      ['0.00', '60.00', '-60.00', '60.00'],
    ]);
    expect(pick(await ledger.report('HRS3350'), ...FIGURES)).toEqual([['160.00', '60.00', '100.00', '0.00']]);
  });
});

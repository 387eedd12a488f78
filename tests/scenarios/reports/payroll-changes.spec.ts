import { pick } from '../../support/books';
import { refusalOf, type Row, sum } from '../../support/district';
import {
  type Cells,
  clerk,
  deduction,
  duty,
  FEBRUARY,
  hourly,
  JANUARY,
  MARCH,
  NO_TRS,
  payDate,
  payday,
  type Person,
  SmallDistrict,
} from '../../support/small-district';

const bank = (number: string, more: Cells = {}): Cells => ({
  'Routing Nbr': '111929148',
  'Account Nbr': number,
  Type: 'Checking',
  ...more,
});
const hours = (date: string, units: number, overtime = 0): Cells => ({
  'Pay Date': date,
  'Job Code': 'BUS',
  'Regular Units': units,
  'Overtime Hours': overtime,
});
const absence = (date: string): Cells => ({ 'Pay Date': date, 'Leave Type': '01', 'Leave Date': date, Units: 1 });
const driver = (rate: number, ...worked: Cells[]): Person => ({
  employee: NO_TRS,
  jobs: [hourly(rate)],
  'hours-transmittals': worked,
});
const split = (savings: number): Person => ({
  'bank-accounts': [bank('70001111', { Type: 'Savings', Amount: savings }), bank('70002222')],
});

/** The employee in January, what is imported before February, and the row expected. */
// prettier-ignore
const CASES: Record<string, [Person, Person, string?, RegExp?]> = {
  'no change': [{ 'bank-accounts': [bank('70001111')] }, {}],
  'a raise': [{}, { jobs: [{ 'Annual Salary': 66000 }] }, 'Raise', /^The pay rate of job TCHR Teacher went from 5,000.00 to 5,500.00.$/],
  'a pay cut': [{}, { jobs: [{ 'Annual Salary': 54000 }] }, 'Pay cut', /from 5,000.00 to 4,500.00/],
  'a second job': [{}, { jobs: [{}, clerk(1200)] }, 'Job', /job CLRK Clerk is 100.00, and was not there/],
  // Eleven payments of 5,000.00 remain after January's.
  'a payoff': [{}, { jobs: [{ 'Payoff Date': FEBRUARY }] }, 'Payoff', /55,000.00 \(11 payments at once\), after 5,000.00/],
  // 60,000 / 187 = 320.856
  'a dock': [{}, { 'leave-transmittals': [absence(FEBRUARY)] }, 'Dock', /dock is 320.86.* from 0 to 1/],
  "last time's dock and stipend": [{ 'leave-transmittals': [absence(JANUARY)], 'extra-duty-transmittals': [duty('S', 250)] }, {}, 'Dock, Extra duty', /320.86 last time.*Duty S was 250.00 last time/],
  'hours at a new rate': [driver(20, hours(JANUARY, 80)), driver(21, hours(FEBRUARY, 72.5, 2)), 'Raise, Hours, Overtime', /20.00 to 21.00 an hour.*80 \(1,600.00\) to 72.5 \(1,522.50\).*0 \(0.00\) to 2 \(63.00\)/],
  'a deduction': [{ deductions: [deduction('UD', 20)] }, { deductions: [deduction('UD', 35)] }, 'Deduction', /from 20.00 to 35.00/],
  'a deduction made pre-tax': [{ deductions: [deduction('HI', 90)] }, { deductions: [deduction('HI', 90, { 'Cafe 125': 'Y' })] }, 'Deduction', /Cafe 125\) is 90.00/],
  'a W-4': [{}, { employee: { 'Extra Withholding': 25 } }, 'W-4', /Extra Withholding went from 0.00 to 25.00.*368.83 to 393.83/],
  'another account': [{ 'bank-accounts': [bank('70001111')] }, { 'bank-accounts': [bank('70009999')] }, 'Bank account', /^Pay went to checking \*{4}1111, and now goes to checking \*{4}9999.$/],
  'an account that ends alike': [{ 'bank-accounts': [bank('70001111')] }, { 'bank-accounts': [bank('80001111')] }, 'Bank account', /hidden digits differ/],
  'deposit to check': [{ 'bank-accounts': [bank('70001111')] }, { 'bank-accounts': [bank('70001111', { Remove: 'Y' })] }, 'Bank account', /now goes to a paper check/],
  'another split': [split(100), split(4000), 'Bank account', /\(100.00\).*\(4,013.67\).*\(4,000.00\).*\(113.67\)/],
  'a stipend on a split deposit': [split(100), { 'extra-duty-transmittals': [duty('S', 50, { 'Pay Date': FEBRUARY })] }, 'Extra duty', /50.00/],
  // The health FSA's limit for 2026 is 3,400.00.
  'a yearly limit': [{ deductions: [deduction('Health FSA', 2000, { 'Cafe 125': 'Y' })] }, {}, 'Limit', /2,000.00 to 1,400.00.*limit for 2026/],
  'less to a plan, before it reaches its limit in March': [{ deductions: [deduction('Health FSA', 1500, { 'Cafe 125': 'Y' })] }, { deductions: [deduction('Health FSA', 1000, { 'Cafe 125': 'Y' })] }, 'Deduction', /1,500.00 to 1,000.00.$/],
  // 6.2% of 100,000, and then of the 84,500 left under the wage base.
  'the wage base': [{ employee: { ...NO_TRS, 'FICA Eligibility': 'Y' }, jobs: [clerk(1_200_000)] }, { employee: { ...NO_TRS, 'FICA Eligibility': 'Y' }, jobs: [clerk(1_200_000)] }, 'Limit', /6,200.00 to 5,239.00.*wage base/],
  // 8.25% of 200,000, and then of the 150,000 left under the cap.
  'the TRS cap': [{ jobs: [clerk(2_400_000)] }, { jobs: [clerk(2_400_000)] }, 'Limit', /16,500.00 to 12,375.00.*salary cap/],
  'leaving TRS': [{}, { employee: NO_TRS }, 'Other', /TRS deposit was 412.50 last time.*TRS Status/],
  'a hire': [{ employee: { 'Pay Status': 'Inactive' } }, {}, 'New', /no regular paycheck on 01-25-2026.*5,000.00/],
  'an inactive employee': [{}, { employee: { 'Pay Status': 'Inactive' } }, 'Gone', /inactive/],
  'a finished contract': [{ jobs: [{ 'Payoff Date': JANUARY }] }, { jobs: [{ 'Payoff Date': JANUARY }] }, 'Gone', /paid out/],
  'no hours': [driver(20, hours(JANUARY, 80)), driver(20), 'Gone', /no hours/],
  'a move': [{}, { employee: { Frequency: 5 } }, 'Gone', /moved to frequency 5/],
  'a failure': [{}, { employee: { 'Extra Withholding': 9000 } }, 'Gone', /failed/],
};
const numberOf = (name: string) => String(Object.keys(CASES).indexOf(name) + 1).padStart(6, '0');
const FIGURES = ['Last Gross', 'Gross', 'Last Net', 'Net', 'Net Change'];
const changes = ({ ledger }: SmallDistrict, given = {}) => ledger.report('payroll-changes', given);

describe('February against January', () => {
  let district: SmallDistrict;
  let rows: Row[];
  const rowsOf = (name: string) => rows.filter((row) => row['Emp Nbr'] === numberOf(name));

  beforeAll(async () => {
    const cases = Object.values(CASES);
    district = await SmallDistrict.of(
      cases.map(([january]) => january),
      { files: { 'pay-dates': [payDate('2026-03-13', 5)] } },
    );
    await district.pay(JANUARY);
    await district.amend(...cases.map(([, february]) => february));
    await district.pay(FEBRUARY);
    await district.pay('2026-03-13', { frequency: 5 });
    await district.pay(MARCH);
    rows = await changes(district, { payDate: FEBRUARY });
  });

  it.each(Object.entries(CASES))('explains %s', (name, [, , why, detail]) => {
    expect(pick(rowsOf(name), 'Why', 'Detail')).toEqual(why ? [[why, expect.stringMatching(detail!)]] : []);
  });

  it('gives both paychecks and the change', () => {
    // 5,000.00 less TRS 412.50 and 32.50, Medicare 72.50 and tax 368.83; 5,500.00 less 453.75, 35.75, 79.75 and 423.88.
    expect(
      ['a raise', 'another account', 'a hire', 'a move'].flatMap((name) => pick(rowsOf(name), ...FIGURES)),
    ).toEqual([
      ['5000.00', '5500.00', '4113.67', '4506.87', '393.20'],
      ['5000.00', '5000.00', '4113.67', '4113.67', '0.00'],
      ['0.00', '5000.00', '0.00', '4113.67', '4113.67'],
      ['5000.00', '0.00', '4113.67', '0.00', '-4113.67'],
    ]);
    expect(Object.keys(rows[0]!)).toEqual(['Pay Date', 'Emp Nbr', 'Employee Name', 'Why', 'Detail', ...FIGURES]);
  });

  it('adds up to the difference between the payrolls', async () => {
    const net = async (date: string) => sum(await district.ledger.report('paychecks', { payDate: date }), 'Net');
    expect(sum(rows, 'Net Change')).toBe((await net(FEBRUARY)) - (await net(JANUARY)));
  });

  it('puts changed accounts first and extra duty after raises, if asked', async () => {
    const whys = (await changes(district, { payDate: FEBRUARY, unusualFirst: true })).map((row) => row.Why!);
    expect([whys.length, whys[0]]).toEqual([rows.length, expect.stringContaining('Bank account')]);
    expect(whys.indexOf('Extra duty')).toBeGreaterThan(whys.lastIndexOf('Raise'));
  });

  it('calls everyone new in the first payroll', async () => {
    const first = await changes(district, { payDate: JANUARY });
    expect(first.map((row) => row.Why)).toEqual(Array(Object.keys(CASES).length - 1).fill('New'));
  });

  it('takes the newest payroll of each frequency, and the filters on staff', async () => {
    const dates = async (given: object) => [...new Set(pick(await changes(district, given), 'Pay Date').flat())].sort();
    expect(await dates({})).toEqual(['2026-03-13', MARCH]);
    expect(await dates({ frequency: 5 })).toEqual(['2026-03-13']);
    const moved = await changes(district, { payDate: FEBRUARY, frequency: 6, employee: numberOf('a move') });
    expect(moved).toEqual(rowsOf('a move'));
  });

  it.each([
    ['2026-02-26', 'UNKNOWN_PAY_DATE'],
    [payday(4), 'NOT_POSTED'],
  ])('refuses %s', async (date, code) => {
    expect((await refusalOf(changes(district, { payDate: date }))).code).toBe(code);
  });
});

it("puts January's differences down to the new year's tables and limits", async () => {
  const district = await SmallDistrict.of([{}, { deductions: [deduction('Health FSA', 2000, { 'Cafe 125': 'Y' })] }]);
  await district.payEach([payday(11, 2025), payday(12, 2025), JANUARY], 'Net');
  // On 46,450 a year: (1,192.50 + 12% of 28,125) / 12 in 2025, and (1,240 + 12% of 26,550) / 12 in 2026.
  expect(await changes(district)).toMatchObject([
    { Why: 'Rates', Detail: expect.stringContaining('from 380.63 to 368.83'), 'Net Change': '11.80' },
    { Why: 'Limit, Rates', Detail: expect.stringMatching(/1,300.00 to 2,000.00.*limit for 2025/) },
  ]);
});

it('counts a reissue, and neither a void nor a supplemental paycheck', async () => {
  const district = await SmallDistrict.of([{}, {}, {}]);
  const correct = (what: string, date: string, employee: number) =>
    district.ledger.do(`payroll ${what}`, { frequency: 6, payDate: date, employee, reason: 'Lost' });
  await district.pay(JANUARY);
  await correct('void', JANUARY, 1);
  await district.pay(FEBRUARY);
  await correct('void', FEBRUARY, 2);
  await correct('void', FEBRUARY, 3);
  await correct('reissue', FEBRUARY, 3);
  await district.amend({}, {}, { 'extra-duty-transmittals': [duty('S', 500, { 'Pay Date': FEBRUARY })] });
  await district.pay(FEBRUARY, { supplemental: true });
  expect(pick(await changes(district), 'Emp Nbr', 'Why', 'Detail', 'Net Change')).toEqual([
    ['000001', 'New', expect.stringContaining('void'), '4113.67'],
    ['000002', 'Gone', expect.stringContaining('void'), '-4113.67'],
  ]);
});

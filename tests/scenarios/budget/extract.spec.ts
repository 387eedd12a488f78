import { readFileSync } from 'node:fs';
import { shippedFile } from '@pecan/kernel';
import { csvRows, refusalOf, sum } from '../../support/district';
import {
  clerk,
  deduction,
  GENERAL,
  hourly,
  payDate,
  SCHOOL_YEAR,
  SmallDistrict,
  TITLE_I,
} from '../../support/small-district';

const extract = ({ ledger }: SmallDistrict, given = {}) => ledger.report('HRS9960', given);
const NEXT = { 'School Year': 2027, 'Begin Date': '2026-08-10' };

describe('annual TRS 373 and on-behalf', () => {
  let district: SmallDistrict;
  let rows;
  beforeAll(async () => {
    district = await SmallDistrict.of([
      {
        deductions: [
          deduction('HI', 200, { 'Employer Amount': 300, 'Cafe 125': 'Y' }),
          deduction('UD', 25, { 'Remaining Payments': 10 }),
        ],
      },
      { jobs: [{ accounts: { [GENERAL]: 70, [TITLE_I]: 30 } }] },
      { employee: { 'TRS Begin Date': '2025-08-11' } },
    ]);
    rows = await extract(district, { sort: 'E' });
  });

  // A month: 373 is 8.25% of 5,000 - 2,830 = 179.03; on-behalf is 9.5% of 5,000 less that; Medicare is 1.45% of 4,800.
  it('costs a teacher of the general fund', () => {
    expect(rows[0]).toMatchObject({
      Salary: '60000.00',
      'TRS 373': '2148.36',
      'TRS On-Behalf': '3551.64',
      PEEC: '679.20',
      'Employer TRS Care': '450.00',
      'Employer FICA': '835.20',
      'Employer Contributions': '3600.00',
      'Cafe 125': '2400.00',
      'Total Cost': '67712.76',
    });
    expect(rows[0]['Deduction Data']).toMatch(
      /HI \(Cafe 125\): employee 2,400.00, employer 3,600.00; .* UD: employee 250.00, employer 0.00/,
    );
  });

  it('keeps the totals without the deduction data', async () => {
    expect(await extract(district, { employee: 1, deductionData: 'N' })).toEqual([
      { ...rows[0], 'Deduction Data': '' },
    ]);
  });

  // The grant pays 9.5% of its 1,500 a month, and none of the 373. On-behalf is 332.50 - 179.03 a month.
  it('costs split funds', () => {
    expect(rows.slice(1, 3)).toMatchObject([
      {
        'Account Code': GENERAL,
        Salary: '42000.00',
        'TRS 373': '2148.36',
        'Grant TRS': '0.00',
        'TRS On-Behalf': '1841.64',
      },
      {
        'Account Code': TITLE_I,
        Salary: '18000.00',
        'TRS 373': '0.00',
        'Grant TRS': '1710.00',
        'TRS On-Behalf': '0.00',
      },
    ]);
  });

  // Day 90 is November 8: three months at 412.50 in place of the 373, and nine of the 373.
  it('costs a new member', () => {
    expect(rows[3]).toMatchObject({ 'New Member': '1237.50', 'TRS 373': '1611.27', 'TRS On-Behalf': '2851.23' });
  });
});

it("reproduces ASCENDER's example of a new member: 3 periods of 2,000.00 at 6.58% are 394.80", async () => {
  const [shipped] = csvRows(readFileSync(shippedFile('libs', 'rates', 'data', 'trs-rates.csv')));
  const months = ['09', '10', '11', '12'].map((month) => payDate(`2005-${month}-25`));
  const district = await SmallDistrict.of(
    {
      employee: { 'TRS Begin Date': '2005-08-08', 'End 90 Day Period': '2005-11-05', 'Birth Date': '1975-06-15' },
      jobs: [clerk(24000, { 'Begin Date': '2005-08-08' })],
    },
    {
      options: { 'School Year': 2006 },
      files: { 'trs-rates': [{ ...shipped, Year: 2006, 'State Rate': '6.58%' }], 'pay-dates': months },
    },
  );
  expect(await extract(district)).toMatchObject([{ 'New Member': '394.80' }]);
});

describe('a year with no pay dates or rates yet', () => {
  it.each([
    [4, 26, 'Biweekly pay dates assumed'],
    [5, 24, 'Semimonthly pay dates assumed'],
    [6, 12, 'Monthly pay dates assumed after 01-25-2027'],
  ])('pays a whole contract of frequency %i, and says what it assumed', async (Frequency, payments, assumed) => {
    const job = { 'School Year': 2029, 'Begin Date': '2028-08-10', 'Annual Payments': payments };
    const district = await SmallDistrict.of({ employee: { Frequency }, jobs: [clerk(62400, job)] });
    expect(await extract(district, { schoolYear: 2029 })).toMatchObject([
      { Salary: '62400.00', 'Employer FICA': '904.80', PEEC: '1248.00', Note: '' },
    ]);
    const { selection } = await district.ledger.sheet('HRS9960', { schoolYear: 2029 });
    expect(selection).toEqual(
      expect.arrayContaining([assumed, 'Federal rates of 2027 used for 2029', 'TRS rates of 2026-27 used']),
    );
  });
});

describe('who is in the extract', () => {
  let district: SmallDistrict;
  beforeAll(async () => {
    const calendar = { Calendar: '10', 'First Day': '2025-09-01', 'Last Day': '2025-09-26' };
    district = await SmallDistrict.of(
      [
        { employee: { 'Last Name': 'Young', 'Pay Campus': '002' } },
        { employee: { 'Last Name': 'Baca' }, jobs: [hourly(20, { 'Days Employed': 180, 'Hours per Day': 5 })] },
        { employee: { 'Last Name': 'Cruz', Frequency: 5 }, jobs: [hourly(15, { Calendar: '10' })] },
        { employee: { 'Last Name': 'Diaz' }, jobs: [hourly(15)] },
        { employee: { 'Last Name': 'Eck' }, jobs: [clerk(0)] },
        { employee: { 'Last Name': 'Fox', 'Pay Status': 'Inactive' } },
      ],
      { files: { 'workday-calendars': [calendar] } },
    );
  });
  const salaries = async (given = {}) =>
    (await extract(district, given)).map((row) => `${row['Employee Name']!.split(',')[0]} ${row.Salary}`);

  it('costs hourly staff by their scheduled hours, and names those whom it cannot cost', async () => {
    expect(await salaries()).toEqual(['Baca 18000.00', 'Cruz 2400.00', 'Diaz 0.00', 'Fox 0.00', 'Young 60000.00']);
    for (const code of ['HRS9960', 'budget-by-account', 'what-if']) {
      expect((await district.ledger.sheet(code)).recaps.at(-1)!.rows).toEqual([
        ['000004', 'Diaz, Wren', expect.stringContaining('Give it Days Employed or a Calendar')],
        ['000006', 'Fox, Wren', expect.stringContaining('Inactive')],
      ]);
    }
  });

  it("takes the reference's sorts, selections and options", async () => {
    expect(await salaries({ frequency: 'E' })).toEqual(['Cruz 2400.00']);
    expect(await salaries({ frequency: 'E,F', employee: '1,3' })).toEqual(['Cruz 2400.00', 'Young 60000.00']);
    expect((await district.ledger.sheet('HRS9960', { sort: 'C' })).rows.at(-1)!.group).toBe(
      'Young, Wren 000001 · 002 Campus 002',
    );
    expect(await salaries({ contractData: 'Z' })).toContain('Eck 0.00');
    expect((await extract(district, { employee: 1 }))[0]!['Contract Data']).toContain(
      '187 days, 12 payments, state minimum 33,960.00, salary 60,000.00',
    );
    expect((await extract(district, { employee: 1, contractData: 'N' }))[0]!['Contract Data']).toBe('');
    expect((await refusalOf(extract(district, { employee: 77 }))).code).toBe('UNKNOWN_EMPLOYEE');
  });
});

it('counts planned and moved staff alike, with the planned deductions, and shows the year as it was before the plan', async () => {
  const district = await SmallDistrict.of([{ deductions: [deduction('HI', 100, { 'Employer Amount': 300 })] }, {}]);
  const own = (employee: number) => ({ 'Emp Nbr': employee, 'Job Code': 'TCHR', 'School Year': 2027 });
  const job = { ...NEXT, Primary: 'Y', 'Pay Type': 1, 'Days Employed': 187, 'Annual Payments': 12 };
  const share = { 'Account Code': GENERAL, Percent: 100 };
  await district.import({
    'planned-jobs': [{ ...own(1), ...job, 'Annual Salary': 63000 }],
    'planned-distributions': [{ ...own(1), ...share }],
    'planned-deductions': [{ 'Emp Nbr': 1, ...deduction('HI', 100, { 'Employer Amount': 350 }) }],
    jobs: [{ ...own(2), ...job, 'Annual Salary': 61200 }],
    distributions: [{ ...own(2), ...share }],
  });
  expect(await extract(district, { sort: 'E' })).toMatchObject([
    { Salary: '63000.00', 'Employer Contributions': '4200.00' },
    { Salary: '61200.00' },
  ]);
  for (const thisYear of [{ asOf: 1 }, { schoolYear: 2026 }])
    expect(await extract(district, { sort: 'E', ...thisYear })).toMatchObject([
      { Salary: '60000.00', 'Employer Contributions': '3600.00' },
      { Salary: '60000.00' },
    ]);
});

it('leaves out what a paycheck still pays of the year before', async () => {
  const july = { 'School Year': 2027, 'Begin Date': '2026-07-01', 'Annual Salary': 72000, 'State Min Salary': '' };
  const district = await SmallDistrict.of({ jobs: [clerk(60000), clerk(0, { ...july, Primary: 'Y' })] });
  await district.pay(SCHOOL_YEAR[0]);
  expect(await extract(district)).toMatchObject([{ Salary: '72000.00', 'Employer FICA': '1044.00', PEEC: '1440.00' }]);
});

it('costs vacant billets when asked', async () => {
  const billet = (Position: string) => ({ Position, Billet: 1 });
  const district = await SmallDistrict.of(
    {},
    {
      files: {
        positions: [
          { Position: 'CLERK', Title: 'Clerk', Frequency: 6, 'Job Code': 'CLRK', 'Pay Type': 2 },
          { Position: 'COACH', Title: 'Coach', Frequency: 6, 'Extra Duty Code': 'G' },
        ],
        billets: [
          { ...billet('CLERK'), Campus: '002', 'Budgeted Amount': 36000 },
          { ...billet('COACH'), Campus: '001', 'Budgeted Amount': 2400 },
        ],
        'billet-distributions': ['CLERK', 'COACH'].map((name) => ({
          ...billet(name),
          'Account Code': GENERAL,
          Percent: 100,
        })),
      },
    },
  );
  expect(await extract(district)).toHaveLength(1);
  // Medicare, TRS-Care and PEEC come to 4.2%.
  expect((await extract(district, { vacancies: 'Y' })).slice(1)).toMatchObject([
    { 'Emp Nbr': 'CLERK/1', 'Employee Name': 'Vacant, Clerk', Salary: '36000.00', 'Total Cost': '37512.00' },
    { 'Emp Nbr': 'COACH/1', 'Extra Duty': '2400.00', 'Total Cost': '2500.80' },
  ]);
  expect(
    sum(await district.ledger.report('budget-by-account', { vacancies: 'Y', payCampus: '002' }), 'Total Cost'),
  ).toBe(37512_00);
});

it('has no rows for a district with no staff', async () => {
  const { ledger: empty } = await SmallDistrict.of([]);
  for (const code of ['HRS9960', 'budget-by-account', 'HRS6650', 'payroll-simulation', 'what-if'])
    expect(await empty.report(code)).toEqual([]);
});

describe('a contract with fewer payments than its extra duty', () => {
  const duty = { 'extra-duty': [{ 'Extra Duty Code': 'G', 'Annual Amount': 2400 }] };

  it('costs the whole year after its payments are reset', async () => {
    const district = await SmallDistrict.of([duty]);
    await district.payEach(SCHOOL_YEAR.slice(0, 2), 'Gross');
    await district.ledger.do('mass payments', { employee: '1', remainingPayments: 9 });
    const rows = await extract(district, { schoolYear: 2026 });
    expect([sum(rows, 'Salary'), sum(rows, 'Extra Duty')]).toEqual([60000_00, 2400_00]);
  });

  it('costs the balance and the extra duty of one that was taken over', async () => {
    const district = await SmallDistrict.of([
      { ...duty, jobs: [{ 'Contract Balance': 40000, 'Remaining Payments': 8 }] },
    ]);
    const rows = await extract(district, { schoolYear: 2026 });
    expect([sum(rows, 'Salary'), sum(rows, 'Extra Duty')]).toEqual([40000_00, 2400_00]);
  });
});

it("lists a year of a deduction's extra withholding, which costs the district nothing", async () => {
  const [plain, extra] = await extract(await SmallDistrict.of([{}, { deductions: [deduction('WH', 300)] }]), {
    sort: 'E',
  });
  expect(extra!['Deduction Data']).toMatch(/WH: employee 3,600.00, employer 0.00$/);
  expect(extra!['Total Cost']).toBe(plain!['Total Cost']);
});

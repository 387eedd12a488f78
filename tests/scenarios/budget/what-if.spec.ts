import { render } from '@pecan/reporting';
import { refusalOf, type Row } from '../../support/district';
import { headOf } from '../../support/mesquite';
import {
  clerk,
  codeFor,
  deduction,
  GENERAL,
  hourly,
  SCHOOL_YEAR,
  SmallDistrict,
  TITLE_I,
} from '../../support/small-district';

const step = (number: number, salary: number, schedule = '') => ({
  'Pay Grade': 'T',
  'Pay Step': number,
  'Pay Schedule': schedule,
  Days: 187,
  'Annual Salary': salary,
});
const TEACHER = { 'Pay Grade': 'T', 'Pay Step': 4 };

let district: SmallDistrict;
beforeAll(async () => {
  district = await SmallDistrict.of(
    [
      { jobs: [TEACHER], deductions: [deduction('HI', 200, { 'Cafe 125': 'Y' })] },
      { jobs: [clerk(36000, { accounts: { [TITLE_I]: 100 } })] },
      { jobs: [hourly(20, { 'Days Employed': 180, 'Hours per Day': 5 })] },
    ],
    {
      files: {
        'annual-salaries': [step(4, 58800), step(5, 60000), step(6, 62400), step(4, 66000, '9')],
        'emergency-contacts': [{ 'Emp Nbr': 1, 'Contact Name': '<b>Kit</b> Okafor' }],
      },
    },
  );
});

const problemOf = async (work: Promise<unknown>) => (await refusalOf(work)).problems[0];

describe('what-if', () => {
  const whatIf = (given = {}) => district.ledger.report('what-if', given);
  const pay = async (given) => (await whatIf(given)).map((row) => row['Pay Proposed']);

  // The teacher's 200 a month bears 1.45% + 0.75% + the 373 of 8.25%; the grant's 120 bears 1.45% + 0.75% + 2% + 9.5%.
  it("costs a percent by fund beside today's, and posts nothing", async () => {
    expect(await whatIf({ percent: 4, job: 'TCHR,CLRK' })).toMatchObject([
      { Fund: '199', 'Pay Today': '78000.00', 'Pay Proposed': '80400.00', Increase: '2650.80' },
      { Fund: '211', 'Cost Today': '40932.00', 'Cost Proposed': '42569.28', Increase: '1637.28', Percent: '4.000' },
    ]);
    expect(await headOf(district.ledger)).toBe(1);
  });

  it.each([
    [{}, '78000.00', '36000.00'],
    [{ percent: 5 }, '81900.00', '37800.00'],
    [{ amount: 1200, hourly: 0.5 }, '79650.00', '37200.00'],
    [{ amount: 1200, grade: 'T' }, '79200.00', '36000.00'],
    [{ steps: 1 }, '79200.00', '36000.00'],
    [{ steps: 9 }, '81600.00', '36000.00'],
    [{ fromTables: 'Y' }, '76800.00', '36000.00'],
    [{ schedule: 9 }, '84000.00', '36000.00'],
    [{ schedule: 9, percent: 10, amount: 100, job: 'TCHR' }, '90700.00', '36000.00'],
  ])('prices %j', async (given, general, grant) => {
    expect(await pay(given)).toEqual([general, grant]);
  });

  // The step adds 100 a month and the minimum 60, so the 373 is on 40 more: 8.25% of 2,210 against 2,170.
  it('raises the state minimum with the step', async () => {
    const minimums = [33960, 34680].map((salary, at) => ({
      'School Year': 2026,
      'State Step': at,
      'Annual Salary': salary,
    }));
    const { ledger } = await SmallDistrict.of(
      { jobs: [{ ...TEACHER, 'State Step': 0 }] },
      { files: { 'annual-salaries': [step(4, 60000), step(5, 61200)], 'state-minimums': minimums } },
    );
    expect((await ledger.sheet('what-if', { steps: 1 })).recaps[0]!.rows).toContainEqual([
      'TRS 373',
      2148_36,
      2187_96,
      39_60,
    ]);
  });

  it('names the jobs that the tables do not reach, and refuses a raise that reaches nobody', async () => {
    const { recaps } = await district.ledger.sheet('what-if', { steps: 1 });
    expect(recaps.at(-1)!.rows.map(([employee]) => employee)).toEqual(['000002', '000003']);
    expect((await problemOf(whatIf({ schedule: 7 })))!.place).toBe('Steps and schedules');
    expect((await problemOf(whatIf({ percent: 2, grade: 'ZZ' })))!.place).toBe('Job Code and Pay Grade');
    expect((await refusalOf(whatIf({ percent: 2, job: 'NONE' }))).code).toBe('UNKNOWN_CODE');
  });
});

describe('payroll simulation', () => {
  const simulate = (given = {}) => district.ledger.report('payroll-simulation', { employee: 1, ...given });
  const side = (rows: Row[], column: string) => Object.fromEntries(rows.map((row) => [row.Item, row[column]]));

  it('shows the paycheck that payroll pays once the changes are made', async () => {
    const changes = {
      annualSalary: 66000,
      filingStatus: 'M',
      deductions: `${codeFor('HI')}=250,${codeFor('AN')}=100`,
      extraDuty: 'G=1200',
    };
    const rows = await simulate(changes);
    const real = await SmallDistrict.of({
      employee: { 'Filing Status': 'M' },
      jobs: [{ 'Annual Salary': 66000 }],
      deductions: [deduction('HI', 250, { 'Cafe 125': 'Y' }), deduction('AN', 100)],
      'extra-duty': [{ 'Extra Duty Code': 'G', 'Annual Amount': 1200 }],
    });
    const { check } = await real.pay(SCHOOL_YEAR[0]);
    expect(side(rows, 'On File')).toMatchObject({ Gross: '5000.00', Medicare: '69.60', Pay: '60000.00' });
    expect(side(rows, 'Simulated')).toMatchObject({
      Gross: '5600.00',
      Pay: '67200.00',
      'Income tax': check!['Income Tax'],
      'Net pay': check!.Net,
    });
  });

  it('prices a step from the tables, and hours at a new rate on a later pay date', async () => {
    expect(side(await simulate({ step: 6 }), 'Simulated').Gross).toBe('5200.00');
    const hours = await simulate({ employee: 3, rate: 21, units: 80, payDate: '2026-01-01' });
    expect(hours[0]).toMatchObject({ 'Pay Date': '2026-01-25', 'On File': '1500.00', Simulated: '1680.00' });
  });

  it('prints an addendum with the sections that were asked for', async () => {
    const page = async (given) =>
      Buffer.from(
        await render(
          await district.ledger.sheet('payroll-simulation', { employee: 1, annualSalary: 66000, ...given }),
          'html',
        ),
      ).toString();
    const [usual, other] = [await page({}), await page({ includeContact: 'Y', includeBudget: 'N', includeDays: 'N' })];
    for (const text of ['66,000.00', '352.941', 'Employee signature', GENERAL, 'Days in Contract'])
      expect(usual).toContain(text);
    for (const text of [GENERAL, 'Days in Contract', '<b>Kit']) expect(other).not.toContain(text);
    expect([usual.includes('Kit&lt;'), other.includes('Kit&lt;')]).toEqual([false, true]);
  });

  it.each([
    [{ employee: '1,2', annualSalary: 1 }, 'Employee'],
    [{ annualSalary: 1, schoolYear: 2030 }, 'Employee'],
    [{ job: 'BUS' }, 'Job Code'],
    [{ rate: 20 }, 'Rate'],
    [{ step: 40 }, 'Pay Grade and Pay Step'],
    [{ deductions: '101' }, 'Deductions'],
    [{ deductions: `${codeFor('UD')}=5`, cafeteria: codeFor('UD') }, 'Deductions'],
    [{ cafeteria: codeFor('HI') }, 'Cafe 125'],
  ])('refuses %j', async (given, place) => {
    expect((await problemOf(simulate(given)))!.place).toBe(place);
  });
});

it('compares each job and extra duty with the year before', async () => {
  const next = { 'School Year': 2027, 'Begin Date': '2026-08-10', Primary: 'Y' };
  const { ledger } = await SmallDistrict.of([
    {
      jobs: [TEACHER, { ...TEACHER, ...next, 'Pay Step': 5, 'Annual Salary': 61500 }],
      'extra-duty': [{ 'Extra Duty Code': 'G', 'Annual Amount': 900 }],
    },
    { jobs: [clerk(30000), clerk(30000, next)] },
    { jobs: [hourly(20, { 'Days Employed': 180 }), hourly(19.5, { ...next, 'Days Employed': 180 })] },
    { jobs: [clerk(25000, next)] },
  ]);
  const rows = await ledger.report('HRS6650', { sort: 'E' });
  expect(
    rows.map((row) => [row.Code, row['Current Salary'], row['Next Salary'], row.Difference, row.Percent, row.Change]),
  ).toEqual([
    ['TCHR', '60000.00', '61500.00', '1500.00', '2.500', 'Raise'],
    ['G', '900.00', '', '-900.00', '-100.000', 'Ended'],
    ['CLRK', '30000.00', '30000.00', '0.00', '0.000', 'Same'],
    ['BUS', '28800.00', '28080.00', '-720.00', '-2.500', 'Cut'],
    ['CLRK', '', '25000.00', '25000.00', '', 'New'],
  ]);
  expect(rows[0]).toMatchObject({ 'Current Step': '4', 'Next Step': '5', 'Next Rate': '328.877' });
  expect(await ledger.report('HRS6650', { changesOnly: 'Y' })).toHaveLength(4);
});

it("does not call a late starter's whole year a raise", async () => {
  const late = { 'Begin Date': '2026-01-05', 'Annual Salary': 30000, 'Days Employed': 100 };
  const whole = { 'School Year': 2027, 'Begin Date': '2026-08-10', 'Annual Salary': 56100, Primary: 'Y' };
  const { ledger } = await SmallDistrict.of({ jobs: [late, whole] });
  expect(await ledger.report('HRS6650')).toMatchObject([{ Difference: '26100.00', Change: 'More days' }]);
});

describe('a contract of part of the year, or of two salaries', () => {
  let changed: SmallDistrict;
  beforeAll(async () => {
    // 100 days at 300.00, in 8 payments; and 60,000.00 for 200 days.
    const late = { 'Begin Date': '2026-01-05', 'Annual Salary': 56100, 'Contract Days': 100, 'Annual Payments': 8 };
    const premium = [deduction('HI', 200, { 'Employer Amount': 300 })];
    const twoSalaries = {
      'Annual Salary': 66000,
      'Days Employed': 200,
      'Earlier Days': 100,
      'Earlier Earnings': 30000,
    };
    changed = await SmallDistrict.of([
      { jobs: [{ ...late, 'Pay Rate': 3750 }], deductions: premium },
      { jobs: [{ ...twoSalaries, 'Pay Rate': 5250 }] },
    ]);
  });

  it('keeps its payments under a raise, and so its premiums', async () => {
    const paycheck = async (given) =>
      (await changed.ledger.report('payroll-simulation', { employee: 1, ...given })).map((row) =>
        Object.values(row).join(' '),
      );
    const raised = await paycheck({ annualSalary: 61710 });
    expect(raised).toContainEqual(expect.stringMatching(/Standard gross 3750.00 4125.00/));
    expect(await paycheck({ annualPayments: 6 })).toContainEqual(
      expect.stringMatching(/Standard gross 3750.00 5000.00/),
    );
    const [fund] = await changed.ledger.report('what-if', { employee: 1, percent: 10 });
    expect(fund).toMatchObject({ 'Pay Today': '30000.00', 'Pay Proposed': '33000.00' });
    // A tenth more bears no more than a fifth of itself in benefits, and never less than before.
    expect(Number(fund!.Increase)).toBeGreaterThan(3000);
    expect(Number(fund!.Increase)).toBeLessThan(3600);
  });

  it('is raised for its earlier days too', async () => {
    expect(await changed.ledger.report('what-if', { employee: 2, percent: 10 })).toMatchObject([
      { 'Pay Today': '63000.00', 'Pay Proposed': '69300.00' },
    ]);
  });
});

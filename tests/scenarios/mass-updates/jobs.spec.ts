import { everyRecord } from '../../support/books';
import { refusalOf } from '../../support/district';
import {
  clerk,
  FEBRUARY,
  GENERAL,
  hourly,
  IDEA,
  JANUARY,
  MARCH,
  payDate,
  SmallDistrict,
  STIPENDS,
  TITLE_I,
} from '../../support/small-district';
import { mass, WREN } from './office';

const PLACED = { 'Pay Grade': 'T', 'Pay Step': 3, 'State Step': 1 };
const step = (salary: number, more = {}) => ({
  'Pay Grade': 'T',
  'Pay Step': 3,
  Days: 187,
  'Annual Salary': salary,
  ...more,
});
const minimums = (year: number) =>
  [35000, 37400].map((salary, at) => ({ 'School Year': year, 'State Step': at, 'Annual Salary': salary }));
const inYear7 = (account: string) => account.replace(/-6(\d{5})$/, '-7$1');
const chart = (...accounts: string[]) => accounts.map((account) => ({ 'Account Code': account, Description: 'Pay' }));

test('salaries come from the tables, but a contract that has been paid on keeps its balance', async () => {
  const files = {
    'annual-salaries': [step(56100)],
    'hourly-daily-rates': [{ 'Pay Grade': 'B', 'Pay Step': 0, Per: 'Hour', Rate: 21.5 }],
    'state-minimums': minimums(2026),
  };
  const later = { 'Begin Date': '2026-02-02' };
  const district = await SmallDistrict.of(
    [
      { jobs: [PLACED] },
      { jobs: [{ ...PLACED, ...later, 'Days Employed': 197 }] },
      { jobs: [hourly(20, { 'Pay Grade': 'B', 'Pay Step': 0 })] },
      { jobs: [clerk(30000, { ...later, 'Pay Grade': 'X' })] },
    ],
    { files },
  );
  await district.pay();
  // 37,400 over 187 days is 200 a day, and 56,100 is 300.
  expect((await mass(district, 'salaries', { calculate: 'Minimum', employee: 2 })).changes).toEqual([
    [2, 'State Min Salary', '33,960.00', '39,400.00'],
  ]);
  const { changes, notices } = await mass(district, 'salaries');
  expect(changes).toEqual([
    [1, 'State Min Salary', '33,960.00', '37,400.00'],
    [2, 'Annual Salary', '60,000.00', '59,100.00'],
    [2, 'Pay Rate', '5,000.00', '4,925.00'],
    [2, 'Daily Rate', '304.569', '300.000'],
    [3, 'Rate', '20', '21.5'],
  ]);
  expect(notices).toMatchObject([
    { code: 'CONTRACT_BEGUN', employee: '000001', message: expect.stringContaining('55,000.00 unpaid') },
    { code: 'PAY_LOWERED', employee: '000002' },
    { code: 'NO_SALARY_ROW', employee: '000004' },
  ]);
});

test("the plan's jobs take the plan's tables and accounts, and the current year does not change", async () => {
  const district = await SmallDistrict.of({ jobs: [PLACED] });
  const job = { 'Emp Nbr': 1, 'Job Code': 'TCHR' };
  const terms = {
    Primary: 'Y',
    'Pay Type': 1,
    'Begin Date': '2026-08-10',
    'Days Employed': 187,
    'Annual Payments': 12,
  };
  await district.import({
    'planned-jobs': [{ ...job, ...PLACED, ...terms, 'Annual Salary': 60000 }],
    'planned-distributions': [{ ...job, 'Account Code': GENERAL, Percent: 100 }],
    'planned-annual-salaries': [step(61710)],
    'planned-state-minimums': minimums(2027),
    'planned-accounts': chart(inYear7(GENERAL)),
  });
  const before = await everyRecord(district.ledger);
  expect((await mass(district, 'salaries', { plan: true })).changes).toEqual([
    [1, 'Annual Salary', '60,000.00', '61,710.00'],
    [1, 'State Min Salary', '', '37,400.00'],
    [1, 'Pay Rate', '5,000.00', '5,142.50'],
    [1, 'Daily Rate', '320.856', '330.000'],
  ]);
  expect((await mass(district, 'fiscal-year', { plan: true, fiscalYear: 7 })).changes).toEqual([
    [1, 'Account', `${GENERAL} 100%`, `${inYear7(GENERAL)} 100%`],
  ]);
  expect((await mass(district, 'jobs', { plan: true, newJob: 'CLRK' })).changes).toEqual([
    [1, 'Job Code', 'TCHR', 'CLRK'],
  ]);
  const after = await everyRecord(district.ledger);
  expect([after.jobs, after.distributions]).toEqual([before.jobs, before.distributions]);
  expect([after['planned-jobs'], after['planned-distributions']]).toMatchObject([[{ job: 'CLRK' }], [{ job: 'CLRK' }]]);
  expect((await refusalOf(mass(district, 'fiscal-year', { fiscalYear: 7 }))).code).toBe('UNKNOWN_ACCOUNT');
});

test('an unknown account or a payoff on no pay date names everyone, and nothing changes', async () => {
  const stipend = { 'Extra Duty Code': 'G', 'Annual Amount': 600, 'Account Code': STIPENDS };
  const district = await SmallDistrict.of(
    [{ 'extra-duty': [stipend] }, { jobs: [{ accounts: { [GENERAL]: 40, [TITLE_I]: 35.5, [IDEA]: 24.5 } }] }],
    { files: { accounts: chart(inYear7(GENERAL), inYear7(STIPENDS)) } },
  );
  const before = await everyRecord(district.ledger);
  const refused = async (name: string, given: object) => {
    const { code, problems } = await refusalOf(mass(district, name, given));
    return [code, ...problems.map(({ place }) => place)];
  };
  expect(await refused('fiscal-year', { fiscalYear: 7 })).toEqual(['UNKNOWN_ACCOUNT', WREN(2), WREN(2)]);
  expect(await refused('accounts', { crosswalk: '199-11=199-12' })).toEqual(['UNKNOWN_ACCOUNT', WREN(1), WREN(2)]);
  expect(await refused('jobs', { newPayoffDate: '2026-08-24' })).toEqual(['UNKNOWN_PAY_DATE', WREN(1), WREN(2)]);
  expect(await everyRecord(district.ledger)).toEqual(before);

  const crossed = await mass(district, 'accounts', { crosswalk: '224=211-XX-XXXX.XX-XXX-X30,224-11=199' });
  expect(crossed.changes).toEqual([
    [2, 'Account 1', `${TITLE_I} 35.5%`, `${TITLE_I} 60%`],
    [2, 'Account 2', `${IDEA} 24.5%`, ''],
  ]);
  expect(crossed.codes).toEqual(['MASK_NOT_USED']);
  expect(
    (await mass(district, 'fiscal-year', { fiscalYear: 7, exceptFund: 211 })).changes.map((row) => row[3]),
  ).toEqual([`${inYear7(GENERAL)} 100%`, inYear7(STIPENDS), `${inYear7(GENERAL)} 40%`]);
  await district.ledger.undo(crossed.commit, { cascade: true });
  expect(await everyRecord(district.ledger)).toEqual(before);
});

test('a job takes new terms, and a new code only until it is paid', async () => {
  const district = await SmallDistrict.of([{}, { jobs: [{ 'Begin Date': '2026-02-02' }] }]);
  await district.pay();
  expect(
    (await mass(district, 'jobs', { employee: 1, newPayoffDate: '2026-12-25', stateMinimumDays: 187 })).changes,
  ).toEqual([
    [1, 'Payoff Date', '', '12-25-2026'],
    [1, 'State Min Days', '', '187'],
  ]);
  expect((await mass(district, 'jobs', { job: 'TCHR', newJob: 'CLRK' })).codes).toEqual(['CONTRACT_BEGUN']);
  const { jobs, distributions } = await everyRecord(district.ledger);
  for (const records of [jobs, distributions]) expect(records).toMatchObject([{ job: 'TCHR' }, { job: 'CLRK' }]);
});

test('remaining payments are reset, and the contract still pays its whole balance', async () => {
  const district = await SmallDistrict.of({ jobs: [{ 'WC Code': 'A' }] });
  await district.pay();
  const more = await mass(district, 'payments', { remainingPayments: 13, wcRemaining: 9 });
  expect(more.changes).toEqual([
    [1, 'WC Payments', '', '8'],
    [1, 'Remaining Payments', '11', '13'],
    [1, 'WC Remaining Payments', '11', '9'],
  ]);
  await district.ledger.undo(more.commit);
  expect((await refusalOf(mass(district, 'payments', { annualPayments: 1 }))).code).toBe('NO_PAYMENT_LEFT');
  expect((await mass(district, 'payments', { remainingPayments: 2, spread: true })).changes).toEqual([
    [1, 'Pay Rate', '5,000.00', '27,500.00'],
    [1, 'Remaining Payments', '11', '2'],
    [1, 'WC Remaining Payments', '11', '2'],
  ]);
  expect(await district.payEach([FEBRUARY, MARCH], 'Gross')).toEqual(['27500.00', '27500.00']);
  expect((await mass(district, 'payments', { remainingPayments: 12 })).commit).toBeUndefined();
});

test('a payoff is on a coming regular payroll', async () => {
  const files = { 'pay-dates': [payDate('2026-02-10', 6, { Run: 'Supplemental' })] };
  const district = await SmallDistrict.of({}, { files });
  await district.pay();
  const refused = async (newPayoffDate: string) => (await refusalOf(mass(district, 'jobs', { newPayoffDate }))).code;
  expect([await refused('2026-02-10'), await refused(JANUARY)]).toEqual(['UNKNOWN_PAY_DATE', 'ALREADY_POSTED']);
  await mass(district, 'jobs', { newPayoffDate: MARCH });
  expect(await district.payEach([FEBRUARY, MARCH], 'Gross')).toEqual(['5000.00', '50000.00']);
});

test('a column is cleared, and jobs that are on no table are counted until they are placed', async () => {
  const files = { 'state-minimums': minimums(2026) };
  const district = await SmallDistrict.of({ jobs: [{ 'Dock Rate': 250 }] }, { files });
  expect((await mass(district, 'jobs', { clear: 'dock-rate' })).changes).toEqual([[1, 'Dock Rate', '250', '']]);
  expect((await refusalOf(mass(district, 'jobs', { clear: 'wc-code', workersComp: 'A' }))).code).toBe('INVALID_INPUT');
  expect((await mass(district, 'salaries')).codes).toEqual(['NOT_ON_A_TABLE', 'NOT_ON_A_TABLE']);
  await mass(district, 'jobs', { stateStep: 1 });
  expect(await mass(district, 'salaries', { calculate: 'Minimum' })).toMatchObject({
    codes: [],
    changes: [[1, 'State Min Salary', '33,960.00', '37,400.00']],
  });
});

test("with two years' jobs on file, a blank School Year says which it changed", async () => {
  const district = await SmallDistrict.of({ jobs: [{ 'End Date': '2026-05-29' }] });
  await district.amend({ jobs: [{ 'School Year': 2027, 'Begin Date': '2026-08-10' }] });
  expect((await mass(district, 'jobs', { newContractMonths: 10 })).codes).toEqual(['LATER_JOBS_KEPT']);
  expect((await mass(district, 'jobs', { newContractMonths: 11, schoolYear: 2027 })).codes).toEqual([]);
  expect((await everyRecord(district.ledger)).jobs).toMatchObject([{ contractMonths: 10 }, { contractMonths: 11 }]);
});

test('an hourly job that has been paid keeps its code', async () => {
  const district = await SmallDistrict.of({
    jobs: [hourly(20)],
    'hours-transmittals': [{ 'Job Code': 'BUS', 'Regular Units': 10 }],
  });
  await district.pay();
  expect(await mass(district, 'jobs', { newJob: 'CLRK' })).toMatchObject({ codes: ['CONTRACT_BEGUN'], changes: [] });
});

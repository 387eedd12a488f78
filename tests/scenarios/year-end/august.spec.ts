import { pick } from '../../support/books';
import { refusalOf } from '../../support/district';
import { balancesOf, GENERAL, hourly, payDate, SCHOOL_YEAR, TITLE_I } from '../../support/small-district';
import { AUGUST, calendarRow, codesOf, inYear, newYear, teacher } from './new-year';

const FIGURES = ['Accrued Pay', 'Accrued FICA', 'Accrued Grant Deposit', 'Accrued Grant Care', 'Accrued Employer Care'];
const codeOf = async (work: Promise<unknown>) => (await refusalOf(work)).code;
const driver = { jobs: [hourly(20, { Calendar: 'TR', 'Hours per Day': 4 })] };

describe('the published figures', () => {
  it('of 15 days at 128.342', async () => {
    const { ledger, through } = await newYear(teacher({ 'Annual Salary': 24000 }));
    await through('calculate');
    expect(pick(await ledger.report('HRS9920'), 'Units', 'Rate', ...FIGURES)).toEqual([
      ['15.000', '128.342', '1925.13', '27.91', '0.00', '0.00', '14.44'],
    ]);
  });

  it('of 2,793.73 in a grant fund, through to HRS3550', async () => {
    const { ledger, eoy } = await newYear(teacher({ 'Accrual Rate': 279.373, accounts: { [TITLE_I]: 100 } }));
    await eoy('populate', { daily: '2025-08-11=10' });
    for (const step of ['calculate', 'journal', 'interface', 'post']) await eoy(step);
    expect(pick(await ledger.report('HRS3550', { detail: 'R' }), 'Fund/Yr', ...FIGURES)).toEqual([
      ['211/6', '2793.73', '40.51', '230.48', '34.92', '20.95'],
    ]);
  });
});

describe('the accrual table', () => {
  it("is filled from each job's workday calendar, in days or hours", async () => {
    const { ledger, eoy } = await newYear([teacher(), driver, teacher({ 'Begin Date': '2025-08-25' })]);
    await eoy('populate');
    expect(pick(await ledger.report('eoy-daily-table'), 'Start Date', 'Estimated Days')).toEqual([
      ['2025-08-11', '15.000'],
      ['2025-08-25', '5.000'],
    ]);
    expect(pick(await ledger.report('eoy-hourly-table'), 'Job Code', 'Estimated Hours')).toEqual([['BUS', '60.000']]);
    await eoy('populate', { daily: '2025-08-25=delete' });
    expect(pick(await ledger.report('eoy-start-dates'), 'Start Date', 'Job Codes Without One')).toEqual([
      ['2025-08-11', ''],
      ['2025-08-25', 'TCHR'],
      ['2025-08-11', ''],
    ]);
  });

  it('asks for an estimate where there is no calendar', async () => {
    const { eoy } = await newYear([teacher(), { jobs: [hourly(20)] }]);
    expect(codesOf(await eoy('populate'))).toEqual(['NO_ESTIMATE']);
    expect(await codeOf(eoy('populate', { hourly: '2025-08-11' }))).toBe('INVALID_INPUT');
  });

  it('takes an estimate, a count or a deletion for each start date in one commit', async () => {
    const later = ['2025-08-18', '2025-08-25'].map((date) => teacher({ 'Begin Date': date }));
    const { ledger, eoy } = await newYear([teacher(), driver, ...later]);
    const dates = async () => pick(await ledger.report('eoy-start-dates'), 'Start Date', 'By Calendar', 'Estimates');
    await eoy('populate', { daily: '2025-08-25=4' });
    const before = await dates();
    const { commit } = await eoy('populate', {
      daily: '08-11-2025=14.5, 08-18-2025, 08-25-2025=delete',
      hourly: '08-11-2025=0',
    });
    expect(await dates()).toEqual([
      ['2025-08-11', '15', '14.5'],
      ['2025-08-18', '10', '10'],
      ['2025-08-25', '5', ''],
      ['2025-08-11', '60', '0'],
    ]);
    await ledger.undo(commit);
    expect(await dates()).toEqual(before);
  });

  it.each(['08-12-2025=5', '08-11-2025=delete', '08-11-2025=1,08-11-2025=2', '08-11-2025=', '08-11-2025=x', '15'])(
    'refuses %s, and writes nothing of the rest',
    async (daily) => {
      const { ledger, eoy } = await newYear([teacher(), driver]);
      expect(await codeOf(eoy('populate', { daily, hourly: '08-11-2025=8' }))).toBe('INVALID_INPUT');
      expect(await ledger.report('eoy-hourly-table')).toEqual([]);
    },
  );
});

describe('the calculation', () => {
  const staff = [
    teacher(),
    { jobs: [hourly(20)] },
    { ...teacher(), employee: { 'Termination Date': '2025-08-20' } },
    { jobs: [hourly(96, { 'Pay Type': 4, 'Job Code': 'CLRK', Calendar: 'TR', 'Hours per Day': 8 })] },
    teacher({ 'Begin Date': '2025-07-01', 'Job Code': 'CLRK', 'Accrual Code': '' }),
    teacher({ 'Begin Date': '2025-09-02' }),
  ];
  const open = () => newYear(staff, { files: { 'pay-dates': [payDate('2025-07-25'), payDate('2025-08-25')] } });
  const accrued = async (ledger, code = 'HRS9920') =>
    pick(await ledger.report(code, { sort: 'E' }), 'Emp Nbr', 'Accrued Pay');

  it('leaves out the terminated, substitutes, TRS Year jobs and later starts, and lists a failure', async () => {
    const { ledger, through } = await open();
    await through('calculate');
    expect(await accrued(ledger)).toEqual([['000001', '4500.00']]);
    expect(pick(await ledger.report('eoy-errors'), 'Emp Nbr', 'Level', 'Code')).toEqual([
      ['000002', 'Failure', 'NO_EOY_ROW'],
    ]);
  });

  it('takes them in when asked', async () => {
    const { ledger, eoy } = await open();
    await eoy('populate');
    await eoy('populate', { daily: '2025-07-01=2' });
    expect(
      codesOf(await eoy('calculate', { excludeSubstitutes: false, excludeNonStandard: false, except: 2 })),
    ).toEqual(['NON_STANDARD_ACCRUED']);
    // 120 hours at 96.00 a day of 8
    expect(await accrued(ledger)).toEqual([
      ['000001', '4500.00'],
      ['000004', '1440.00'],
      ['000005', '600.00'],
    ]);
  });

  it('for one employee adds to the earlier run, and for all replaces it', async () => {
    const { ledger, eoy, through } = await open();
    await through('calculate');
    await eoy('calculate', { employee: 4 });
    expect(await accrued(ledger)).toEqual([['000004', '1440.00']]);
    expect(await accrued(ledger, 'HRS9920-all')).toHaveLength(2);
    const { commit } = await eoy('calculate');
    expect(await accrued(ledger, 'HRS9920-all')).toEqual([['000001', '4500.00']]);
    await ledger.undo(commit!);
    expect(await accrued(ledger, 'HRS9920-all')).toHaveLength(2);
  });

  it('refuses days that the accrual calendar has too, whichever comes first', async () => {
    const { district, eoy } = await newYear();
    const september = (days: number) => district.import({ 'accrual-calendars': [calendarRow(SCHOOL_YEAR[0]!, days)] });
    await september(36);
    await eoy('populate');
    expect(await codeOf(eoy('calculate'))).toBe('DAYS_ACCRUED_TWICE');
    await september(21);
    await eoy('calculate');
    expect((await refusalOf(september(36))).problems[0]!.message).toContain('more than the 187 days employed');
  });

  it('is of June in a district whose year begins in July', async () => {
    const { eoy, sum } = await newYear(
      { jobs: [hourly(20, { 'Begin Date': '2025-06-16' })] },
      { options: { 'Fiscal Year Begins': '2025-07-01' } },
    );
    await eoy('populate', { hourly: '2025-06-16=80' });
    expect(await codeOf(eoy('calculate'))).toBe('INVALID_INPUT');
    await eoy('calculate', { date: '2025-06-30' });
    for (const step of ['journal', 'interface', 'post', 'reverse']) await eoy(step);
    expect(await sum(/6119/, { toDate: '2025-06-30' })).toBe(1600);
    expect(await sum(/6119/, { fromDate: '2025-07-01', toDate: '2025-07-01' })).toBe(-1600);
  });
});

describe('the journal', () => {
  const split = () => newYear(teacher({ accounts: { [GENERAL]: 60, [TITLE_I]: 40 } }));

  it('is in the old fiscal year, except for an exempt fund, and equals the reports', async () => {
    const { district, ledger, eoy, through } = await split();
    await district.import({ 'eoy-exempt-funds': [{ 'School Year': 2026, Frequency: 6, 'Fund/Yr': '211/6' }] });
    await through('calculate');
    await eoy('journal', { jvNbr: 'EOYACC' });
    await eoy('interface');
    const expected = {
      // 2,700.00 and 1,800.00, with 1.45% and 0.75%, and 8.25% and 1.25% in the grant
      [inYear(GENERAL, 5)]: 2700,
      '199-11-6141.00-001-511000': 39.15,
      '199-11-6146.00-001-511000': 20.25,
      '199-00-2161.00-000-500000': -2700,
      '199-00-2211.14-000-500000': -39.15,
      '199-00-2211.19-000-500000': -20.25,
      [TITLE_I]: 1800,
      '211-11-6141.00-001-630000': 26.1,
      '211-11-6146.00-001-630000': 184.5,
      '211-00-2161.00-000-600000': -1800,
      '211-00-2211.14-000-600000': -26.1,
      '211-00-2211.19-000-600000': -13.5,
      '211-00-2211.11-000-600000': -148.5,
      '211-00-2211.12-000-600000': -22.5,
    };
    expect(await district.balances({ status: 'Interfaced' })).toEqual(expected);
    expect(balancesOf(await ledger.report('eoy-journal'))).toEqual(expected);
    expect((await ledger.report('general-journal'))[0]).toMatchObject({ 'JV Nbr': 'EOYACC', Date: AUGUST });
    for (const code of ['eoy-by-account', 'HRS9940', 'eoy-by-account-all', 'HRS9940-all'])
      expect(pick(await ledger.report(code), 'Account Code', 'Total Accrued')).toEqual([
        [inYear(GENERAL, 5), '2759.40'],
        [TITLE_I, '2010.60'],
      ]);
  });

  it('is refused while an account of the old year is missing, which HRS9950 lists', async () => {
    const { ledger, eoy, through } = await newYear(teacher(), { files: { accounts: [] } });
    await through('calculate');
    expect(pick(await ledger.report('HRS9950'), 'Account Code', 'Emp Nbr')).toEqual([[inYear(GENERAL, 5), '000001']]);
    expect(await refusalOf(eoy('journal'))).toMatchObject({
      code: 'UNKNOWN_ACCOUNT',
      problems: [{ place: inYear(GENERAL, 5) }],
    });
  });

  it.each(['calculate', 'delete-pending', 'clear'])('that is pending goes with %s', async (step) => {
    const { district, eoy, through } = await split();
    await through('journal');
    await eoy(step);
    expect(await district.balances()).toEqual({});
    expect(await codeOf(eoy('interface'))).toBe(step === 'clear' ? 'NOT_CALCULATED' : 'EOY_OUT_OF_ORDER');
  });

  it('is refused by a locked period', async () => {
    const { ledger, eoy, through, sum } = await newYear();
    await through('journal');
    await ledger.do('finance set-period', { current: '2025-08' });
    await ledger.do('finance lock', {});
    expect(await codeOf(eoy('interface'))).toBe('PERIOD_LOCKED');
    expect(await sum(/6119/, { status: 'Interfaced' })).toBe(0);
  });
});

describe('a rerun', () => {
  it('after the interface accrues only who is new', async () => {
    const { district, eoy, through, sum } = await newYear();
    await through('post');
    expect(await codeOf(eoy('calculate'))).toBe('NOTHING_TO_ACCRUE');
    for (const step of ['journal', 'interface', 'post', 'clear'])
      expect(await codeOf(eoy(step))).toBe('EOY_OUT_OF_ORDER');
    await district.amend(teacher(), teacher({ 'Annual Salary': 37400 }));
    for (const step of ['calculate', 'journal', 'interface', 'post']) await eoy(step);
    expect([await sum(/6119/), await sum(/2161.*-600000/), await sum(/2161.*-500000/)]).toEqual([7500, -7500, 0]);
  });

  it('is possible again once the interface is undone, with all that rests on it', async () => {
    const { district, ledger, eoy, through } = await newYear();
    const commits = await through('post');
    expect(await codeOf(ledger.undo(commits.interface!))).toBe('LATER_COMMITS_DEPEND');
    await ledger.do('undo', { commit: commits.interface, reason: 'Wrong days', cascade: true });
    expect(await ledger.report('HRS3550')).toEqual([]);
    await eoy('clear');
    expect(await district.balances()).toEqual({});
  });
});

it('leads through the steps, and a payroll says when one is left', async () => {
  const { district, ledger, eoy } = await newYear([teacher(), driver]);
  const next = async () =>
    (await ledger.report('eoy-steps')).filter((row) => row.State === 'Next').map((row) => row.Commands!.split(',')[0]);
  for (const step of ['populate', 'calculate', 'journal', 'interface', 'post', 'reverse']) {
    expect(await next()).toEqual([`eoy ${step}`]);
    const preview = await ledger.do('payroll run', { frequency: 6, payDate: SCHOOL_YEAR[0] });
    expect(codesOf(preview).includes('EOY_NOT_POSTED')).toBe(['journal', 'interface', 'post'].includes(step));
    await eoy(step);
  }
  expect(await next()).toEqual([]);
  // The driver's 60 hours stay in the old year, and come off the new one, which pays them.
  expect(await district.balances()).toMatchObject({
    [inYear(GENERAL, 5)]: 5700,
    [GENERAL]: -1200,
    '199-00-2161.00-000-600000': -4500,
  });
  expect(pick(await ledger.report('HRS3050'), 'Emp Nbr', 'Accrued Pay')).toEqual([['000001', '4500.00']]);
});

it('will not reverse into the old fiscal year', async () => {
  const { eoy, through } = await newYear(driver);
  await through('post');
  expect(await codeOf(eoy('reverse', { transactionDate: AUGUST }))).toBe('EOY_OUT_OF_ORDER');
});

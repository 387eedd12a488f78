import { refusalOf, sum } from '../../support/district';
import { clerk, GENERAL, hourly, IDEA, SmallDistrict, TITLE_I } from '../../support/small-district';
import { codeOf, JAN, NOV, OCT, office, SEP, teacher } from './office';

describe('HRS6050', () => {
  const contract = (salary: number, balance: number) => ({
    jobs: [{ 'Annual Salary': salary, 'Contract Balance': balance }],
  });

  it("reproduces ASCENDER's example: -.30 and -1,000.00, in all -1,000.30, on average 500.15", async () => {
    const { ledger } = await SmallDistrict.of([
      contract(20225.52, 20225.22),
      contract(19827, 18827),
      contract(60000, 60000.11),
    ]);
    expect(await ledger.report('HRS6050')).toMatchObject([
      {
        'Pay Rate': '1685.46',
        'Remain Pymts': '12',
        'Computed Bal': '20225.52',
        'Actual Bal': '20225.22',
        Variance: '-0.30',
      },
      {
        'Pay Rate': '1652.25',
        'Remain Pymts': '12',
        'Computed Bal': '19827.00',
        'Actual Bal': '18827.00',
        Variance: '-1000.00',
      },
    ]);
    expect((await ledger.sheet('HRS6050')).recaps.map(({ rows }) => rows)).toEqual([
      [['001', -1000_30, 2, 500_15]],
      [['All', -1000_30, 2, 500_15]],
    ]);
    expect(await ledger.report('HRS6050', { maxDifference: '.10' })).toHaveLength(3);
  });

  it('reproduces the second, -2,300.04, and allows a biweekly contract .25', async () => {
    const biweekly = (balance: number) => ({
      employee: { Frequency: 4 },
      jobs: [{ 'Annual Salary': 26000, 'Annual Payments': 26, 'Contract Balance': balance }],
    });
    const { ledger } = await SmallDistrict.of([contract(62300, 60000), biweekly(26000.25), biweekly(26000.26)]);
    expect(await ledger.report('HRS6050')).toMatchObject([
      { 'Pay Rate': '5191.67', 'Computed Bal': '62300.04', Variance: '-2300.04' },
      { 'Emp Nbr': '000003', Variance: '0.26' },
    ]);
  });
});

describe('after a void and an undo', () => {
  it('the contract reports count only the pay that stands, and agree with the paychecks', async () => {
    const accounts = { [IDEA]: 40, [TITLE_I]: 40, [GENERAL]: 20 };
    const { district, ledger, gross, voidCheck, change } = await office([
      { jobs: [teacher({ 'Pay Rate': 4600, 'Pay Grade': 'T', 'Pay Step': 0, accounts }), clerk(12000)] },
      { jobs: [] },
    ]);
    await gross(SEP, OCT);
    await voidCheck(OCT);
    await ledger.undo((await district.pay(NOV)).commit);
    await ledger.undo((await change({ effectiveDate: '2026-01-05', step: 1 })).commit);

    // 56,100 - 4,600 against 11 x 4,600
    expect(await ledger.report('HRS6050')).toMatchObject([
      { 'Job Title': 'TCHR Teacher', 'Remain Pymts': '11', 'Actual Bal': '51500.00', Variance: '900.00' },
    ]);
    const listing = await ledger.report('HRS6150');
    expect(listing).toMatchObject([
      { 'Job Code': 'TCHR', 'Contract Balance': '51500.00', 'Daily Rate': '300.000', 'Account Code': TITLE_I },
      { 'Job Code': 'CLRK', 'Contract Balance': '11000.00', 'Pay Rate': '1000.00' },
      { 'Emp Nbr': '000002', 'Job Code': '' },
    ]);
    expect(listing.map((row) => row['Job Title'])).toEqual(['TCHR Teacher', 'CLRK Clerk', '']);
    expect(sum(listing, 'Contract Amount') - sum(listing, 'Contract Balance')).toBe(
      sum(await ledger.report('paychecks'), 'Gross'),
    );
    expect(sum(await ledger.report('HRS6400'), 'Annual Salary')).toBe(68100_00);
    expect(await ledger.report('HRS6150', { jobs: 'P', employee: 1 })).toHaveLength(1);
    expect(await ledger.report('pre-edit', { employee: 1 })).toMatchObject([
      { 'Pay Date': NOV, Code: 'NO_PAY_GRADE' },
      { Code: 'NO_PAY_STEP' },
    ]);
  });
});

describe('HRS6400', () => {
  it('sets each job beside its table and the state minimum', async () => {
    const step = (more: object) => ({ jobs: [teacher({ 'Pay Grade': 'T', 'Pay Step': 0, 'State Step': 0, ...more })] });
    const { ledger, district } = await office([
      step({}),
      step({ 'Pay Step': 1, 'State Step': 25, 'Annual Salary': 55000 }),
      step({ 'Days Employed': 226, 'Annual Salary': 67800, 'State Step': 20, 'State Min Salary': 66507 }),
      step({ 'Days Employed': 177, 'Pay Step': 7 }),
      step({ 'Salary Concept': 'Midpoint', 'Pay Grade': 'M', 'Annual Salary': 57000 }),
      { jobs: [hourly(19, { 'Pay Grade': 'B', 'Pay Step': 1 })] },
    ]);
    expect(await ledger.report('HRS6400')).toMatchObject([
      { 'Table Salary': '56100.00', 'State Schedule': '33960.00', Findings: '' },
      {
        Difference: '-4840.00',
        'State Schedule': '55030.00',
        Findings: 'Below its table; Below the state minimum; State Min Salary differs',
      },
      // 300 x 226, and 55,030 x 226 / 187
      { 'Table Salary': '67800.00', 'State Schedule': '66506.84', Findings: '' },
      { 'State Schedule': '33960.00', Findings: 'Not in its table' },
      { 'Table Salary': '46750.00', Findings: 'Above its range' },
      { 'Job Title': 'BUS Bus driver', 'Table Rate': '18.50', Findings: 'Above its table' },
    ]);
    expect(await ledger.report('HRS6400', { findingsOnly: true })).toHaveLength(4);
    await district.import({ 'state-minimums': [{ 'School Year': 2026, 'State Step': 0, 'Annual Salary': 35000 }] });
    expect(await ledger.report('HRS6400', { employee: 1 })).toMatchObject([{ 'State Schedule': '35000.00' }]);
  });
});

describe('Pre-Edit Payroll Data', () => {
  it('lists what the run fails on, and what is amiss in the records', async () => {
    const overtime = [{ 'Job Code': 'BUS', 'Regular Units': 10, 'Overtime Hours': 2 }];
    const district = await SmallDistrict.of([
      {},
      { jobs: [{ accounts: {} }] },
      { jobs: [{ 'Contract Balance': 0, 'Remaining Payments': 0 }] },
      { jobs: [hourly(15, { 'Overtime Eligible': 'N' })], 'hours-transmittals': overtime },
      { employee: { 'Termination Date': '2025-12-19' } },
      { jobs: [] },
    ]);
    const findings = async () =>
      (await district.ledger.report('pre-edit', { payDate: JAN })).map(
        (row) => `${row['Emp Nbr']} ${row.Level} ${row.Code}`,
      );
    expect(await findings()).toEqual([
      '000002 Failure NO_DISTRIBUTION',
      '000003 Warning NO_BALANCE',
      '000003 Warning NO_PAYMENT_LEFT',
      '000004 Warning OVERTIME_NOT_ELIGIBLE',
      '000005 Warning TERMINATED_BUT_ACTIVE',
      '000006 Warning NO_JOB',
    ]);
    const { recaps } = await district.ledger.sheet('pre-edit', { payDate: JAN });
    expect(recaps[0]?.rows).toContainEqual(['Terminated but active', 1, 1]);
    expect((await district.pay(JAN)).notices).toMatchObject([{ employee: '000002', code: 'NO_DISTRIBUTION' }]);
    expect(await findings()).toHaveLength(4);
    expect(await codeOf(district.ledger.report('pre-edit', { payDate: '2026-01-26' }))).toBe('UNKNOWN_PAY_DATE');
  });
});

describe('workday calendars', () => {
  it('are listed by month, and take a short week and a make-up day', async () => {
    const { ledger, district } = await office([]);
    const months = await ledger.report('workday-calendar');
    expect(months.map((row) => Number(row.Workdays))).toEqual([15, 21, 23, 15, 15, 20, 20, 20, 22, 16]);
    expect(months[3]?.['Month Name']).toBe('November 2025');
    expect(months[3]).toMatchObject({ 'Days Worked': '3-7, 10-14, 17-21', 'Weekdays Off': '24-28', 'To Date': '74' });

    const summer = (...rows: object[]) =>
      district.import({ 'workday-calendars': rows.map((row) => ({ Calendar: 'SU', ...row })) });
    const span = { 'First Day': '2026-06-01', 'Last Day': '2026-06-14', Weekdays: 'mon-thu' };
    await summer(
      span,
      { Kind: 'Off', 'First Day': '2026-06-03', 'Last Day': '2026-06-08' },
      { 'First Day': '2026-06-06' },
    );
    expect(await ledger.report('workday-calendar', { calendar: 'SU' })).toMatchObject([
      { 'Days Worked': '1-2, 6, 9-11' },
    ]);
    for (const slip of [
      { Weekdays: 'Fri-Mon' },
      { 'Last Day': '2026-05-01' },
      { 'Last Day': '2062-06-14' },
      { Kind: 'Off' },
    ])
      expect((await refusalOf(summer({ ...span, ...slip }))).problems).toHaveLength(1);
  });
});

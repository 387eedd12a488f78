import { EarlierValues, jobs } from '@pecan/staff';
import { refusalOf, sum } from '../../support/district';
import { explainAll, inputOf, stepsOf } from '../../support/explained';
import { GENERAL, hourly, SCHOOL_YEAR, TITLE_I } from '../../support/small-district';
import { codeOf, codesOf, DEC, FEB, JAN, MAR, NOV, OCT, office, SEP, teacher, WREN } from './office';

describe('a new salary', () => {
  it('in mid-period earns each day at its own rate: 12 days at 200 and 8 at 220 are 4,160', async () => {
    const job = {
      'Annual Salary': 4000,
      'Days Employed': 20,
      'Annual Payments': 1,
      'Begin Date': '2026-02-02',
      Calendar: 'TR',
    };
    const { change, gross, ledger } = await office({ jobs: [job] });
    await change({ effectiveDate: '2026-02-18', annualSalary: 4400 });
    expect(await gross(FEB)).toEqual(['4160.00']);
    const [paid] = await explainAll(ledger);
    expect(stepsOf(paid!.amounts['standardGross.TCHR'])).toEqual(
      expect.arrayContaining([
        'Earned in 8 days at the present salary: 220.000 × 8 = 1,760.00',
        'Contract amount: 2,400.00 + 1,760.00 = 4,160.00',
      ]),
    );
  });

  it('entered early waits for its date, is spread, accrues, and is paid to the cent despite a void', async () => {
    const { change, gross, books, ledger, voidCheck } = await office({
      jobs: [teacher({ 'Accrual Code': 'A', 'Pay Grade': 'T', 'Pay Step': 0 })],
    });
    await gross(SEP);
    // 89 days at 300 and 98 at 320 are 58,060; less 4 x 4,675 is 39,360
    const changed = await change({ effectiveDate: '2026-01-05', step: 1 });
    expect(changed.summary).toContain('worth 58,060.00, and 39,360.00 is left for 8 payments of 4,920.00');
    expect(codesOf(changed)).toEqual([]);
    expect(await ledger.report('HRS6050')).toEqual([]);
    expect(await gross(OCT, NOV, DEC, JAN)).toEqual(['4675.00', '4675.00', '4675.00', '4920.00']);
    // 26,700 and 18 days at 320, of which 18,700 + 4,920 is paid
    expect(await books()).toMatchObject({ expense: 32460, accrued: -8840 });

    const [december] = await explainAll(ledger, { payDate: DEC });
    const [january] = await explainAll(ledger, { payDate: JAN });
    expect(inputOf(december!.amounts['standardGross.TCHR'], 'Annual Salary')).toMatchObject({
      value: '56,100.00',
      commit: 1,
    });
    expect(inputOf(january!.amounts['standardGross.TCHR'], 'Pay Rate')).toMatchObject({ commit: changed.commit });

    await voidCheck(OCT);
    await ledger.do('payroll reissue', {
      frequency: 6,
      payDate: OCT,
      employee: WREN,
      recalculate: true,
      reason: 'A test',
    });
    expect(await gross(...SCHOOL_YEAR.slice(5))).toEqual(Array(7).fill('4920.00'));
    expect(await books()).toEqual({ expense: 58060, accrued: 0, benefits: 0 });
  });

  it('approved late can be caught up: November pays 4,600, December 4,200, and September stays 4,000', async () => {
    const { change, gross, ledger, district, voidCheck } = await office({
      jobs: [{ 'Annual Salary': 48000, 'Begin Date': '2025-09-01' }],
    });
    await gross(SEP);
    const { commit: asOf } = await district.pay(OCT);
    const { summary } = await change({ effectiveDate: '2025-09-01', annualSalary: 50400, catchUp: true });
    expect(summary).toContain('4,600.00 and then 9 payments of 4,200.00');
    expect(await ledger.report('HRS6050')).toMatchObject([{ Variance: '400.00', Note: 'Catch-up due' }]);
    expect(await gross(NOV, DEC)).toEqual(['4600.00', '4200.00']);
    expect(await ledger.report('paychecks', { payDate: SEP, asOf })).toMatchObject([{ Gross: '4000.00' }]);
    await explainAll(ledger, { payDate: NOV });

    // The void check is never reissued, so the contract has one more payment, in the next September.
    await voidCheck(SEP);
    await gross(...SCHOOL_YEAR.slice(4), '2026-09-25');
    expect(sum(await ledger.report('paychecks'), 'Gross')).toBe(50400_00);
  });

  it('moves a balance that was taken over, and builds on an earlier change', async () => {
    const { change, gross } = await office({ jobs: [teacher({ 'Contract Balance': 37400, 'Remaining Payments': 8 })] });
    // 78 days from February 2 gain 20 each: 37,400 + 1,560 - 4,675 for January = 34,285 over 7
    await change({ effectiveDate: '2026-02-02', annualSalary: 59840 });
    // 58 days from March 2 gain 10 more: 34,285 + 580 - 4,897.86 = 29,967.14 over 6
    await change({ effectiveDate: '2026-03-02', annualSalary: 61710 });
    expect(await gross(JAN, FEB, MAR)).toEqual(['4675.00', '4897.86', '4994.52']);
  });

  it('replaces one that was to come later, and says so', async () => {
    const { change, gross } = await office({ jobs: [teacher({ 'Contract Balance': 37400, 'Remaining Payments': 8 })] });
    await change({ effectiveDate: '2026-03-02', annualSalary: 61710 });
    expect(codesOf(await change({ effectiveDate: '2026-02-02', annualSalary: 59840 }))).toEqual([
      'LATER_CHANGE_REPLACED',
    ]);
    expect(await gross(JAN, FEB, MAR)).toEqual(['4675.00', '4897.86', '4897.86']);
  });

  it('is undone with its earlier values, but not from under a payroll', async () => {
    const { change, gross, ledger, district } = await office();
    const { commit } = await change({
      effectiveDate: '2026-01-05',
      annualSalary: 59840,
      accounts: TITLE_I,
      payCampus: '002',
    });
    const paid = await district.pay(SEP);
    expect((await refusalOf(ledger.undo(commit))).problems).toHaveLength(1);
    await ledger.undo(paid.commit);
    const undone = await ledger.undo(commit);
    expect(await ledger.report('HRS6150')).toMatchObject([
      { 'Contract Amount': '56100.00', 'Account Code': GENERAL, 'Pay Campus': '001' },
    ]);
    await ledger.undo(undone.commit);
    expect(await gross(SEP, OCT, NOV, DEC, JAN)).toEqual([...Array(4).fill('4675.00'), '4920.00']);
  });

  it('is refused where it cannot be counted or paid', async () => {
    const { change, gross } = await office([{ jobs: [teacher()] }, {}]);
    await gross(SEP);
    const raise = { effectiveDate: '2026-01-05', annualSalary: 59840, dryRun: true };
    expect(await codeOf(change({ ...raise, employee: 2 }))).toBe('NO_CALENDAR');
    // 89 x 320.856 = 28,556.18, and 98 x 320
    expect((await change({ ...raise, employee: 2, daysWorked: 89 })).summary).toContain('worth 59,916.18');
    for (const [given, code] of [
      [{ employee: 9 }, 'UNKNOWN_EMPLOYEE'],
      [{ job: 'BUS' }, 'NO_JOB'],
      [{ daysWorked: 188 }, 'DAYS_OUTSIDE_CONTRACT'],
      [{ effectiveDate: '2026-06-01' }, 'INVALID_INPUT'],
      [{ effectiveDate: '2025-08-01', annualSalary: 4000 }, 'CONTRACT_OVERPAID'],
      [{ annualSalary: 50000, catchUp: true }, 'INVALID_INPUT'],
      [{ annualSalary: undefined }, 'INVALID_INPUT'],
    ] as const) {
      expect([given, await codeOf(change({ ...raise, ...given }))]).toEqual([given, code]);
    }
  });

  it('in a file has no date, and the import points to the command', async () => {
    const { district, gross } = await office();
    await gross(SEP);
    const { notices } = await district.amend({ jobs: [teacher({ 'Annual Salary': 60000 })] });
    expect(notices).toMatchObject([{ code: 'CONTRACT_UNEVEN', message: expect.stringContaining('use staff change') }]);
  });
});

describe('other dated changes', () => {
  it('reach the first period that ends on or after their date', async () => {
    const { change, district, ledger } = await office({});
    await change({ effectiveDate: '2026-01-29', extraWithholding: 100, accounts: TITLE_I });
    await change({ effectiveDate: '2026-03-28', payStatus: 'Inactive' });
    const waiting = await district.import({
      employees: [{ 'Emp Nbr': WREN, 'Pay Status': 'Inactive', 'Extra Withholding': 150 }],
    });
    expect(codesOf(waiting)).toEqual(['CHANGE_WAITING']);
    // The tax on 4,587.50 a month is 368.83.
    expect(await district.payEach([JAN, FEB, MAR], 'Income Tax')).toEqual(['368.83', '518.83', undefined]);
    expect(await district.balances()).toMatchObject({ [GENERAL]: 5000, [TITLE_I]: 5000 });
    await explainAll(ledger, { payDate: JAN });
    expect(codesOf(await change({ effectiveDate: '2026-01-01', fica: 'Y' }))).toEqual(['CHANGE_AFTER_PAYROLL']);
    expect((await change({ effectiveDate: '2026-04-01', fica: 'Y' })).commit).toBeUndefined();
  });

  it('keep each rate that a job has had', async () => {
    const { change, ledger } = await office({ jobs: [hourly(15)] });
    await change({ effectiveDate: '2026-01-12', rate: 16 });
    await change({ effectiveDate: '2026-02-01', grade: 'B', step: 1 });
    const versions = await ledger.pecan.ledger.read(async (snapshot) =>
      (await EarlierValues.load(snapshot)).versionsBefore((await snapshot.find(jobs))[0]!, '2026-02-28'),
    );
    expect(versions).toMatchObject([
      { through: '2026-01-11', job: { rate: '15' } },
      { through: '2026-01-31', job: { rate: '16' } },
    ]);
    expect(await ledger.report('HRS6150')).toMatchObject([{ Rate: '18.50' }]);
  });

  it('cannot be imported so that a record would be unsound on some day', async () => {
    const { district } = await office();
    const earlier = (Column: string, Value: string) =>
      refusalOf(
        district.import({
          'earlier-job-values': [{ 'Emp Nbr': WREN, 'Job Code': 'TCHR', Through: '2026-01-01', Column, Value }],
        }),
      );
    expect((await earlier('Annual Salary', '')).problems[0]!.message).toContain('Annual Salary: Pay type 1 needs this');
    expect((await earlier('Annual Salary', 'much')).problems[0]!.message).toContain('is not a number');
    expect((await earlier('Calendar', 'XX')).problems[0]!.message).toContain('no workday calendar');
  });
});

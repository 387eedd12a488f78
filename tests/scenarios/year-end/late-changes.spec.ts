import { pick } from '../../support/books';
import { refusalOf } from '../../support/district';
import { GENERAL, hourly, payDate, SCHOOL_YEAR, TITLE_I } from '../../support/small-district';
import { calendarRow, codesOf, inYear, newYear, teacher } from './new-year';

const [SEP, OCT] = SCHOOL_YEAR as [string, string];
const NO_SHOW = { employee: 2, lastDay: '2025-08-08' };
const driver = { jobs: [hourly(20, { Calendar: 'TR', 'Hours per Day': 4 })] };

describe('between the calculation and the interface', () => {
  it('a job that changes or ends is pointed out, and a rerun for its employee mends it', async () => {
    const { district, ledger, eoy, through, sum } = await newYear([teacher(), teacher()]);
    await through('journal');
    await ledger.do('staff terminate', NO_SHOW);
    await district.amend(teacher({ 'Accrual Rate': 310 }));
    expect(codesOf(await eoy('interface', { dryRun: true }))).toEqual(['EOY_OUTDATED', 'EOY_OUTDATED']);
    expect((await ledger.report('eoy-steps', { frequency: 6 })).filter((row) => row.State === 'Next')).toMatchObject([
      { Step: 'Run calculations', Note: expect.stringContaining('2 jobs have changed since') },
    ]);
    await eoy('calculate', { employee: 2 });
    await eoy('calculate', { employee: 1 });
    expect(codesOf(await eoy('journal'))).toEqual([]);
    expect(await sum(/6119/)).toBe(15 * 310);
  });

  it('the fiscal year does not close without it', async () => {
    const { ledger, through } = await newYear();
    await ledger.do('finance set-period', { current: '2025-08' });
    await through('calculate');
    expect(await refusalOf(ledger.do('finance close', {}))).toMatchObject({ code: 'JOURNALS_PENDING' });
  });
});

describe('the estimates', () => {
  it('that were typed stay when the table is populated again', async () => {
    const { ledger, eoy } = await newYear([teacher(), teacher({ 'Begin Date': '2025-08-25' })]);
    await eoy('populate', { daily: '2025-08-11=7' });
    await eoy('populate');
    expect(pick(await ledger.report('eoy-daily-table'), 'Estimated Days')).toEqual([['7.000'], ['5.000']]);
  });

  it('are warned of when they fall short of the accrual calendar', async () => {
    const { eoy } = await newYear([teacher(), teacher()]);
    await eoy('populate', { daily: '2025-08-11=10' });
    expect((await eoy('calculate')).notices).toMatchObject([{ message: expect.stringContaining('leaves 15 days') }]);
  });
});

describe('after the post to master', () => {
  it('the accrual of someone who never comes is named at the termination and under No Future Accruals', async () => {
    const { ledger, through } = await newYear([teacher(), teacher()]);
    await through('post');
    expect(codesOf(await ledger.do('staff terminate', NO_SHOW))).toContain('ACCRUAL_STRANDED');
    expect(pick(await ledger.report('no-future-accruals'), 'Emp Nbr', 'Failure')).toEqual([
      ['000002', expect.stringMatching(/holds 4,500.00 .* removed/)],
    ]);
    const zero = async (transactionDate: string) =>
      codesOf(await ledger.do('accruals zero', { employee: 2, interface: true, transactionDate, dryRun: true }));
    expect([await zero('2025-08-31'), await zero('2025-09-01'), await zero('2026-09-01')]).toEqual([
      ['OTHER_FISCAL_YEAR'],
      [],
      ['OTHER_FISCAL_YEAR'],
    ]);
  });

  it('the first payroll recalls a reversal that was forgotten', async () => {
    const { ledger, eoy, through } = await newYear([teacher(), driver]);
    await through('post');
    const first = async () => codesOf(await ledger.do('payroll run', { frequency: 6, payDate: SEP, dryRun: true }));
    expect(await first()).toContain('EOY_NOT_REVERSED');
    expect(pick(await ledger.report('no-future-accruals'), 'Emp Nbr')).toEqual([['000002']]);
    await eoy('reverse');
    expect(await first()).not.toContain('EOY_NOT_REVERSED');
  });

  it('wages that an inactive employee is still owed are no variance', async () => {
    const { district, ledger, through } = await newYear();
    await through('post');
    await district.payEach([SEP, OCT], 'Gross');
    await district.amend({ employee: { 'Pay Status': 'Inactive' }, ...teacher() });
    expect(await refusalOf(ledger.do('accruals variance', {}))).toMatchObject({
      code: 'NOTHING_TO_CORRECT',
      problems: [{ message: expect.stringContaining('10 payments left, and the employee is Inactive') }],
    });
  });

  it("HRS3325 leaves out a grant's accrued TRS charges with the paid ones", async () => {
    const { ledger, through } = await newYear(teacher({ accounts: { [TITLE_I]: 100 } }));
    await through('post');
    // 1.45% and 0.75% of 4,500.00
    expect(pick(await ledger.report('HRS3325', { detail: 'R' }), 'Accrued Benefits', 'Expenditure')).toEqual([
      ['99.00', '4599.00'],
    ]);
  });
});

it('a job that begins in June accrues its June days, and is first paid in July', async () => {
  const JUNE = '2025-06-25';
  const dates = [JUNE, '2025-07-25'];
  const { district, ledger, eoy } = await newYear(
    teacher({ 'Begin Date': '2025-06-16', Calendar: '', 'Accrual Code': 'J' }),
    { options: { 'Fiscal Year Begins': '2025-07-01' } },
  );
  await district.import({
    'pay-dates': dates.map((date) => payDate(date)),
    'accrual-calendars': [calendarRow('2025-06-30', 10, 'J'), calendarRow(dates[1]!, 22, 'J')],
  });
  await eoy('populate', { daily: '2025-06-16=10' });
  await eoy('calculate', { date: '2025-06-30' });
  expect(pick(await ledger.report('eoy-by-account'), 'Account Code', 'Accrued Pay')).toEqual([
    [inYear(GENERAL, 5), '3000.00'],
  ]);
  const due = (date: string) => ledger.do('payroll run', { frequency: 6, payDate: date, dryRun: true });
  expect((await due(JUNE)).summary).toContain(': 0 paychecks');
  expect((await district.pay(dates[1])).check).toMatchObject({ Gross: '4675.00' });
});

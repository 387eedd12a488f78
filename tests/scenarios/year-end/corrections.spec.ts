import { commitStory } from '@pecan/app';
import { Ask } from '@pecan/ledger';
import { pick } from '../../support/books';
import { refusalOf } from '../../support/district';
import { balancesOf, SCHOOL_YEAR, withObject } from '../../support/small-district';
import { calendarRow, codesOf, newYear, teacher } from './new-year';

const [SEP, OCT] = SCHOOL_YEAR as [string, string];
const codeOf = async (work: Promise<unknown>) => (await refusalOf(work)).code;
const PAY = ['Pay History', 'Pay Future', 'Pay Variance'];
const IN_OCTOBER = { transactionDate: '2025-10-31' };

/** The second teacher accrues at 290.00 a day and is paid at 300.00, and the third at 300.10. */
async function afterOctober() {
  const year = await newYear([teacher(), teacher({ 'Accrual Rate': 290 }), teacher({ 'Accrual Rate': 300.1 })]);
  await year.through('post');
  await year.district.payEach([SEP, OCT], 'Gross');
  return year;
}

describe('the accrual variance', () => {
  it('is history plus future, and below zero when under-accrued', async () => {
    const { ledger } = await afterOctober();
    // 59 days less two payments, and 128 days less ten
    expect(pick(await ledger.report('HRS8350', { sort: 'E' }), ...PAY)).toEqual([
      ['8350.00', '-8350.00', '0.00'],
      ['7760.00', '-9630.00', '-1870.00'],
      ['8355.90', '-8337.20', '18.70'],
    ]);
    expect(
      pick(await ledger.report('HRS8350', { threshold: 100 }), 'Emp Nbr', 'Future From', 'Future Through'),
    ).toEqual([['000002', '2025-11-25', '2026-08-25']]);
  });

  it.each([
    // 1.45% less 7.65%, each rounded: 0.01 - 0.06 on 0.80, and 0.01 - 0.07 on 0.90
    [0.8, '0.00'],
    [0.9, '-0.06'],
  ])('lets five cents of a benefit pass, and not six (%d)', async (extra, expected) => {
    const { district, ledger } = await newYear([], {
      files: { 'accrual-calendars': SCHOOL_YEAR.map((date) => calendarRow(date, 1)) },
    });
    // It is paid 1,000.00 for each day, accrues a little more in September, and as much less in October.
    const job = { 'Annual Salary': 12000, 'Days Employed': 12, Calendar: '' };
    await district.amend(teacher({ ...job, 'Accrual Rate': 1000 + extra }));
    await district.pay(SEP);
    await district.amend({
      ...teacher({ ...job, 'Accrual Rate': 1000 - extra }),
      employee: { 'FICA Eligibility': 'Y' },
    });
    await district.pay(OCT);
    await district.amend({ ...teacher({ ...job, 'Accrual Rate': 1000 }), employee: { 'FICA Eligibility': 'Y' } });
    expect(pick(await ledger.report('HRS8350'), 'Pay Variance', 'FICA Variance')).toEqual([['0.00', expected]]);
  });

  it('lists a job whose calendar misses a pay date, and posts nothing for it', async () => {
    const { district, ledger } = await afterOctober();
    await district.import({ 'accrual-calendars': [{ ...calendarRow(SCHOOL_YEAR[10]!, 0), Remove: 'Y' }] });
    expect((await ledger.report('no-future-accruals'))[0]!.Failure).toContain('no row for 07-25-2026');
    expect(pick(await ledger.report('HRS8350', { employee: 2 }), ...PAY)).toEqual([['7760.00', '', '']]);
    expect(await codeOf(ledger.do('accruals variance', {}))).toBe('NOTHING_TO_CORRECT');
  });

  it('does not take an EOY accrual that waits to be posted for a variance', async () => {
    const { ledger, through } = await newYear();
    await through('interface');
    expect((await refusalOf(ledger.do('accruals variance', {}))).problems[0]!.message).toContain(
      'not posted to master',
    );
  });

  it('posts what its journal reports show, so that the last payment has nothing to force', async () => {
    const { district, ledger } = await afterOctober();
    const asked = { threshold: 100 };
    const journal = balancesOf(await ledger.report('variance-journal', asked));
    expect(withObject(journal, '2161')).toEqual({ '199-00-2161.00-000-600000': -1870 });
    for (const code of ['variance-by-name', 'variance-by-account'])
      expect(pick(await ledger.report(code, asked), 'Emp Nbr', 'Accrued Pay')).toEqual([['000002', '1870.00']]);
    await ledger.do('accruals variance', { ...asked, interface: true, ...IN_OCTOBER });
    expect(await district.balances({ status: 'Interfaced', fromDate: SEP })).toEqual(journal);
    expect(await ledger.report('HRS8350', asked)).toEqual([]);
    expect((await district.payEach(SCHOOL_YEAR.slice(2), 'Accrued Pay', { employee: 2 })).at(-1)).toBe('-4675.00');
  });

  it('to master alone leaves Finance as it is, and says so', async () => {
    const { district, ledger } = await afterOctober();
    const before = await district.balances();
    const posted = await ledger.do('accruals variance', { employee: 2 });
    expect(codesOf(posted)).toEqual(['NOT_INTERFACED']);
    expect(await district.balances()).toEqual(before);
    const accrued = async () => (await ledger.report('HRS3050', { employee: 2 }))[0]!['Accrued Pay'];
    expect(await accrued()).toBe('9630.00');
    await ledger.undo(posted.commit!);
    expect(await accrued()).toBe('7760.00');
  });
});

describe('zeroing school YTD accruals', () => {
  const ALL = { stillPaying: true };

  it('leaves alone the contracts that payrolls will still release, as in a year just begun', async () => {
    const { district, ledger, sum } = await afterOctober();
    expect((await refusalOf(ledger.do('accruals zero', {}))).message).toContain('3 contracts that are still being');
    await district.import({ employees: [{ 'Emp Nbr': 2, 'Pay Status': 'Inactive' }] });
    expect(pick(await ledger.report('HRS8300'), 'Emp Nbr', 'Accrued Pay')).toEqual([['000002', '7760.00']]);
    expect(pick(await ledger.report('zero-by-name'), 'Accrued Pay')).toEqual([['-7760.00']]);
    const posted = await ledger.do('accruals zero', { interface: true, ...IN_OCTOBER });
    expect(codesOf(posted)).toEqual(['CONTRACTS_LEFT_OUT', 'CONTRACT_STILL_PAYING']);
    // 8,350.00 and 8,355.90 stay.
    expect(await sum(/2161/)).toBe(-16705.9);
    const { changes } = await ledger.pecan.ask(new Ask(commitStory, { commit: posted.commit, employee: 2 }));
    expect(changes.items.flatMap((story) => story.changes)).toEqual([
      { label: 'Accrued pay of 2025-26', before: '7,760.00', after: '0.00' },
      expect.objectContaining({ label: 'Accrued benefits of 2025-26', after: '0.00' }),
    ]);
  });

  it('clears each balance, in the master and in Finance, and warns of payments to come', async () => {
    const { district, ledger, sum } = await afterOctober();
    expect(pick(await ledger.report('HRS8300', { ...ALL, sort: 'E' }), 'Payments Left', 'Accrued Pay')).toEqual([
      ['10', '8350.00'],
      ['10', '7760.00'],
      ['10', '8355.90'],
    ]);
    expect(withObject(balancesOf(await ledger.report('zero-journal', ALL)), '2161')).toEqual({
      '199-00-2161.00-000-600000': 24465.9,
    });
    for (const code of ['zero-by-name', 'zero-by-account'])
      expect(pick(await ledger.report(code, { employee: 1 }), 'Accrued Pay')).toEqual([['-8350.00']]);
    const posted = await ledger.do('accruals zero', { ...ALL, interface: true, ...IN_OCTOBER });
    expect(codesOf(posted)).toEqual(Array(3).fill('CONTRACT_STILL_PAYING'));
    expect({
      ...withObject(await district.balances(), '2161'),
      ...withObject(await district.balances(), '2211'),
    }).toEqual({});
    expect(await codeOf(ledger.do('accruals zero', ALL))).toBe('NOTHING_TO_CORRECT');
    await ledger.undo(posted.commit!);
    expect(await sum(/2161/)).toBe(-24465.9);
  });

  it('writes nothing to the master either when the period is locked', async () => {
    const { ledger } = await afterOctober();
    await ledger.do('finance set-period', { current: '2025-10' });
    await ledger.do('finance lock', {});
    expect(await codeOf(ledger.do('accruals zero', { ...ALL, interface: true, period: 'current' }))).toBe(
      'PERIOD_LOCKED',
    );
    expect(await ledger.report('HRS8300', ALL)).toHaveLength(3);
  });
});

import { generalLedger } from '@pecan/finance';
import { addTo } from '@pecan/kernel';
import { pick } from '../../support/books';
import { cents, type Row } from '../../support/district';
import { explainAll } from '../../support/explained';
import { GENERAL, hourly, SCHOOL_YEAR, TITLE_I, withObject } from '../../support/small-district';
import { AUGUST, newYear, teacher } from './new-year';

const [SEP, OCT, NOV, DEC, JAN, FEB] = SCHOOL_YEAR as [string, string, string, string, string, string];
const sumOf = (rows: Row[], column: string) => rows.reduce((sum, row) => sum + cents(row[column]), 0) / 100;

/** Each teacher earns 300.00 a day, 15 days of it in August. */
const STAFF = [
  // Docked for two days
  {
    ...teacher({ accounts: { [GENERAL]: 60, [TITLE_I]: 40 } }),
    'leave-transmittals': [{ 'Pay Date': OCT, 'Leave Type': '08', 'Leave Date': '2025-10-06', Units: 2 }],
  },
  // Raised to 320.00 from January, for 98 days
  teacher(),
  // Leaves on January 30, after 109 days
  teacher(),
  // Has November's check voided and reissued in December, when November is closed
  teacher(),
  // Does not accrue monthly: 60 hours in August at 20.00, and 84 in September
  {
    jobs: [hourly(20, { Calendar: 'TR', 'Hours per Day': 4 })],
    'hours-transmittals': [{ 'Pay Date': SEP, 'Job Code': 'BUS', 'Regular Units': 144 }],
  },
];

describe('a year from the August accrual through twelve payrolls', () => {
  let year: Awaited<ReturnType<typeof newYear>>;
  const inDecember: Record<string, number> = {};

  beforeAll(async () => {
    year = await newYear(STAFF);
    const { district, ledger, eoy, through } = year;
    const close = async () => {
      await ledger.do('finance interface', { all: true });
      await ledger.do('finance close', {});
    };
    await ledger.do('finance set-period', { current: '2025-08' });
    await through('interface');
    await close();
    await eoy('post');
    await eoy('reverse');
    for (const date of SCHOOL_YEAR) {
      if (date === JAN)
        await ledger.do('staff change', { employee: 2, effectiveDate: '2026-01-01', annualSalary: 59840 });
      if (date === FEB) await ledger.do('staff terminate', { employee: 3, lastDay: '2026-01-30' });
      if (date === DEC) {
        const check = { frequency: 6, payDate: NOV, employee: 4, reason: 'Lost' };
        await ledger.undo((await ledger.do('payroll void', { ...check, employee: 1 })).commit!);
        await ledger.do('payroll void', check);
        await ledger.do('payroll reissue', check);
      }
      await district.pay(date);
      await close();
      if (date === DEC) inDecember.commit = (await ledger.pecan.ledger.head()).number;
    }
  });

  it('ends with every account of objects 2161 and 2211 at exactly zero', async () => {
    const balances = await year.district.balances();
    expect({ ...withObject(balances, '2161'), ...withObject(balances, '2211') }).toEqual({});
    expect(await year.ledger.report('HRS8300', { stillPaying: true })).toEqual([]);
  });

  it('balances each fund in each of its thirteen periods', async () => {
    const entries = await year.ledger.pecan.ledger.read((now) => now.find(generalLedger));
    const sums = new Map<string, number>();
    for (const { period, account, cents } of entries) addTo(sums, `${period} ${account.slice(0, 3)}`, cents);
    expect(sums.size).toBeGreaterThan(13 * 2);
    expect([...sums].filter(([, sum]) => sum !== 0)).toEqual([]);
  });

  it('has each fiscal year bear the days worked in it, by date and by account code', async () => {
    const old = 4 * 4500 + 1200;
    const then = 51600 - 600 + (74 * 300 + 98 * 320) + 94 * 300 + 51600 + 84 * 20;
    expect([await year.sum(/6119/, { toDate: AUGUST }), await year.sum(/6119.00-001-5/)]).toEqual([old, old]);
    expect([await year.sum(/6119/, { fromDate: '2025-09-01' }), await year.sum(/6119.00-001-6/)]).toEqual([then, then]);
    const byYear = pick(await year.ledger.report('HRS3325', { detail: 'R' }), 'Fund/Yr', 'Salary Expense');
    expect(byYear).toEqual([
      ['199/5', (old - 1800).toFixed(2)],
      ['199/6', (then - 20400).toFixed(2)],
      ['211/5', '1800.00'],
      ['211/6', '20400.00'],
    ]);
  });

  it('had the same accrued balance in December in every report and in the ledger', async () => {
    const asOf = inDecember.commit;
    // 89 days less four payments, for each of four
    const accrued = 4 * (26700 - 18700);
    for (const code of ['HRS3050', 'HRS3300', 'HRS3550', 'HRS8300'])
      expect([
        code,
        sumOf(
          await year.ledger.report(code, { asOf, ...(code === 'HRS8300' && { stillPaying: true }) }),
          'Accrued Pay',
        ),
      ]).toEqual([code, accrued]);
    expect(await year.sum(/2161/, { asOf })).toBe(-accrued);
    expect(sumOf(await year.ledger.report('HRS3550', { asOf }), 'Total Accrued')).toBe(
      -(await year.sum(/2161|2211/, { asOf })),
    );
    expect(sumOf(await year.ledger.report('HRS8350', { asOf }), 'Pay Variance')).toBe(0);
  });

  it('explains every amount', () => explainAll(year.ledger));
});

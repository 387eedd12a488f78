import { pick } from '../../support/books';
import { explainAll } from '../../support/explained';
import { GENERAL, payDate, SCHOOL_YEAR, TITLE_I, withObject } from '../../support/small-district';
import { calendarRow, codesOf, inYear, newYear, teacher, WREN } from './new-year';

const SUMMER = SCHOOL_YEAR.slice(9);

it('charges summer pay to the funds that the days were worked for', async () => {
  const { district, ledger, through, sum } = await newYear(teacher({ accounts: { [TITLE_I]: 100 } }));
  await through('post');
  await district.payEach(SCHOOL_YEAR.slice(0, 4), 'Gross');
  await ledger.do('staff change', { employee: WREN, effectiveDate: '2026-01-01', accounts: GENERAL });
  await district.payEach(SCHOOL_YEAR.slice(4), 'Gross');
  // 89 days through December, and 98 after
  expect([await sum(/^211.*6119/), await sum(/^199.*6119/)]).toEqual([26700, 29400]);
  expect({
    ...withObject(await district.balances(), '2161'),
    ...withObject(await district.balances(), '2211'),
  }).toEqual({});
  await explainAll(ledger);
});

describe('the accrual expense table', () => {
  const throughMay = async (accounts: string[]) => {
    const year = await newYear();
    await year.through('post');
    await year.district.payEach(SCHOOL_YEAR.slice(0, 9), 'Gross');
    await year.district.import({
      accounts: accounts.map((account) => ({ 'Account Code': account, Description: 'Next year' })),
      'accrual-expense': [
        { Fund: '1XX', 'Expense Fiscal Year': 8 },
        { Fund: '19X', 'Expense Fiscal Year': 7 },
      ],
    });
    return year;
  };

  it('puts what is drawn in another fiscal year, where it nets to nothing, and releases the liability where it is', async () => {
    const { district, ledger, sum } = await throughMay([inYear(GENERAL, 7)]);
    await district.payEach(SUMMER, 'Gross');
    expect(pick(await ledger.report('HRS3325', { fromPayDate: SUMMER[0] }), 'Fund/Yr', 'Gross', 'Accrued Pay')).toEqual(
      [['199/7', '14025.00', '-14025.00']],
    );
    expect([await sum(/6119.*-611000/), await sum(/6119.*-711000/)]).toEqual([51600, 0]);
    expect(withObject(await district.balances(), '2161')).toEqual({});
    await explainAll(ledger);
  });

  it('pays from the distribution, with a warning, when that year has no such account', async () => {
    const { district } = await throughMay([]);
    expect(await district.pay(SUMMER[0])).toMatchObject({
      check: { Gross: '4675.00' },
      codes: ['ACCRUAL_ACCOUNT_CLOSED'],
    });
  });
});

describe('the summer before a school year', () => {
  const DATES = ['2025-07-25', '2025-08-25', ...SCHOOL_YEAR.slice(0, 10)];
  const files = {
    'pay-dates': DATES.slice(0, 2).map((date) => payDate(date)),
    'accrual-calendars': DATES.map((date, at) => calendarRow(date, at === 0 ? 22 : 15)),
  };

  it('pays a TRS Year job in the old year, and accrues it in the new', async () => {
    const { district, ledger } = await newYear([], { files });
    expect(codesOf(await district.amend(teacher({ 'Begin Date': '2025-07-01' })))).toEqual([]);
    await district.pay(DATES[0]);
    // 22 days at 300, less 4,675
    expect(pick(await ledger.report('HRS3050'), 'School Year', 'Gross', 'Accrued Pay')).toEqual([
      ['2025', '4675.00', '0.00'],
      ['2026', '0.00', '1925.00'],
    ]);
  });

  it.each([
    ['', undefined],
    ['Y', '4675.00'],
  ])('pays a job that begins on August 11 with TRS Year "%s": %s', async (flag, gross) => {
    const { district } = await newYear(teacher({ 'TRS Year': flag }), { files });
    expect((await district.pay(DATES[1])).check?.Gross).toBe(gross);
  });
});

it('warns of a pay date that an accrual calendar leaves out', async () => {
  const { district } = await newYear();
  const outcome = await district.import({
    'accrual-calendars': [{ ...calendarRow(SCHOOL_YEAR[3]!, 15), Remove: 'Y' }],
  });
  expect(codesOf(outcome)).toEqual(['ACCRUAL_DATE_MISSING']);
});

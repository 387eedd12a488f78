import { readFileSync } from 'node:fs';
import { shippedFile } from '@pecan/kernel';
import { csvRows, refusalOf } from '../../support/district';
import { type Cells, deduction, FEBRUARY, january, payDate, payday, SmallDistrict } from '../../support/small-district';

/** A shipped year's rows, as an admin would copy and amend them. */
function amended(table: string, year: number, changes: Cells = {}): Record<string, Cells[]> {
  const rows = csvRows(readFileSync(shippedFile('libs', 'rates', 'data', `${table}.csv`)));
  return { [table]: rows.filter((row) => row.Year === String(year)).map((row) => ({ ...row, ...changes })) };
}

describe("a TRS month that is not the pay date's", () => {
  it.each([
    ['2025-12-31', 1, '2026-01', '2025', '380.63'], // (1,192.50 + 12% x 28,125) / 12 = 380.625
    ['2026-01-02', 12, '2025-12', '2026', '368.83'],
  ])('on %s, month %d is %s, and the tax year is still %s', async (date, month, trsMonth, year, tax) => {
    const district = await SmallDistrict.of({}, { files: { 'pay-dates': [payDate(date, 6, { 'TRS Month': month })] } });
    expect((await district.pay(date)).check).toMatchObject({ 'Income Tax': tax });
    expect(await district.trsMonths()).toMatchObject([{ 'TRS Month': trsMonth }]);
    expect(await district.ledger.report('HRS3000')).toMatchObject([{ 'Calendar Year': year }]);
  });

  it.each([
    ['2026-08-31', 9, { 'TRS Gross': '5000.00', 'TRS Deposit': '450.00' }], // the new year's 9%, under a new cap
    ['2026-09-01', 8, { 'TRS Gross': '1000.00', 'TRS Deposit': '82.50' }],
  ])("on %s, month %d picks the TRS year's rates and cap", async (date, month, expected) => {
    const files = {
      'pay-dates': [payDate(date, 6, { 'TRS Month': month })],
      ...amended('trs-rates', 2027, { 'Member Deposit': '9%' }),
    };
    const opening = { 'Calendar Year': 2026, 'TRS Year': 2026, 'TRS Year Gross': 349000 };
    const district = await SmallDistrict.of({ 'opening-balances': [opening] }, { files });
    expect((await district.pay(date)).check).toMatchObject(expected);
  });
});

describe('the rates of a year', () => {
  it('warn while they are a draft, until an admin imports them as final', async () => {
    const district = await SmallDistrict.of({});
    const date = payday(1, 2027);
    const { notices } = await district.ledger.post(6, date, { post: false });
    expect(notices.map(({ code }) => code)).toEqual(['DRAFT_RATES', 'DRAFT_RATES']);

    await district.import(
      amended('tax-rates', 2027, { Status: 'Final' }),
      amended('trs-rates', 2027, { Status: 'Final' }),
    );
    // (1,280 + 12% x (46,450 - 20,800)) / 12
    expect(await district.pay(date)).toMatchObject({ check: { 'Income Tax': '363.17' }, codes: [] });
  });

  it("are never another year's: a payroll is refused until all three tables have its year", async () => {
    const date = payday(1, 2028);
    const district = await SmallDistrict.of(
      { jobs: [{ 'School Year': 2028, 'Begin Date': '2027-08-09' }] },
      { files: { 'pay-dates': [payDate(date)] } },
    );
    for (const table of ['tax-rates', 'withholding-tables', 'trs-rates']) {
      expect(await refusalOf(district.pay(date))).toMatchObject({
        code: 'RATES_MISSING',
        message: expect.stringContaining(`${table} has no year 2028`),
      });
      await district.import(amended(table, 2026, { Year: 2028 }));
    }
    expect((await district.pay(date)).check).toMatchObject({ Net: '4113.67' });
  });

  it('as an admin amends them are used from then on, and change nothing that was paid', async () => {
    const { district } = await january({});
    await district.import(
      amended('tax-rates', 2026, { 'Medicare Rate': '2%' }),
      amended('trs-rates', 2026, { 'Member Deposit': '9%' }),
    );
    await district.pay(FEBRUARY);
    expect(await district.ledger.report('paychecks')).toMatchObject([
      { Medicare: '72.50', 'TRS Deposit': '412.50', 'Income Tax': '368.83' },
      { Medicare: '100.00', 'TRS Deposit': '450.00', 'Income Tax': '364.33' }, // on FIT wages of 4,550
    ]);
  });
});

describe("ASCENDER's example of withholding at a payoff, with the rates of 2005", () => {
  it('taxes 7,000.00 as three payments of 2,172.33', async () => {
    // The monthly bracket, 121.60 + 15% above 1,883.00, times twelve.
    const brackets = amended('withholding-tables', 2026)['withholding-tables']!.filter(
      (row) => row['At Least'] === '0.00',
    );
    const bracket = { 'At Least': 22596, Tentative: 1459.2, Rate: '15%' };
    const district = await SmallDistrict.of(
      {
        employee: { 'W4 Form': 2005 },
        jobs: [{ 'Contract Balance': 7000, 'Remaining Payments': 3, 'Payoff Date': FEBRUARY }],
        deductions: [deduction('HI', 35, { 'Cafe 125': 'Y' })],
      },
      {
        files: {
          'withholding-tables': brackets.flatMap((row) => [row, { ...row, ...bracket }]),
          ...amended('trs-rates', 2026, { 'Member Deposit': '6.4%' }),
        },
      },
    );
    expect((await district.pay(FEBRUARY)).check).toMatchObject({
      'TRS Deposit': '448.00',
      'FIT Wages': '6517.00',
      'Income Tax': '495.00',
    });
  });
});

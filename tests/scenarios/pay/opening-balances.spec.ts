import { FEBRUARY, january, JANUARY, MARCH, SmallDistrict } from '../../support/small-district';

const OPENING = {
  'Calendar Year': 2026,
  Gross: 10000,
  'FIT Wages': 9175,
  'Income Tax': 700,
  'Medicare Wages': 10000,
  Medicare: 145,
  'TRS Deposit': 825,
};

describe('opening balances', () => {
  it('are no paycheck, and make no TRS month, no journal and no school year', async () => {
    const { ledger } = await SmallDistrict.of({ 'opening-balances': [OPENING] });
    for (const report of ['paychecks', 'trs-months', 'general-journal', 'HRS3050'])
      expect(await ledger.report(report)).toEqual([]);
  });

  it('count in the calendar year beside what Pecan pays', async () => {
    const { district } = await january({ 'opening-balances': [OPENING] });
    expect(await district.ledger.report('HRS3000')).toMatchObject([
      { Gross: '15000.00', 'FIT Wages': '13762.50', 'Income Tax': '1068.83', Medicare: '217.50' },
    ]);
  });

  it('open a school year and a TRS year only by their own columns', async () => {
    const years = { 'School Year': 2026, 'School Year Gross': 20000, 'TRS Year': 2026, 'TRS Year Gross': 349000 };
    const district = await SmallDistrict.of([
      { 'opening-balances': [{ ...OPENING, Gross: 400000 }] },
      { 'opening-balances': [{ ...OPENING, ...years }] },
    ]);
    expect((await district.pay()).checks).toMatchObject([{ 'TRS Gross': '5000.00' }, { 'TRS Gross': '1000.00' }]);
    expect(await district.ledger.report('HRS3050')).toMatchObject([{ Gross: '5000.00' }, { Gross: '25000.00' }]);
  });

  it('are replaced by a correction, and never doubled by the same file', async () => {
    const { district } = await january({ 'opening-balances': [OPENING] });
    await district.amend({ 'opening-balances': [OPENING] });
    await district.amend({ 'opening-balances': [{ ...OPENING, Gross: 9000, 'Income Tax': 0 }] });
    expect(await district.ledger.report('HRS3000')).toMatchObject([
      { Gross: '14000.00', 'FIT Wages': '13762.50', 'Income Tax': '368.83' },
    ]);
  });

  it('leave the cap of a TRS year that was given by mistake', async () => {
    const opening = (year: number) => [{ ...OPENING, 'TRS Year': year, 'TRS Year Gross': 349000 }];
    const district = await SmallDistrict.of({ 'opening-balances': opening(2026) });
    await district.amend({ 'opening-balances': opening(2025) });
    expect((await district.pay()).check).toMatchObject({ 'TRS Gross': '5000.00' });
  });
});

describe('a contract that Pecan takes over part way', () => {
  const job = { 'Contract Balance': 10000.3, 'Remaining Payments': 2 };

  it('pays its balance over the payments that remain', async () => {
    const district = await SmallDistrict.of({ jobs: [job] });
    expect(await district.payEach([JANUARY, FEBRUARY, MARCH], 'Gross')).toEqual(['5000.00', '5000.30', undefined]);
  });

  it('never pays more than its balance', async () => {
    const district = await SmallDistrict.of({ jobs: [{ 'Contract Balance': 7000, 'Remaining Payments': 3 }] });
    expect(await district.payEach([JANUARY, FEBRUARY], 'Gross')).toEqual(['5000.00', '2000.00']);
  });

  it('takes a corrected contract balance and accrued balance into its last payment', async () => {
    const { district } = await january({ jobs: [{ ...job, 'Accrued Balance': 4000 }] });
    await district.amend({ jobs: [{ ...job, 'Contract Balance': 9900, 'Accrued Balance': 3500 }] });
    expect((await district.pay(FEBRUARY)).check).toMatchObject({ Gross: '4900.00', 'Accrued Pay': '-3500.00' });
  });
});

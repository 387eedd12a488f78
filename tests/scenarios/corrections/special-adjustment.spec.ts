import { everything, pick } from '../../support/books';
import { refusalOf } from '../../support/district';
import {
  FEBRUARY,
  GENERAL,
  JANUARY,
  MARCH,
  type Person,
  SmallDistrict,
  TITLE_I,
  withObject,
} from '../../support/small-district';

const ADJUST = {
  employee: 1,
  fromPayDate: JANUARY,
  toPayDate: FEBRUARY,
  fromAccount: GENERAL,
  toAccount: TITLE_I,
  reason: 'Title I',
};

async function paid(person: Person = {}, files = {}) {
  const district = await SmallDistrict.of(person, { files });
  await district.payEach([JANUARY, FEBRUARY], 'Net');
  return {
    district,
    ledger: district.ledger,
    adjust: (given = {}) => district.ledger.do('payroll adjust', { ...ADJUST, ...given }),
  };
}

describe('a special adjustment', () => {
  it('leaves the books and TRS as if the pay had been charged there, and the net pay alone', async () => {
    const { district, ledger, adjust } = await paid();
    const nets = pick(await ledger.report('paychecks'), 'Gross', 'Net');
    await adjust({ percent: 80 });
    const twin = (await paid({ jobs: [{ accounts: { [GENERAL]: 20, [TITLE_I]: 80 } }] })).district;

    expect(await district.balances()).toEqual(await twin.balances());
    expect(await district.trsMonths()).toEqual(await twin.trsMonths());
    // 8.25% and 1.25% of the grant's 4,000, and 8.25% of the 1,000 above it
    expect((await district.trsMonths())[0]).toMatchObject({
      'Grant Deposit': '330.00',
      'Grant Care': '50.00',
      'TRS 373': '82.50',
    });
    expect(pick(await ledger.report('paychecks'), 'Gross', 'Net')).toEqual(nets);
    await ledger.verify();
  });

  it('is listed by HRS3650 until it is undone, which leaves no trace', async () => {
    const { ledger, adjust } = await paid();
    const before = await everything(ledger);
    const { commit } = await adjust({ percent: 40, toPayDate: JANUARY });
    // Medicare of 1.45% and TRS-Care of 0.75% go with the 2,000.
    expect(pick(await ledger.report('HRS3650'), 'Account Code', 'Gross', 'Benefits', 'Reason')).toEqual([
      [GENERAL, '-2000.00', '-44.00', 'Title I'],
      [TITLE_I, '2000.00', '44.00', 'Title I'],
    ]);
    await ledger.undo(commit);
    expect(await everything(ledger)).toEqual(before);
  });

  it('is taken back by a void from the accounts that bear it, and paid there again by a reissue', async () => {
    const { district, ledger, adjust } = await paid();
    await adjust({ percent: 50 });
    const adjusted = await district.balances();
    const check = (payDate: string) => ({ frequency: 6, payDate, employee: 1, reason: 'A test' });
    for (const payDate of [FEBRUARY, JANUARY]) await ledger.do('payroll void', check(payDate));
    expect(await district.balances()).toEqual({});
    for (const payDate of [JANUARY, FEBRUARY]) await ledger.do('payroll reissue', check(payDate));
    expect(await district.balances()).toEqual(adjusted);
  });

  describe('of a contract that accrues', () => {
    // 9,000 over 30 days of 300, in three payments of 3,000: January accrues 3,000 and February none.
    const job = { 'Accrual Code': 'A', 'Annual Salary': 9000, 'Days Employed': 30, 'Annual Payments': 3 };
    const calendar = [JANUARY, FEBRUARY, MARCH].map((date, at) => ({
      'Accrual Code': 'A',
      Frequency: 6,
      'Pay Date': date,
      'Days Worked': [20, 10, 0][at],
    }));
    const accruing = () => paid({ jobs: [job] }, { 'accrual-calendars': calendar });

    it.each([
      ['all', 9000],
      ['expense', 6000],
      ['accruals', 3000],
    ])('moves %s, and the last payment still clears each fund', async (move, moved) => {
      const { district, adjust } = await accruing();
      await adjust({ move });
      const balances = await district.balances();
      expect(balances[TITLE_I]).toBe(moved);
      // 8.25% of the 3,000 that is accrued
      expect(balances['211-00-2211.11-000-600000']).toBe(move === 'expense' ? undefined : -247.5);
      await district.pay(MARCH);
      const after = await district.balances();
      expect({ ...withObject(after, '2161'), ...withObject(after, '2211') }).toEqual({});
    });

    it('moves no accrual once the contract has ended', async () => {
      const { district, adjust } = await accruing();
      await district.pay(MARCH);
      await adjust();
      expect(withObject(await district.balances(), '2161')).toEqual({});
    });
  });

  it('refuses to move salary to a travel account', async () => {
    const { district, adjust } = await paid();
    const travel = GENERAL.replace('6119', '6411');
    await district.import({ accounts: [{ 'Account Code': travel, Description: 'Travel' }] });
    expect((await refusalOf(adjust({ toAccount: travel }))).problems[0]?.message).toContain('no salary account');
  });

  it.each([
    [{ fromAccount: TITLE_I, toAccount: GENERAL }, 'NOTHING_TO_ADJUST'],
    [{ toAccount: GENERAL }, 'INVALID_INPUT'],
    [{ toAccount: GENERAL.replace('6119', '6141') }, 'INVALID_INPUT'],

    [{ toAccount: GENERAL.replace('001', '009') }, 'INVALID_INPUT'],
    [{ toPayDate: '2025-12-25' }, 'INVALID_INPUT'],
  ])('refuses %j', async (given, code) => {
    expect((await refusalOf((await paid()).adjust(given))).code).toBe(code);
  });
});

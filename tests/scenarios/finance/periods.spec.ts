import { loadJournalStates } from '@pecan/finance';
import { pick } from '../../support/books';
import type { TestDistrict } from '../../support/district';
import { noticeCodes } from '../../support/mesquite';
import { FEBRUARY, GENERAL, JANUARY } from '../../support/small-district';
import { balances, books, buy, CASH, GIFTS, interfaceAll, reason, refused, SUPPLIES } from './books';

let ledger: TestDistrict;
const FUND_BALANCE = '199-00-3600.00-000-600000';
const activity = async (period: string, mask: string) =>
  pick(await ledger.report('trial-balance', { period, mask }), 'Debits', 'Credits');

describe('with no period set', () => {
  it("each journal goes to its date's month, and no period can be chosen, locked or closed", async () => {
    ledger = await books();
    await ledger.post(6, JANUARY);
    await ledger.post(6, FEBRUARY);
    for (const work of [
      () => interfaceAll(ledger, { period: 'next' }),
      () => ledger.do('finance lock'),
      () => ledger.do('finance close'),
    ])
      expect((await refused(ledger, work)).code).toBe('NO_ACCOUNTING_PERIOD');
    expect((await interfaceAll(ledger)).details.journals).toMatchObject([{ period: '2026-01' }, { period: '2026-02' }]);
  });
});

describe('in January', () => {
  beforeEach(async () => {
    ledger = await books();
    await ledger.do('finance set-period', { current: '2026-01' });
    await ledger.post(6, JANUARY);
  });

  it('a locked period refuses, and the next one takes the posting', async () => {
    const lock = await ledger.do('finance lock');
    for (const work of [
      () => interfaceAll(ledger),
      () => interfaceAll(ledger, { period: 'current' }),
      () => buy(ledger, 5, JANUARY),
    ]) {
      expect(await refused(ledger, work)).toMatchObject({
        code: 'PERIOD_LOCKED',
        message: expect.stringContaining('period 01 (2026-01) is locked. Post to the next'),
      });
    }
    const next = await interfaceAll(ledger, { period: 'next', transactionDate: '2026-02-02' });
    expect(next).toMatchObject({ notices: [], details: { journals: [{ jvNbr: '000001', period: '2026-02' }] } });
    expect(pick(await ledger.report('account-inquiry', { mask: GENERAL }), 'Period', 'Date')).toEqual([
      ['2026-02', '2026-02-02'],
    ]);
    await ledger.undo(lock.commit);
    expect((await buy(ledger, 5, JANUARY)).details.journals).toMatchObject([{ period: '2026-01' }]);
  });

  it('neither period takes it when they are the same and locked, or during end-of-month processing', async () => {
    await ledger.do('finance set-period', { next: '2026-01' });
    await ledger.do('finance lock');
    for (const period of ['current', 'next'])
      expect((await refused(ledger, () => interfaceAll(ledger, { period }))).message).toContain('is also set to 01');
    await ledger.do('finance set-period', { next: '2026-02' });
    await ledger.do('finance lock', { endOfMonth: true });
    for (const period of ['current', 'next'])
      expect((await refused(ledger, () => interfaceAll(ledger, { period }))).code).toBe('END_OF_MONTH');
    await ledger.do('finance unlock');
    expect((await interfaceAll(ledger)).commit).toBeDefined();
  });

  it('refuses a date beyond the next period, and periods out of order', async () => {
    expect((await refused(ledger, () => buy(ledger, 5, '2026-03-01'))).code).toBe('PERIOD_NOT_OPEN');
    expect((await refused(ledger, () => ledger.do('finance close', { period: '2025-12' }))).code).toBe('PERIOD_CLOSED');
    for (const [name, given] of [
      ['set-period', { current: '2025-11' }],
      ['set-period', { next: '2026-03' }],
      ['close', { period: '2026-09' }],
    ] as const)
      expect((await refused(ledger, () => ledger.do(`finance ${name}`, given))).code).toBe('INVALID_INPUT');
  });

  it('a void of a closed month lands in the open one, and says so', async () => {
    await interfaceAll(ledger);
    await ledger.do('finance close');
    const closed = await ledger.report('trial-balance', { period: '2026-01' });
    await ledger.do('payroll void', { frequency: 6, payDate: JANUARY, employee: 1, reason });
    expect(noticeCodes(await interfaceAll(ledger))).toEqual(['OTHER_PERIOD']);
    expect(await ledger.report('trial-balance', { period: '2026-01' })).toEqual(closed);
    expect(await activity('2026-02', GENERAL)).toEqual([['0.00', '5000.00']]);
    expect(pick(await ledger.report('journals'), 'Period', 'Note')).toEqual([
      ['2026-01', ''],
      ['2026-02', 'Dated in 2026-01'],
    ]);
  });

  it('no undo, nor the undo of one, changes a closed or a locked period', async () => {
    const { commit } = await interfaceAll(ledger);
    const [id = ''] = pick(await ledger.report('journals'), 'Journal ID').flat();
    const state = () => ledger.pecan.ledger.read(async (snapshot) => (await loadJournalStates(snapshot, [id])).get(id));
    await ledger.do('finance close');
    const closed = await ledger.report('trial-balance', { period: '2026-01' });
    const undone = await ledger.undo(commit);
    expect(await state()).toBe('Pending');
    expect(await activity('2026-02', GENERAL)).toEqual([['0.00', '5000.00']]);

    await ledger.do('finance lock');
    await ledger.undo(undone.commit);
    expect(await state()).toBe('Interfaced');
    expect(await activity('2026-02', GENERAL)).toEqual([['0.00', '5000.00']]);
    expect(await activity('2026-03', GENERAL)).toEqual([['5000.00', '0.00']]);

    // The payroll itself, with its interface.
    await ledger.undo(commit! - 1, { cascade: true });
    expect(await state()).toBeUndefined();
    expect(await balances(ledger)).toEqual({});
    expect(await ledger.report('trial-balance', { period: '2026-01' })).toEqual(closed);
    await ledger.verify();
  });

  it('a close warns of pending journals, and is taken back by an undo or by reopening', async () => {
    const statuses = async (given = {}) =>
      pick(await ledger.report('accounting-periods', given), 'Status')
        .flat()
        .slice(3, 7);
    const close = await ledger.do('finance close');
    expect(noticeCodes(close)).toEqual(['JOURNALS_PENDING']);
    expect(await statuses()).toEqual(['Closed', 'Closed', 'Current, open', 'Next']);
    await ledger.undo(close.commit);
    expect(await statuses()).toEqual(['Closed', 'Current, open', 'Next', 'Not yet open']);
    await ledger.do('finance reopen', { reason });
    expect(await statuses()).toEqual(['Current, open', 'Next', 'Not yet open', 'Not yet open']);
    expect(await statuses({ asOf: close.commit })).toEqual(['Closed', 'Closed', 'Current, open', 'Next']);
  });

  it('a year does not close over its pending journals, unless it is told to', async () => {
    expect((await refused(ledger, () => ledger.do('finance close', { fiscalYear: 2026 }))).code).toBe(
      'JOURNALS_PENDING',
    );
    expect(await ledger.do('finance close', { fiscalYear: 2026, leavePending: true })).toMatchObject({
      summary: expect.stringContaining('and of fiscal year 2026'),
      details: { currentPeriod: '2026-09', nextPeriod: '2026-10' },
    });
  });
});

describe('fiscal years', () => {
  async function summer(options = {}) {
    ledger = await books(options);
    await buy(ledger, 900, '2026-06-10', { debit: `${CASH}=900`, credit: `${GIFTS}=900` });
    await buy(ledger, 100, '2026-06-30');
    await buy(ledger, 20, '2026-07-01');
    await buy(ledger, 3, '2026-09-01');
  }

  it("a September year opens with the summer's revenue and expense in fund balance", async () => {
    await summer();
    // 900 - 100 - 20
    expect(await balances(ledger, { fiscalYear: 2027 }, 'Opening Balance')).toEqual({
      [CASH]: 780,
      [FUND_BALANCE]: -780,
    });
    expect(await balances(ledger, { fiscalYear: 2026 })).toEqual({ [CASH]: 780, [GIFTS]: -900, [SUPPLIES]: 120 });
    expect(await balances(ledger, { period: '2026-07' }, 'Opening Balance')).toEqual({
      [CASH]: 800,
      [GIFTS]: -900,
      [SUPPLIES]: 100,
    });
  });

  it("a July year ends with June, in the district's own fund balance object", async () => {
    await summer({ 'Fiscal Year Begins': '07-01-2025', 'Fund Balance Object': 3700 });
    expect(await balances(ledger, { fiscalYear: 2027 })).toEqual({
      [CASH]: 777,
      '199-00-3700.00-000-600000': -800,
      [SUPPLIES]: 23,
    });
  });

  it('a change to July leaves closed periods in the year that they were closed in', async () => {
    await summer();
    await ledger.do('finance set-period', { current: '2026-09' });
    const july = await ledger.report('trial-balance', { period: '2026-07' });
    await ledger.import({ district: 'Option,Value\nFiscal Year Begins,07-01-2027' });
    expect(await ledger.report('trial-balance', { period: '2026-07' })).toEqual(july);
    // September to June.
    expect(await ledger.report('accounting-periods', { fiscalYear: 2027 })).toHaveLength(10);
  });

  it.each(['Fiscal Year Begins,01-01-2026', 'Payroll Clearing Fund/Year,211/6'])(
    'the option %s is refused',
    async (row) => {
      ledger = await books();
      expect((await refused(ledger, () => ledger.import({ district: `Option,Value\n${row}` }))).code).toBe(
        'IMPORT_REFUSED',
      );
    },
  );
});

it('an undo, and the undo of it, name the period that they reach after a close', async () => {
  ledger = await books();
  await ledger.do('finance set-period', { current: '2026-01' });
  const { commit } = await buy(ledger, 100, '2026-01-05');
  const said = async (target: number, dryRun = false) => {
    const outcome = await ledger.do('undo', { commit: target, reason, dryRun });
    return { commit: outcome.commit!, messages: outcome.notices.map(({ message }) => message) };
  };
  expect((await said(commit!, true)).messages).toEqual([]);
  await ledger.do('finance close');
  const undone = await said(commit!);
  expect(undone.messages).toEqual([expect.stringMatching(/^JV 000001 .* 01 \(2026-01\).* period 02 \(2026-02\)/)]);
  expect(await activity('2026-02', SUPPLIES)).toEqual([['0.00', '100.00']]);
  await ledger.do('finance close');
  expect((await said(undone.commit)).messages).toEqual([expect.stringContaining('go to period 03 (2026-03)')]);
  expect(await activity('2026-03', SUPPLIES)).toEqual([['100.00', '0.00']]);
});

import { financeExport } from '@pecan/app';
import { Ask } from '@pecan/ledger';
import { netBy, pick } from '../../support/books';
import { cents, csvRows, sum, type TestDistrict } from '../../support/district';
import { codeOf } from '../../support/mesquite';
import { FEBRUARY, GENERAL, JANUARY, TITLE_I } from '../../support/small-district';
import { balances, books, buy, CASH, interfaceAll, reason, RETIRED, SUPPLIES } from './books';

const TYPED = '=SUM(A1); date:2020-01-01\n    Evil  $5';
let ledger: TestDistrict;

// Both are paid in January and February. The first one's January check is voided after the close.
beforeAll(async () => {
  ledger = await books();
  await ledger.do('finance set-period', { current: '2026-01' });
  await ledger.post(6, JANUARY);
  await interfaceAll(ledger);
  await ledger.do('finance close');
  await ledger.do('payroll void', { frequency: 6, payDate: JANUARY, employee: 1, reason });
  await ledger.post(6, FEBRUARY);
  await interfaceAll(ledger);
  await ledger.undo((await buy(ledger, 999, FEBRUARY)).commit);
  await buy(ledger, 12.5, JANUARY, { description: TYPED });
});

const exported = (given = {}) => ledger.pecan.ask(new Ask(financeExport, given));

it('the trial balance carries each balance forward, and each fund proves', async () => {
  const rows = await ledger.report('trial-balance', { period: '2026-02', mask: 'XXX-XX-6119,199-11-63' });
  expect(pick(rows, 'Account Code', 'Opening Balance', 'Debits', 'Credits', 'Ending Balance')).toEqual([
    [GENERAL, '5000.00', '5000.00', '5000.00', '5000.00'],
    [SUPPLIES, '0.00', '1011.50', '999.00', '12.50'],
    [TITLE_I, '5000.00', '5000.00', '0.00', '10000.00'],
  ]);
  // Fund 199 has one check of 5,072.50 and the supplies, 211 has two, and the clearing fund is owed all three.
  expect((await ledger.sheet('trial-balance', { fiscalYear: 2026 })).recaps[0]!.rows).toEqual([
    ['199 Fund 199', 508500, 508500, 0],
    ['211 Fund 211', 1014500, 1014500, 0],
    ['863 Fund 863', 1521750, 1521750, 0],
  ]);
});

it('the inquiry runs the balance from the opening one', async () => {
  const rows = await ledger.report('account-inquiry', { period: '2026-02', mask: GENERAL });
  expect(pick(rows, 'Date', 'JV Nbr', 'Debit', 'Credit', 'Balance')).toEqual([
    ['', '', '', '', '5000.00'],
    [JANUARY, '000002', '0.00', '5000.00', '0.00'],
    [FEBRUARY, '000003', '5000.00', '0.00', '5000.00'],
  ]);
});

it('every report of the ledger, and the export, has the same debits', async () => {
  const given = { period: '2026-02' };
  // The void 2 x 5,072.50, February 4 x 5,072.50, the undone purchase and its reversal, and 12.50.
  const debits = 1014500 + 2029000 + 2 * 99900 + 1250;
  for (const [code, column] of Object.entries({
    'trial-balance': 'Debits',
    'account-inquiry': 'Debit',
    'general-journal': 'Debit',
    journals: 'Debits',
  }))
    expect([code, sum(await ledger.report(code, given), column)]).toEqual([code, debits]);
  expect(cents((await ledger.report('accounting-periods')).find((row) => row.Period === '2026-02')!.Debits)).toBe(
    debits,
  );
  expect(sum(csvRows(await exported({ ...given, format: 'csv' })), 'Debit')).toBe(debits);
});

it('a balance leads to its vouchers, and a voucher to its paychecks', async () => {
  let sheet = await ledger.sheet('fund-transfers', { period: '2026-01', fund: 211 });
  const path = [];
  for (const isWanted of [/2177/, /2177/, /^211116119/]) {
    const { code = '', given } = sheet.rows.find(({ cells }) =>
      cells.some((cell) => isWanted.test(String(cell))),
    )!.source!;
    path.push(code);
    sheet = await ledger.sheet(code, given);
  }
  expect(path).toEqual(['account-inquiry', 'general-journal', 'account-distribution']);
  expect(sheet.rows.map(({ source }) => source)).toMatchObject([
    { kind: 'paycheck', given: { employee: '000002', payDate: JANUARY } },
  ]);
  for (const { source } of (await ledger.sheet('general-journal')).rows)
    expect((await ledger.sheet(source!.code!, source!.given)).rows).not.toEqual([]);
});

it('the fund transfer report says what cash to move', async () => {
  expect((await ledger.sheet('fund-transfers')).recaps[0]!.rows).toEqual([
    ['199 Fund 199', 507250, 0, 507250],
    ['211 Fund 211', 1014500, 0, 1014500],
    ['863 Fund 863', 0, 1521750, -1521750],
  ]);
});

it.each([
  [
    '163',
    {
      '199-00-2171.00-000-600000': -5072.5,
      '211-00-2171.00-000-600000': -5072.5,
      '163-00-1261.00-000-600000': 5072.5,
      '163-00-1262.00-000-600000': 5072.5,
    },
  ],
  ['199', { '211-00-2171.00-000-600000': -5072.5, '199-00-1262.00-000-600000': 5072.5 }],
])('with clearing fund %s, each fund balances', async (fund, dues) => {
  const own = await books({ 'Payroll Clearing Fund/Year': `${fund}/6` });
  await own.post(6, JANUARY);
  await interfaceAll(own);
  expect(await balances(own, { mask: 'XXX-00-217,XXX-00-126' })).toEqual(dues);
  expect(
    netBy(
      await own.report('trial-balance'),
      (row) => row.Fund,
      (row) => cents(row['Ending Balance']),
    ),
  ).toEqual({});
});

it('a mask picks from the chart, and a misaligned one is refused', async () => {
  const chart = async (given: object) => pick(await ledger.report('chart-of-accounts', given), 'Account Code', 'Class');
  expect(await chart({ mask: '199-xx-6399.XX-002' })).toEqual([[RETIRED, 'Expense']]);
  // Nobody should have to count the Xs at the end.
  expect(await chart({ mask: `199XX639900002${'X'.repeat(7)}` })).toEqual([[RETIRED, 'Expense']]);
  expect(await chart({ mask: '199001,199XX63', active: true })).toEqual([
    [CASH, 'Asset'],
    [SUPPLIES, 'Expense'],
  ]);
  for (const given of [{ mask: '199-X-6119' }, { mask: '19?' }, { period: '2026-01', fiscalYear: 2026 }])
    expect(await codeOf(ledger.sheet('trial-balance', given))).toBe('INVALID_INPUT');
});

it('typed text stays text in the export, and a late entry is dated in its period', async () => {
  expect(await exported({ period: '2026-02' })).toMatch(
    /^2026-02-01 \(000005\) =SUM\(A1\), date:2020-01-01 Evil \$5\n {4}; period: 2026-02, commit: \d+, source: Manual, dated: 2026-01-25$/m,
  );
  expect(csvRows(await exported({ format: 'csv' })).at(-1)).toMatchObject({
    ...{ Period: '2026-02', Date: JANUARY, 'Account Code': SUPPLIES, Debit: '12.50' },
    Description: "'=SUM(A1); date:2020-01-01 Evil $5",
  });
  const opening = csvRows(await exported({ format: 'csv', period: '2026-02', balances: true })).filter(
    (row) => row.Source === 'Opening',
  );
  expect(sum(opening, 'Debit')).toBe(2029000);
});

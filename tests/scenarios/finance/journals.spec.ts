import { pick } from '../../support/books';
import type { TestDistrict } from '../../support/district';
import { lines, noticeCodes } from '../../support/mesquite';
import { JANUARY, TITLE_I } from '../../support/small-district';
import { workbook } from '../importing/workbooks';
import { balances, books, buy, CASH, GIFTS, interfaceAll, reason, refused, RETIRED, SUPPLIES } from './books';

let ledger: TestDistrict;
beforeEach(async () => {
  ledger = await books();
});

const listed = async (given = {}) => pick(await ledger.report('journals', given), 'Status', 'JV Nbr', 'Debits');
const upload = (name: string, bytes: Uint8Array) =>
  ledger.do('finance upload', { description: 'From a file', post: true, files: [{ name, bytes }] });

describe('a manual journal', () => {
  it('waits until it is interfaced, under its typed number', async () => {
    await buy(ledger, 0, JANUARY, {
      debit: `${SUPPLIES}=70.25,${SUPPLIES}=30`,
      credit: `${CASH}=90.25,${GIFTS}=10`,
      post: false,
      jvNbr: 'eoyacc',
    });
    expect(await listed()).toEqual([['Pending', 'EOYACC', '100.25']]);
    expect(await balances(ledger)).toEqual({});
    await interfaceAll(ledger);
    expect(await balances(ledger)).toEqual({ [SUPPLIES]: 100.25, [CASH]: -90.25, [GIFTS]: -10 });
    expect(noticeCodes(await buy(ledger, 1, JANUARY, { jvNbr: 'EOYACC' }))).toEqual(['JV_REUSED']);
    expect(noticeCodes(await buy(ledger, 1, '2026-09-01', { jvNbr: 'EOYACC' }))).toEqual([]);
    expect(await ledger.report('payroll-cost')).toEqual([]);
  });

  it.each([
    ['UNKNOWN_ACCOUNT', { debit: '199-11-6399.00-009-611000=5' }, '199-11-6399.00-009-611000'],
    ['ACCOUNT_INACTIVE', { debit: `${RETIRED}=5` }, RETIRED],
    ['JOURNAL_UNBALANCED', { debit: `${SUPPLIES}=5.01` }, 'Debits are 5.01 and credits 5.00, which is 0.01 apart'],
    ['JOURNAL_UNBALANCED', { debit: `${TITLE_I}=5` }, 'Fund 211'],
    ['INVALID_INPUT', { debit: `${CASH}=5` }, 'They change no account'],
    ['INVALID_INPUT', { debit: `${SUPPLIES}=1,005.00` }, 'no comma in the amount'],
    ['INVALID_INPUT', { jvNbr: 'AUGACCR' }, 'at most 6'],
  ])('is refused with %s for %j', async (code, given, cause) => {
    const refusal = await refused(ledger, () => buy(ledger, 5, JANUARY, given));
    expect(refusal.code).toBe(code);
    expect(JSON.stringify(refusal)).toContain(cause);
  });

  it('is not interfaced once its account has gone inactive', async () => {
    await buy(ledger, 5, JANUARY, { post: false });
    await ledger.import({ accounts: `Account Code,Active\n${SUPPLIES},N` });
    expect((await refused(ledger, () => interfaceAll(ledger))).code).toBe('ACCOUNT_INACTIVE');
  });

  it('comes from a CSV file or a workbook, whatever the order of the columns', async () => {
    await upload(
      'j.csv',
      Buffer.from(lines('Credit,Debit,Account Code,Note', `,"1,200.50",${SUPPLIES},Paper`, `1200.50,0.00,${CASH},`)),
    );
    const Lines = [
      ['Account Code', 'Debit', 'Credit'],
      [SUPPLIES, 0.1, null],
      [CASH, null, 0.1],
    ];
    await upload('j.xlsx', await workbook({ Lines }));
    expect(await balances(ledger)).toEqual({ [SUPPLIES]: 1200.6, [CASH]: -1200.6 });
    const bad = lines('Account Code,Debit,Credit', '199-11,5,', `${CASH},5,5`, `${CASH},,1,200.50`);
    expect((await refused(ledger, () => upload('j.csv', Buffer.from(bad)))).problems.map(({ place }) => place)).toEqual(
      ['j.csv, row 2, column Account Code', 'j.csv, row 3, column Debit', 'j.csv, row 4'],
    );
  });

  it('is reversed once, and the reversal rests on it', async () => {
    const bought = await buy(ledger, 40, JANUARY);
    const reverse = (voucher = 1) => ledger.do('finance reverse', { voucher, date: '2026-02-01', reason });
    const reversed = await reverse();
    expect(await balances(ledger, { period: '2026-01' })).toEqual({ [SUPPLIES]: 40, [CASH]: -40 });
    expect(await balances(ledger, { period: '2026-02' })).toEqual({});
    expect((await refused(ledger, reverse)).code).toBe('ALREADY_REVERSED');
    expect((await refused(ledger, () => ledger.undo(bought.commit))).code).toBe('LATER_COMMITS_DEPEND');
    await ledger.undo(reversed.commit);
    expect(await balances(ledger)).toEqual({ [SUPPLIES]: 40, [CASH]: -40 });
    expect((await reverse()).details.journals).toMatchObject([{ jvNbr: '000003' }]);

    await ledger.post(6, JANUARY);
    await interfaceAll(ledger);
    expect((await refused(ledger, () => reverse(4))).code).toBe('NOT_MANUAL');
    expect((await refused(ledger, () => reverse(5))).code).toBe('UNKNOWN_VOUCHER');
  });
});

it("a payroll's journal is deleted, stays in sight, and comes back by undo or by command", async () => {
  const { commit } = await ledger.post(6, JANUARY);
  const before = await ledger.report('general-journal');
  const journal = `${JANUARY}/6/${String(commit).padStart(7, '0')}`;
  const deleted = await ledger.do('finance delete', { journal, reason });
  expect(noticeCodes(deleted)).toEqual(['JOURNAL_DELETED']);
  expect((await interfaceAll(ledger)).changesNothing).toBe(true);
  expect((await refused(ledger, () => ledger.do('finance interface', { journal }))).code).toBe('INVALID_INPUT');
  // Two salaries with Medicare, 10,145.00, and as much again due to the clearing fund.
  expect(await listed({ status: 'Deleted' })).toEqual([['Deleted', '', '20290.00']]);
  expect((await refused(ledger, () => ledger.undo(commit))).code).toBe('LATER_COMMITS_DEPEND');
  await ledger.undo(deleted.commit);
  expect(await ledger.report('general-journal')).toEqual(before);

  await ledger.do('finance delete', { payDate: JANUARY, reason });
  await ledger.do('finance recreate', { all: true });
  expect(await ledger.report('general-journal')).toEqual(before);
  expect(await listed({ status: 'Deleted' })).toEqual([]);
});

it('an automatic JV number passes over those that were typed, whether posted or still pending', async () => {
  const own = await books();
  await buy(own, 1, '2026-01-05', { jvNbr: '3' });
  await buy(own, 2, '2026-01-06', { jvNbr: '4', post: false });
  await buy(own, 3, '2026-01-07');
  await buy(own, 4, '2026-01-08');
  await interfaceAll(own);
  const numbers = (await own.report('journals')).map((row) => row['JV Nbr']);
  expect(numbers.sort()).toEqual(['000002', '000003', '000004', '000005']);
});

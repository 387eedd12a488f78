import { loadLiabilityChecks } from '@pecan/liabilities';
import { pick } from '../../support/books';
import { sum, type TestDistrict } from '../../support/district';
import { codeOf, noticeCodes } from '../../support/mesquite';
import { codeFor, deduction, FEBRUARY, JANUARY, MARCH, SmallDistrict, withObject } from '../../support/small-district';
import { on, payments } from './office';

const [HEALTH, LIFE, UNION, DUES] = ['HI', 'LI', 'CU', 'TS'].map(codeFor) as [string, string, string, string];
const [ABARA, ZAMORA] = ['000001', '000002'];

/**
 * Each payroll owes the insurer 1,020.00: health 100 + 300 and 200 + 400, and life 20. It owes the credit union 50.00,
 * and withholds 15.00 of dues that have no vendor. January is posted in commit 3, as checks 1 and 2.
 */
async function withDeductions() {
  const small = await SmallDistrict.of([
    {
      employee: { 'Last Name': 'Abara' },
      deductions: [deduction('HI', 100, { 'Employer Amount': 300 }), deduction('CU', 50)],
    },
    {
      employee: { 'Last Name': 'Zamora' },
      deductions: [deduction('HI', 200, { 'Employer Amount': 400 }), deduction('LI', 20), deduction('TS', 15)],
    },
  ]);
  await small.import({
    vendors: [
      { 'Vendor Nbr': 10, Name: 'Brazos Mutual', Address: 'PO Box 4', City: 'Waco', State: 'TX', ZIP: 76701 },
      { 'Vendor Nbr': 20, Name: 'Creek Credit Union' },
    ],
    'deduction-codes': [HEALTH, LIFE, UNION].map((code) => ({
      'Deduction Code': code,
      'Vendor Nbr': code === UNION ? 20 : 10,
    })),
  });
  await small.pay(JANUARY);
  return { small, district: on('2026-01-27', small.ledger) };
}

const pay = (district: TestDistrict, given = {}) => district.do('liability pay', { through: JANUARY, ...given });
const voidCheck = (district: TestDistrict, checkNbr: number, given = {}) =>
  district.do('liability void', { checkNbr, reason: 'Lost', ...given });
const correct = (district: TestDistrict, verb: string, employee: string) =>
  district.do(`payroll ${verb}`, { frequency: 6, payDate: JANUARY, employee, reason: 'A test' });
const checksOf = ({ details }: { details: { checks?: unknown } }) =>
  (details.checks as Record<string, string>[]).map(
    ({ ckNbr, vendor, amount }) => `${Number(ckNbr)} ${vendor} ${amount}`,
  );

describe('liability pay', () => {
  it('warns of deductions that a manual journal has paid, unless their pay date is left out', async () => {
    const { small, district } = await withDeductions();
    const [owed, cash] = ['2154', '1110'].map(
      async (object) => Object.keys(withObject(await small.balances(), object))[0],
    );
    await district.do('finance journal', {
      description: 'Wired',
      debit: `${await owed}=50`,
      credit: `${await cash}=50`,
    });
    await small.pay(FEBRUARY);
    const asked = { vendor: 20, dryRun: true };
    expect(noticeCodes(await pay(district, asked))).toEqual(['PAID_BY_HAND']);
    expect(noticeCodes(await pay(district, { ...asked, fromPayDate: FEBRUARY, through: FEBRUARY }))).toEqual([]);
  });

  it('writes a check to each vendor, numbered among the paychecks, and only once', async () => {
    const { small, district } = await withDeductions();
    const paid = await pay(district);
    expect([checksOf(paid), noticeCodes(paid)]).toEqual([['3 00010 1020.00', '4 00020 50.00'], ['NO_VENDOR']]);
    expect(await codeOf(pay(district))).toBe('NOTHING_OWED');
    await small.pay(FEBRUARY);
    expect(await payments(district, FEBRUARY)).toEqual(['Check 5', 'Check 6']);
    expect(await codeOf(pay(district))).toBe('NOTHING_OWED');
    expect((await district.pecan.ledger.read((snapshot) => loadLiabilityChecks(snapshot, {})))[0]).toMatchObject({
      ...{
        number: 3,
        date: '2026-01-27',
        payee: 'Brazos Mutual',
        address: ['PO Box 4', 'Waco, TX 76701'],
        cents: 1020_00,
      },
      memo: ['Pay date 01-25-2026', `${HEALTH} HI: 1,000.00`, `${LIFE} LI: 20.00`],
    });
  });

  it('clears the accounts that the payroll credited, in a journal of its own', async () => {
    const { small, district } = await withDeductions();
    await small.import({ district: [{ Option: 'Payroll Clearing Fund/Year', Value: '863/7' }] });
    await pay(district);
    await district.do('finance interface', { trsMonth: '2026-01' });
    expect(await small.balances({ fromDate: '2026-01-27', toDate: '2026-01-27', status: 'Pending' })).toEqual({
      '863-00-1110.00-000-600000': -1070,
      [`863-00-2153.00-${HEALTH}-600000`]: 1000,
      [`863-00-2153.00-${LIFE}-600000`]: 20,
      [`863-00-2154.00-${UNION}-600000`]: 50,
    });
    expect(withObject(await small.balances(), '2153')).toEqual({});
    const { details } = await district.do('finance interface', { liabilities: true });
    expect(details.journals).toMatchObject([{ period: '2026-01', debits: '1070.00' }]);
  });

  it('pays only the vendors, codes and pay dates chosen, on stock of its own if asked', async () => {
    const { small, district } = await withDeductions();
    await small.pay(FEBRUARY);
    expect(checksOf(await pay(district, { deductionCode: LIFE, stock: 'own' }))).toEqual(['1 00010 20.00']);
    const february = { through: FEBRUARY, stock: 'own' };
    expect(await codeOf(pay(district, { ...february, checkNbr: 1 }))).toBe('NUMBER_USED');
    expect(checksOf(await pay(district, { ...february, vendor: 20, fromPayDate: FEBRUARY }))).toEqual([
      '2 00020 50.00',
    ]);
    expect(checksOf(await pay(district, { through: FEBRUARY }))).toEqual(['5 00010 2020.00', '6 00020 50.00']);
    expect(await codeOf(pay(district, { vendor: 99 }))).toBe('UNKNOWN_VENDOR');
    expect(await codeOf(pay(district, { deductionCode: 999 }))).toBe('UNKNOWN_DEDUCTION_CODE');
  });

  it('carries what a later void leaves overpaid, and takes it off the next check', async () => {
    const { small, district } = await withDeductions();
    await pay(district, { vendor: 10 });
    await correct(district, 'void', ZAMORA);
    const carried = await pay(district);
    expect([checksOf(carried), noticeCodes(carried)]).toEqual([['4 00020 50.00'], ['CREDIT_CARRIED']]);
    await small.pay(FEBRUARY);
    // 1,020.00 for February, less Zamora's 620.00 of January.
    expect(checksOf(await pay(district, { through: FEBRUARY, vendor: 10 }))).toEqual(['7 00010 400.00']);
    expect(sum(await district.report('liability-remittance', { checkNbr: 7 }), 'Amount')).toBe(400_00);
  });
});

describe('liability void', () => {
  it('makes it owed again, once, and turns its journal round', async () => {
    const { small, district } = await withDeductions();
    const before = await small.balances();
    await pay(district, { vendor: 10 });
    expect(await codeOf(voidCheck(district, 3, { voidDate: JANUARY }))).toBe('INVALID_INPUT');
    await voidCheck(on('2026-02-03', district), 3);
    expect(await small.balances()).toEqual(before);
    expect(pick(await district.report('liability-checks', { fromDate: '2026-02-01' }), 'Type', 'Amount')).toEqual([
      ['Void', '-1020.00'],
    ]);
    expect([await codeOf(voidCheck(district, 3)), await codeOf(voidCheck(district, 1))]).toEqual([
      'CHECK_ALREADY_VOID',
      'NO_SUCH_CHECK',
    ]);
    expect(checksOf(await pay(district, { vendor: 10, stock: 'own', checkNbr: 3 }))).toEqual(['3 00010 1020.00']);
    expect(await codeOf(voidCheck(district, 3))).toBe('WHICH_CHECK');
  });
});

describe('undo', () => {
  it('of a payroll is blocked by the check that paid it, or takes the check along', async () => {
    const { small, district } = await withDeductions();
    const before = await district.report('liabilities');
    await pay(district);
    await voidCheck(district, 4);
    const after = [await district.report('liabilities'), await district.report('liability-checks')];
    expect(await codeOf(district.undo(3))).toBe('LATER_COMMITS_DEPEND');
    const undone = await district.undo(3, { cascade: true });
    expect([
      await district.report('liabilities'),
      await district.report('liability-checks'),
      await small.balances(),
    ]).toEqual([[], [], {}]);
    await district.undo(undone.commit);
    expect([await district.report('liabilities'), await district.report('liability-checks')]).toEqual(after);
    await district.undo(4, { cascade: true });
    expect(await district.report('liabilities')).toEqual(before);
  });

  it('never has a vendor paid twice', async () => {
    const { district } = await withDeductions();
    const undone = await district.undo((await pay(district)).commit);
    expect(checksOf(await pay(district))).toEqual(['5 00010 1020.00', '6 00020 50.00']);
    expect(await codeOf(district.undo(undone.commit))).toBe('CHANGED_SINCE_UNDO');
    const voided = await voidCheck(district, 5);
    await pay(district);
    expect(await codeOf(district.undo(voided.commit))).toBe('LATER_COMMITS_DEPEND');
  });
});

describe('the liability reports', () => {
  it('agree with each other, the paychecks and the journal, over voids and undos', async () => {
    const { small, district } = await withDeductions();
    await correct(district, 'void', ABARA);
    await correct(district, 'reissue', ABARA);
    await correct(district, 'void', ZAMORA);
    await pay(district); // Abara's 400.00 and 50.00, as checks 4 and 5
    await voidCheck(district, 5);
    await small.pay(FEBRUARY);
    await district.undo((await small.pay(MARCH)).commit);

    const owed = await district.report('liabilities');
    expect(pick(owed, 'Vendor Nbr', 'Deduction Code', 'Withheld', 'Contributed', 'Paid', 'Owed')).toEqual([
      ['00010', HEALTH, '400.00', '1000.00', '400.00', '1000.00'],
      ['00010', LIFE, '20.00', '0.00', '0.00', '20.00'],
      ['00020', UNION, '100.00', '0.00', '0.00', '100.00'],
      ['', DUES, '15.00', '0.00', '0.00', '15.00'],
    ]);
    expect(
      pick(await district.report('liability-remittance'), 'Ck Nbr', 'Emp Nbr', 'Withheld', 'Contributed', 'Amount'),
    ).toEqual([['000004', ABARA, '100.00', '300.00', '400.00']]);
    expect(sum(await district.report('liability-checks'), 'Amount')).toBe(sum(owed, 'Paid'));
    expect(sum(await district.report('paychecks'), 'Other Deductions')).toBe(sum(owed, 'Withheld'));
    const held = (await district.report('general-journal')).filter((row) => /-215[349]\./.test(row['Account Code']!));
    expect(sum(held, 'Credit') - sum(held, 'Debit')).toBe(sum(owed, 'Owed'));
    expect(sum(await district.report('liabilities', { payDate: FEBRUARY, frequency: 6 }), 'Owed')).toBe(1085_00);
  });
});

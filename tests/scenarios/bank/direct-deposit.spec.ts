import { loadBankChecks } from '@pecan/payroll';
import { pick } from '../../support/books';
import { sum, type TestDistrict } from '../../support/district';
import {
  ANN,
  bankFile,
  BANKS,
  BEA,
  codeOf,
  correct,
  lines,
  mesquite,
  noticeCodes,
  OCTOBER,
  SEPTEMBER,
} from '../../support/mesquite';
import { readNacha } from './nacha-reader';
import { MONTHLY, payments, posted } from './office';

const [FIRST, SECOND] = ['111000025', '111917778'];

// The first bank gets Ann's 3,586.00 and the 2,189.50 that is left of Bea's, 5,775.50 in all. The second gets Bea's 500.00.
const FILES = {
  'bank-accounts': lines(
    BANKS,
    `1,${FIRST},00770011223,Checking,`,
    `2,${SECOND},5566778899001,Savings,500`,
    `2,${FIRST},4433221100,Checking,`,
  ),
  banks: lines('Routing Nbr,Name,Address,City,State,ZIP', `${FIRST},Llano Savings,12 Main St,Llano,TX,78643`),
};
const byList = () => posted({ paymentMethod: 'deposit', printBankChecks: true }, FILES);
const list = (district: TestDistrict, given = {}) => district.do('payroll bank-list', { ...MONTHLY, ...given });
const pagesOf = ({ file }: { file?: Uint8Array }) => Buffer.from(file!).toString().split('\f');
const register = async (district: TestDistrict) =>
  pick(await district.report('bank-checks'), 'Ck Nbr', 'Type', 'Amount').map((row) => row.join(' '));
const AS_POSTED = ['000002 Check 5775.50', '000003 Check 500.00'];

describe('the Direct Deposit method', () => {
  it('gives each bank a check after the last paycheck, and the next payroll follows it', async () => {
    const district = await byList();
    expect([await payments(district), await register(district)]).toEqual([
      ['Deposit R1', 'Deposit R2', 'Check 1'],
      AS_POSTED,
    ]);
    expect((await district.pecan.ledger.read((snapshot) => loadBankChecks(snapshot, MONTHLY)))[0]).toMatchObject({
      ...{
        number: 2,
        date: SEPTEMBER,
        payee: 'Llano Savings',
        address: ['12 Main St', 'Llano, TX 78643'],
        cents: 5775_50,
      },
    });
    await district.post(6, OCTOBER);
    expect((await payments(district, OCTOBER))[2]).toBe('Check 4');
  });

  it('puts whole account numbers on a page for each bank, and in no bank file', async () => {
    const district = await byList();
    expect(await codeOf(bankFile(district))).toBe('NO_DEPOSITS');
    const made = await list(district);
    const [first, second] = pagesOf(made);
    expect(first).toMatch(
      /Llano Savings[^]*Alder, Ann +000001 +00770011223 +Checking +3,586.00\n.*4433221100.*2,189.50\n2 deposits +Total +5,775.50\n\nEnclosed: check 000002 for 5,775.50\n$/,
    );
    expect([first!.includes('5566778899001'), second!.includes('5566778899001')]).toEqual([false, true]);
    expect(noticeCodes(made)).toEqual(['BANK_NOT_NAMED']);
    expect(await codeOf(list(district))).toBe('ALREADY_LISTED');
    await correct(district, 'void', ANN);
    expect((await list(district, { copy: made.commit })).file).toEqual(made.file);
    expect(pagesOf(await list(district, { copy: made.commit, bank: SECOND }))).toEqual([second]);
  });

  it('has no checks unless asked, and no other method has them at all', async () => {
    const district = await mesquite(FILES);
    for (const paymentMethod of ['eft', 'check'])
      expect(await codeOf(district.post(6, SEPTEMBER, { paymentMethod, printBankChecks: true }))).toBe('INVALID_INPUT');
    await district.post(6, SEPTEMBER, { paymentMethod: 'deposit' });
    expect(await register(district)).toEqual([]);
    expect(pagesOf(await list(district, { bank: SECOND }))).toEqual([
      expect.stringContaining('Paid separately: 500.00'),
    ]);
    expect(await codeOf(list(await posted()))).toBe('NO_DEPOSITS');
  });

  it('replaces the checks that carried a void deposit, and an undo brings them back', async () => {
    const district = await byList();
    const { commit } = await correct(district, 'void', BEA);
    expect(await register(district)).toEqual([
      ...['000002 Check 5775.50', '000002 Void -5775.50', '000003 Check 500.00', '000003 Void -500.00'],
      '000004 Check 3586.00',
    ]);
    expect(sum(await district.report('HRS2400'), 'Amount')).toBe(3586_00);
    await district.undo(commit);
    expect(await register(district)).toEqual(AS_POSTED);
    await district.undo(2);
    expect(await register(district)).toEqual([]);
  });

  it.each([false, true])(
    'sends a reissue with a list and a check of its own (recalculate: %s)',
    async (recalculate) => {
      const district = await byList();
      await list(district);
      expect(noticeCodes(await correct(district, 'void', ANN))).toEqual(['DEPOSIT_ALREADY_SENT']);
      expect(noticeCodes(await correct(district, 'reissue', ANN, { recalculate }))).toContain('DEPOSIT_ALREADY_SENT');
      expect(await register(district)).toEqual([...AS_POSTED, '000004 Check 3586.00']);
      expect(pagesOf(await list(district))).toEqual([
        expect.stringMatching(/1 deposit +Total +3,586.00\n\nEnclosed: check 000004/),
      ]);
    },
  );

  it('puts a check right when a list that was never sent is made again', async () => {
    const district = await byList();
    const { commit } = await list(district);
    await correct(district, 'void', ANN);
    await district.undo(commit);
    const again = await list(district);
    expect(pagesOf(again)[0]).toMatch(/Total +2,189.50\n\nEnclosed: check 000004 for 2,189.50\n$/);
    expect(sum(await district.report('bank-checks'), 'Amount')).toBe(2689_50);
    expect((await list(district, { copy: again.commit })).file).toEqual(again.file);
  });

  it('lets a reissue go by EFT, with no check to the bank', async () => {
    const district = await byList();
    await correct(district, 'void', ANN);
    await correct(district, 'reissue', ANN, { paymentMethod: 'eft' });
    expect(readNacha(await bankFile(district)).entries).toEqual([['22', ANN, '00770011223', 3586_00]]);
    expect(sum(await district.report('bank-checks'), 'Amount')).toBe(2689_50);
  });
});

describe('Print Voided Checks', () => {
  it('gives deposits check numbers, a reissue too, and uses no reference number', async () => {
    const district = await posted({ printVoidedChecks: true, checkNbr: 501 });
    await correct(district, 'void', ANN);
    await correct(district, 'reissue', ANN);
    expect(await payments(district)).toEqual(['Deposit 501', 'Deposit 504', 'Deposit 502', 'Check 503']);
    await district.post(6, OCTOBER);
    expect(await payments(district, OCTOBER)).toEqual(['Deposit R1', 'Deposit R2', 'Check 505']);
  });
});

import type { TestDistrict } from '../../support/district';
import {
  ANN,
  bankFile,
  BANKS,
  BEA,
  codeOf,
  correct,
  lines,
  mesquite,
  OCTOBER,
  SEPTEMBER,
} from '../../support/mesquite';
import { readNacha } from './nacha-reader';
import { on, payments } from './office';

const accounts = (...rows: string[]) => ({ 'bank-accounts': lines(`${BANKS},Prenote`, ...rows) });
const ANNS = '1,111000025,00770011223,Checking,,Y';
const marked = () =>
  mesquite(accounts(ANNS, '2,111917778,5566778899001,Savings,500,Y', '2,111907432,4433221100,Checking,,'));
const prenote = (district: TestDistrict, given = {}) => district.do('payroll prenote', given);

describe('an account marked Prenote', () => {
  it('is paid by check, all of the pay, until it has had one', async () => {
    const district = await marked();
    const { notices } = await district.post(6, SEPTEMBER);
    expect(notices.filter(({ code }) => code === 'PRENOTE_PENDING').map(({ employee }) => employee)).toEqual([
      ANN,
      BEA,
    ]);
    expect(await payments(district)).toEqual(['Check 1', 'Check 2', 'Check 3']);
  });

  it('goes once into a file of zero amounts, which can be copied', async () => {
    const district = on('2025-09-12', await marked());
    const made = await prenote(district);
    expect(readNacha(made)).toMatchObject({
      ...{ serviceClass: '220', effective: '250915' },
      entries: [
        ['23', ANN, '00770011223', 0],
        ['33', BEA, '5566778899001', 0],
      ],
    });
    expect(JSON.stringify(made.details)).not.toContain('00770011223');
    expect(await codeOf(prenote(district))).toBe('NO_PRENOTES');
    expect((await prenote(district, { copy: made.commit })).file).toEqual(made.file);
    expect(await codeOf(prenote(district, { copy: made.commit, employee: ANN }))).toBe('INVALID_INPUT');
    expect(await codeOf(prenote(district, { copy: 1 }))).toBe('UNKNOWN_COMMIT');
  });

  // The pay date is Thursday the 25th. Three banking days pass after Friday the 19th, and only two after Monday the 22nd.
  it('takes deposits once three banking days have passed', async () => {
    const district = on('2025-09-18', await marked());
    await prenote(district, { employee: ANN, effectiveDate: '2025-09-19' });
    await prenote(district, { effectiveDate: '2025-09-22' });
    const { notices } = await district.post(6, SEPTEMBER);
    expect(await payments(district)).toEqual(['Deposit R1', 'Check 1', 'Check 2']);
    expect(notices).toContainEqual(
      expect.objectContaining({ employee: BEA, message: expect.stringContaining('09-26-2025') }),
    );
    expect(readNacha(await bankFile(district)).modifier).toBe('C');
  });

  it('needs another when its number is corrected, and none when it is only imported again', async () => {
    const district = await marked();
    await prenote(district);
    await district.import(accounts(ANNS, '2,111917778,5566778899002,Savings,,Y'));
    await district.post(6, SEPTEMBER);
    expect(await payments(district)).toEqual(['Deposit R1', 'Check 1', 'Check 2']);
  });

  it.each([false, true])('holds back a reissue until it is clear (recalculate: %s)', async (recalculate) => {
    const district = await mesquite();
    await district.post(6, SEPTEMBER);
    await correct(district, 'void', ANN);
    await district.import(accounts('1,111000025,987654321,Checking,,Y'));
    await prenote(on('2025-09-29', district));
    const paidBy = async () =>
      (await correct(district, 'reissue', ANN, { recalculate, dryRun: true })).details.paychecks;
    expect(await paidBy()).toMatchObject([{ paidBy: 'Check' }]);
    on('2025-10-06', district);
    expect(await paidBy()).toMatchObject([{ paidBy: 'Deposit' }]);
  });

  it('waits again after an undo, which later pay stands in the way of', async () => {
    const district = await marked();
    const { commit } = await prenote(district);
    await district.post(6, SEPTEMBER);
    expect(await codeOf(district.undo(commit))).toBe('LATER_COMMITS_DEPEND');
    await district.undo(commit, { cascade: true });
    await district.post(6, OCTOBER);
    expect(await payments(district, OCTOBER)).toEqual(['Check 2', 'Check 3', 'Check 4']);
  });

  it.each([
    [{ effectiveDate: '2025-09-13' }, 'NOT_A_BANKING_DAY'],
    [{ effectiveDate: '2025-09-11' }, 'INVALID_INPUT'],
    [{ employee: '1,3' }, 'NO_PRENOTES'],
    [{ frequency: 5 }, 'NO_PRENOTES'],
  ])('gets no file for %j', async (given, code) => {
    expect(await codeOf(prenote(on('2025-09-12', await marked()), given))).toBe(code);
  });
});

import { sum } from '../../support/district';
import { granted } from '../../support/signed-in';
import { FEBRUARY, JANUARY, MARCH, type SmallDistrict } from '../../support/small-district';
import { ABE, paperOf, threePeople, voidCheck, WREN, ZOE } from './paper';

describe('wage and earning statements', () => {
  let district: SmallDistrict;
  const paper = (given: object, code = 'statements') => paperOf(district, code, given);
  const who = async (given: object) => (await district.ledger.report('statements', given)).map((row) => row['Emp Nbr']);

  // Zoe's February is voided. March is posted and undone, and then posted again without Wren.
  beforeAll(async () => {
    district = await threePeople();
    await district.pay(JANUARY, { statementLine1: 'Welcome back', printBankAccount: true });
    await district.pay(FEBRUARY, { statements: 'all' });
    await voidCheck(district, ZOE, FEBRUARY);
    await district.ledger.undo((await district.pay(MARCH)).commit);
    await district.pay(MARCH, { statements: 'none', except: [WREN] });
  });

  it("show January's year to date and leave when printed after March", async () => {
    const [page, another] = await paper({ payDate: JANUARY });
    expect(another).toBeUndefined();
    for (const part of [
      'Okafor, Wren 7 Elm St Little Creek, TX 78000 Pay date 01-25-2026 Pay period 01-01-2026 to 01-28-2026',
      'Taxes and deductions 557.50 Net pay 4,442.50',
      'Standard gross: Teacher 5,000.00 5,000.00 Opening balance 0.00 1,000.00 Gross pay 5,000.00 6,000.00',
      'Income tax 0.00 80.00 Medicare 72.50 87.00 TRS deposit 412.50 412.50 TRS-Care 32.50 32.50 Total 517.50 612.00',
      'UD 40.00 40.00',
      'LI 5.00 5.00',
      'Checking ****7766 4,442.50',
      'Local (days) 5.000 0.000 1.000 4.000 1.000',
      'Messages Welcome back',
    ]) {
      expect(page).toContain(part);
    }
    expect(page).not.toContain('99887766');
  });

  it('add up each code over the year, also one that this check lacks', async () => {
    const [abe, wren] = await paper({ payDate: FEBRUARY, employee: [WREN, ABE] }).then((pages) => pages.reverse());
    expect(wren).toContain('UD 40.00 80.00');
    expect(wren).toContain('Local (days) 5.000 0.000 3.500 1.500 2.500');
    expect(abe).toContain('Overtime: Bus driver 0.00 46.50 Extra duty: Duty G 200.00 200.00 Gross pay 200.00 1,796.50');
  });

  it('give hours and rates', async () => {
    const [page] = await paper({ payDate: JANUARY, employee: ABE });
    expect(page).toContain('Bus driver 100.000 15.50 1,550.00 1,550.00 Overtime: Bus driver 2.000 23.25 46.50 46.50');
  });

  it('leave a void check, and an undone one, out of the statements and of later years to date', async () => {
    const rows = await district.ledger.report('HRS3500', { employee: ZOE });
    expect(rows.map((row) => [row['Pay Date'], row['YTD Gross'], row['YTD Net']])).toEqual([
      [JANUARY, '5000.00', '4482.50'],
      [MARCH, '10000.00', '8965.00'],
    ]);
    expect(await paper({ fromPayDate: FEBRUARY, toPayDate: MARCH, employee: ZOE }, 'HRS3500')).toEqual([
      expect.stringContaining('Standard gross: Teacher 5,000.00 10,000.00 Gross pay'),
    ]);
  });

  it('agree with the register and the calendar year report', async () => {
    const [rows, register, years] = await Promise.all(
      ['HRS3500', 'HRS2200', 'HRS3000'].map((code) => district.ledger.report(code)),
    );
    const last = [...new Map(rows!.map((row) => [row['Emp Nbr'], row])).values()];
    for (const column of ['Gross', 'Total Withheld', 'Net']) {
      expect(sum(rows!, column)).toBe(sum(register!, column));
      expect(sum(last, `YTD ${column.replace('Total ', '')}`)).toBe(sum(years!, column));
    }
    // 4 x 5,000.00 + 1,596.50 + 200.00
    expect(sum(rows!, 'Gross')).toBe(21_796_50);
  });

  it('go to whom the run chose, unless others are asked for', async () => {
    expect(await who({ payDate: FEBRUARY })).toEqual([WREN, ABE]);
    expect(await who({ payDate: FEBRUARY, statements: 'deposit' })).toEqual([WREN]);
    expect(await who({ payDate: MARCH })).toEqual([]);
    expect(await who({ payDate: MARCH, statements: 'all' })).toEqual([ZOE]);
    expect(await who({ payDate: MARCH, employee: ZOE })).toEqual([ZOE]);
  });

  it("take other messages, and the account, in place of the run's", async () => {
    const [page] = await paper({ payDate: JANUARY, statementLine2: 'A copy', printBankAccount: false });
    expect(page).toContain('Messages A copy');
    expect(page).toContain('Checking 4,442.50');
    expect(page).not.toMatch(/Welcome|7766/);
  });

  it('give an employee their own and no other, and no check', async () => {
    const zoe = await granted(district.ledger, 'zoe', 'employee', { employee: ZOE });
    const own = await zoe.report('HRS3500');
    expect(own.map((row) => [row['Emp Nbr'], row['YTD Gross']])).toEqual([
      [ZOE, '5000.00'],
      [ZOE, '10000.00'],
    ]);
    expect(await zoe.report('statements', { payDate: JANUARY, employee: ZOE })).toEqual([own[0]]);
    await expect(zoe.report('statements', { employee: WREN })).rejects.toMatchObject({ code: 'UNKNOWN_EMPLOYEE' });
    for (const user of [zoe, await granted(district.ledger, 'ray', 'reporting')]) {
      await expect(user.report('checks')).rejects.toMatchObject({ code: 'FORBIDDEN' });
    }
  });
});

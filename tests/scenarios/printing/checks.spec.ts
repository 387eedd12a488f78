import { refusalOf, sum } from '../../support/district';
import { FEBRUARY, JANUARY, MARCH, payDate, type SmallDistrict } from '../../support/small-district';
import { on } from '../bank/office';
import { ABE, faceOf, paperOf, threePeople, voidCheck, WREN, ZOE } from './paper';

describe('printed checks', () => {
  let district: SmallDistrict;
  let january: number | undefined;
  const faces = async (given: object, vantage = {}) => (await paperOf(district, 'checks', given, vantage)).map(faceOf);

  // Zoe's check is voided and reissued. Abe's is voided and the void undone. February is undone.
  beforeAll(async () => {
    district = await threePeople();
    january = (await district.pay(JANUARY, { checkNbr: 501 })).commit;
    await voidCheck(district, ZOE, JANUARY);
    await district.ledger.do('payroll reissue', { frequency: 6, payDate: JANUARY, employee: ZOE, reason: 'Lost' });
    await district.ledger.undo((await voidCheck(district, ABE, JANUARY)).commit);
    await district.ledger.undo((await district.pay(FEBRUARY)).commit);
  });

  it('come in number order, and only those that stand can be cashed', async () => {
    expect(await faces({})).toEqual([
      ['000501', 'This paycheck was voided'],
      ['000502', '$****1,573.35'],
      ['000503', '$****4,482.50'],
    ]);
    const register = (await district.ledger.report('check-register')).filter((row) => row['Paid By'] === 'Check');
    expect([sum(await district.ledger.report('checks'), 'Check Amount'), sum(register, 'Net')]).toEqual([
      6_055_85, 6_055_85,
    ]);
  });

  it('have the payee, the bank and the stub', async () => {
    const [page, another] = await paperOf(district, 'checks', { fromCheckNbr: 502, toCheckNbr: 502 });
    expect(another).toBeUndefined();
    expect(page).toContain('Little Creek ISD 1 School Rd Brazos Bank Check number 000502 Date 01-25-2026');
    expect(page).toContain('One thousand five hundred seventy-three and 35/100 dollars');
    expect(page).toContain('To the order of Yoder, Abe 7 Elm St Little Creek, TX 78000');
    expect(page).toContain('Gross pay 1,596.50 1,596.50');
    expect(page).toContain('Medicare 23.15 23.15');
  });

  it('cannot be had from before their void', async () => {
    const copy = `A copy as of commit ${january}`;
    expect(await faces({ asOf: january })).toEqual([
      ['000501', copy],
      ['000502', copy],
    ]);
  });

  it('are void before they are posted', async () => {
    const given = { frequency: 6, payDate: FEBRUARY, checkNbr: 601, post: true, actor: 'clerk' };
    const preview = await district.ledger.do('payroll run', { ...given, dryRun: true });
    const pending = { command: 'payroll run', given: { ...given, reviewed: preview.review } };
    expect(await faces({ payDate: FEBRUARY }, { pending })).toEqual([
      ['000601', 'Not posted'],
      ['000602', 'Not posted'],
    ]);
  });

  it('include a voided check for each deposit where the run asked for that', async () => {
    await district.pay(MARCH, { printVoidedChecks: true });
    const pages = await paperOf(district, 'checks', { payDate: MARCH });
    const faceFor = (name: string) => faceOf(pages.find((page) => page.includes(name)) ?? '')[1];
    expect([faceFor('Okafor'), faceFor('Abara')]).toEqual(['Paid by direct deposit', '$****4,482.50']);
    // 501 to 503 were January's, and 504 and 505 stay used by the February that was undone.
    expect(pages.map((page) => faceOf(page)[0])).toEqual(['000506', '000507']);
  });

  it('are refused for a range that runs backward', async () => {
    const refusal = await refusalOf(district.ledger.sheet('checks', { fromCheckNbr: 9, toCheckNbr: 2 }));
    expect(refusal.problems).toEqual([{ place: 'To Check Nbr', message: expect.stringContaining('Swap them') }]);
  });
});

it('a reissue or an issued check bears the day that it was made, once the pay date is past', async () => {
  const district = await threePeople();
  const { ledger } = district;
  const one = { frequency: 6, payDate: JANUARY, employee: ZOE, reason: 'Missed' };
  on('2026-01-27', ledger);
  await district.pay(JANUARY);
  await voidCheck(district, ZOE, JANUARY);
  const reissue = await on('2026-02-16', ledger).do('payroll reissue', one);
  await on('2026-02-18', ledger).do('payroll issue', { ...one, employee: ABE, reimbursement: 30 });
  const undo = await on('2026-02-20', ledger).undo(reissue.commit);
  await ledger.undo(undo.commit);
  const dates = (await paperOf(district, 'checks')).map((page) => /Date (\S+)/.exec(page)?.[1]);
  expect(dates).toEqual(['01-25-2026', '01-25-2026', '02-16-2026', '02-18-2026']);
});

it('the alternate address is printed for a pay date that is marked for it, and for those who have one', async () => {
  const district = await threePeople();
  await district.import({
    employees: [{ 'Emp Nbr': WREN, 'Alternate Address': '9 Lake Dr', 'Alternate City': 'Bandera' }],
    'pay-dates': [payDate(FEBRUARY, 6, { 'Print Alternate Address': 'Y' })],
  });
  await district.payEach([JANUARY, FEBRUARY], 'Net', { paymentMethod: 'check' });
  for (const code of ['checks', 'HRS3500']) {
    const streets = async (employee: string) =>
      (await paperOf(district, code, { employee })).map((page) => /7 Elm St|9 Lake Dr Bandera/.exec(page)?.[0]);
    expect(await streets(WREN)).toEqual(['7 Elm St', '9 Lake Dr Bandera']);
    expect(await streets(ABE)).toEqual(['7 Elm St', '7 Elm St']);
  }
});

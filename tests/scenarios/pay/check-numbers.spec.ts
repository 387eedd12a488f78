import { refusalOf } from '../../support/district';
import { FEBRUARY, JANUARY, type Person, SmallDistrict } from '../../support/small-district';

const deposit = { 'bank-accounts': [{ 'Routing Nbr': '111000025', 'Account Nbr': '12345', Type: 'Checking' }] };
const STAFF: Person[] = [
  { employee: { 'Last Name': 'Abara', 'Pay Campus': '002' } },
  { employee: { 'Last Name': 'Zamora' } },
  { employee: { 'Last Name': 'Ávila' } },
  { employee: { 'Last Name': 'Marsh' }, ...deposit },
];

async function numbers(district: SmallDistrict, date: string, given = {}) {
  return (await district.pay(date, given)).checks.map(
    (check) => `${check['Paid By']} ${check['Ck Nbr']!.replace(/^(R?)0+/, '$1')}`,
  );
}

describe('check and reference numbers', () => {
  it.each([
    ['go by pay campus and name, in two series', {}, ['Check 3', 'Check 2', 'Check 1', 'Deposit R1']],
    ['go by name alone when asked', { sortChecks: 'alpha' }, ['Check 1', 'Check 3', 'Check 2', 'Deposit R1']],
    ['are all checks when asked', { paymentMethod: 'check' }, ['Check 4', 'Check 3', 'Check 1', 'Check 2']],
  ])('%s', async (_, given, expected) => {
    expect(await numbers(await SmallDistrict.of(STAFF), JANUARY, given)).toEqual(expected);
  });

  it('differ in every list that has both, since a reference number has an R', async () => {
    const district = await SmallDistrict.of(STAFF.slice(2));
    const { details } = await district.ledger.post(6, JANUARY);
    expect(details.paychecks).toMatchObject([{ ckNbr: '000001' }, { ckNbr: 'R000001' }]);
    const numbersIn = async (code: string) => (await district.ledger.report(code)).map((row) => row['Ck Nbr']);
    for (const code of ['HRS2200', 'HRS3200', 'HRS3400', 'paychecks', 'check-register'])
      expect(await numbersIn(code), code).toEqual(['000001', 'R000001']);
    await district.ledger.do('payroll void', { frequency: 6, payDate: JANUARY, employee: 2, reason: 'Returned' });
    expect(await numbersIn('check-register')).toEqual(['000001', 'R000001', 'R000001']);
  });

  it('start where the clerk says, and go on from there', async () => {
    const district = await SmallDistrict.of(STAFF);
    await district.pay(JANUARY, { checkNbr: 501, referenceNbr: 9001 });
    expect(await numbers(district, FEBRUARY)).toEqual(['Check 506', 'Check 505', 'Check 504', 'Deposit R9002']);
  });

  it.each([{ checkNbr: 499 }, { referenceNbr: 9001 }])('are never used twice: %j is refused', async (given) => {
    const district = await SmallDistrict.of(STAFF);
    await district.pay(JANUARY, { checkNbr: 501, referenceNbr: 9001 });
    expect(await refusalOf(district.pay(FEBRUARY, given))).toMatchObject({ code: 'NUMBER_USED' });
  });

  it('are not used up by a preview, and stay used after an undo', async () => {
    const district = await SmallDistrict.of(STAFF);
    await district.ledger.post(6, JANUARY, { post: false });
    await district.ledger.undo((await district.pay(JANUARY)).commit);
    expect(await numbers(district, JANUARY)).toEqual(['Check 6', 'Check 5', 'Check 4', 'Deposit R2']);
  });
});

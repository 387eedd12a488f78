import { DEDUCTION_TYPES } from '@pecan/district';
import { refusalOf } from '../../support/district';
import { codeFor, deduction, january, SmallDistrict } from '../../support/small-district';

// Pay is 5,000.00, with 412.50 of TRS deposit and 32.50 of TRS-Care. The employee gives 100.00 and the district 40.00.
// In this bracket of 2026, tax = (1,240 + 12% x (12 x FIT wages - 8,600 - 19,900)) / 12.
const TREATMENTS = {
  'after tax': { 'FIT Wages': '4587.50', 'Income Tax': '368.83', 'Medicare Wages': '5000.00', Net: '4013.67' },
  deferred: { 'FIT Wages': '4487.50', 'Income Tax': '356.83', 'Medicare Wages': '5000.00', Net: '4025.67' },
  cafeteria: { 'FIT Wages': '4487.50', 'Income Tax': '356.83', 'Medicare Wages': '4900.00', Net: '4027.12' },
  imputed: { 'FIT Wages': '4627.50', 'Income Tax': '373.63', 'Medicare Wages': '5040.00', Net: '4008.29' },
};

const CASES: [type: string, treatment: keyof typeof TREATMENTS, liability: string, expense: string][] = [
  ['AN', 'deferred', '2159.00', '6149'],
  ['A3', 'deferred', '2159.00', '6149'],
  ['D1', 'deferred', '2159.00', '6149'],
  ['D2', 'deferred', '2159.00', '6149'],
  ['R1', 'after tax', '2159.00', '6149'],
  ['R2', 'after tax', '2159.00', '6149'],
  ['AC', 'cafeteria', '2153.00', '6142'],
  ['HI', 'cafeteria', '2153.00', '6142'],
  ['HI', 'after tax', '2153.00', '6142'],
  ['HS', 'cafeteria', '2159.00', '6142'],
  ['HS', 'after tax', '2159.00', '6142'],
  ['DC', 'cafeteria', '2159.00', '6148'],
  ['LI', 'cafeteria', '2153.00', '6142'],
  ['IR', 'cafeteria', '2159.00', '6149'],
  ['M1', 'cafeteria', '2159.00', '6149'],
  ['M2', 'cafeteria', '2159.00', '6149'],
  ['M3', 'cafeteria', '2159.00', '6149'],
  ['M3', 'after tax', '2159.00', '6149'],
  ['TC', 'imputed', '2153.00', '6142'],
  ['TI', 'imputed', '2153.00', '6142'],
  ['RI', 'after tax', '2155.07', '6146'],
  ['TR', 'after tax', '2159.00', '6149'],
  ['CU', 'after tax', '2154.00', '6149'],
  ['SB', 'after tax', '2159.00', '6149'],
  ['TS', 'after tax', '2159.00', '6149'],
  ['UD', 'after tax', '2159.00', '6149'],
  ['UF', 'after tax', '2159.00', '6149'],
];

describe('the deduction types', () => {
  it('are all covered here', () => {
    expect(new Set([...CASES.map(([type]) => type), 'WH'])).toEqual(new Set(Object.keys(DEDUCTION_TYPES)));
  });

  it.each(CASES)('%s, %s, is owed in %s and charged to %s', async (type, treatment, liability, expense) => {
    const amount = type === 'A3' || type === 'D1' ? '2%' : 100;
    const more = { 'Employer Amount': 40, 'Cafe 125': treatment === 'cafeteria' ? 'Y' : 'N' };
    const { district, check, codes } = await january({ deductions: [deduction(type, amount, more)] });

    expect(check).toMatchObject({ ...TREATMENTS[treatment], Gross: '5000.00', 'TRS Gross': '5000.00' });
    expect(check).toMatchObject({ 'Other Deductions': '100.00', 'Employer Contributions': '40.00' });
    expect(codes).toEqual(type === 'RI' ? ['SURCHARGE_PASSED_ON'] : []);
    expect(await district.balances({ payDate: check!['Pay Date'] })).toMatchObject({
      [`863-00-${liability}-${codeFor(type)}-600000`]: -140,
      // 6146 also holds the district's TRS-Care, 0.75% of 5,000.
      [`199-11-${expense}.00-001-611000`]: expense === '6146' ? 77.5 : 40,
    });
  });

  it('WH adds to income tax, which is owed under organization 000', async () => {
    const { district, check } = await january({ deductions: [deduction('WH', 100)] });
    expect(check).toMatchObject({ 'Income Tax': '468.83', 'Other Deductions': '0.00', Net: '4013.67' });
    expect(await district.balances()).toMatchObject({ '863-00-2151.00-000-600000': -468.83 });
  });

  it.each([
    ['a 403(b) in a cafeteria plan', deduction('AN', 100, { 'Cafe 125': 'Y' })],
    ['dependent care outside one', deduction('DC', 100)],
    ['a percent for a fixed amount', deduction('D2', '5%')],
  ])('refuse %s', async (_, row) => {
    expect((await refusalOf(SmallDistrict.of({ deductions: [row] }))).problems).toHaveLength(1);
  });
});

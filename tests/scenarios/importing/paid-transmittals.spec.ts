import { refusalOf } from '../../support/district';
import { codeFor, deduction, JANUARY, SmallDistrict } from '../../support/small-district';

const WREN = { 'Emp Nbr': '000001' };
const CHECK = { frequency: 6, payDate: JANUARY, employee: '000001', reason: 'Lost' };

// The usual dues are 40.00, and the transmittal takes or gives back 15.00.
it.each([
  ['deduction-transmittals', '55.00'],
  ['deduction-refunds', '25.00'],
])('a row of %s keeps its deduction only until it is paid', async (table, net) => {
  const district = await SmallDistrict.of({ deductions: [deduction('UD', 40)], [table]: [deduction('UD', 15)] });
  const { ledger } = district;
  const drop = () => district.import({ deductions: [{ ...WREN, 'Deduction Code': codeFor('UD'), Remove: 'Y' }] });
  const deducted = async () => (await ledger.report('HRS3350')).map((row) => row['Employee Amount']);
  expect((await refusalOf(drop())).problems[0]!.message).toContain('still names this deduction');
  await district.pay(JANUARY);
  await drop();

  expect(await ledger.report('transmittals')).toMatchObject([{ Amount: '15.00', Status: 'Paid' }]);
  expect(await deducted()).toEqual([net]);
  const again = await district.import({ [table]: [{ ...WREN, 'Pay Date': JANUARY, ...deduction('UD', 15) }] });
  expect(again.summary).toContain('Nothing differs');
  await ledger.do('payroll void', CHECK);
  expect(await deducted()).toEqual([]);
  const anew = await refusalOf(ledger.do('payroll reissue', { ...CHECK, recalculate: true }));
  expect(anew.problems[0]!.place).toContain('NO_DEDUCTION');
  await ledger.do('payroll reissue', CHECK);
  expect(await deducted()).toEqual([net]);
});

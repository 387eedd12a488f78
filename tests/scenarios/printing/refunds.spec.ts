import { deduction, FEBRUARY, JANUARY, MARCH, SmallDistrict } from '../../support/small-district';
import { paperOf, voidCheck, WREN } from './paper';

it('shows a refund beside its deduction, and the void of either as neither', async () => {
  const district = await SmallDistrict.of({
    deductions: [deduction('UD', 200)],
    'deduction-refunds': [deduction('UD', 400, { 'Pay Date': MARCH })],
  });
  await district.pay(JANUARY);
  await district.pay(FEBRUARY);
  await voidCheck(district, WREN, FEBRUARY);
  await district.pay(MARCH, { statements: 'all' });
  // January and March took 200.00 each.
  const [page] = await paperOf(district, 'statements', { payDate: MARCH });
  expect(page).toMatch(/UD 200\.00 400\.00 \d+ UD, refund -400\.00 -400\.00 Total -200\.00 0\.00/);
  expect(await district.ledger.report('HRS2250', { payDate: MARCH })).toMatchObject([
    { Deducted: '200.00', Refunded: '400.00', 'Employee Amount': '-200.00' },
  ]);
});

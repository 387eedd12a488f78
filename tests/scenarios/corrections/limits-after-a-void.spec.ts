import { sum } from '../../support/district';
import { ANN, codeOf, correct, lines, mesquite, NOVEMBER, OCTOBER, salary, SEPTEMBER } from '../../support/mesquite';

const DEDUCTIONS = 'Emp Nbr,Deduction Code,Amount,Cafe 125,Remaining Payments';

/** Three months paid, and then the first voided and worked out again. */
async function correctedLate(changes: Record<string, string>) {
  const district = await mesquite();
  await district.import(changes);
  for (const payDate of [SEPTEMBER, OCTOBER, NOVEMBER]) await district.post(6, payDate);
  await correct(district, 'void', ANN);
  await correct(district, 'reissue', ANN, { recalculate: true });
  return district.report('paychecks', { employee: ANN });
}

describe('a year comes out the same when an early check is voided and recalculated after a limit is passed', () => {
  it('for unemployment tax: 0.25% of the first 9,000', async () => {
    expect(sum(await correctedLate(salary(ANN, 60_000)), 'Unemployment Tax')).toBe(22_50);
  });

  it('for Medicare: 1.45% of 300,000, and 0.9% of 100,000', async () => {
    const checks = await correctedLate({ ...salary(ANN, 1_200_000), district: 'Option,Value\nMax Gross Amt,0' });
    expect(sum(checks, 'Medicare')).toBe(4_350_00 + 900_00);
  });

  it('for dependent care: of three times 2,000, all above 5,000 is taxed', async () => {
    const checks = await correctedLate({ deductions: lines(DEDUCTIONS, '1,052,2000,Y,99') });
    expect([sum(checks, 'Cafe 125'), sum(checks, 'Taxable Dependent Care')]).toEqual([5_000_00, 1_000_00]);
  });
});

it('two void checks that each took the last payment of a deduction cannot both come back', async () => {
  const district = await mesquite({ deductions: lines(DEDUCTIONS, '1,004,100,N,1') });
  for (const payDate of [SEPTEMBER, OCTOBER]) {
    await district.post(6, payDate);
    await correct(district, 'void', ANN, { payDate });
  }
  await correct(district, 'reissue', ANN);
  expect(await codeOf(correct(district, 'reissue', ANN, { payDate: OCTOBER }))).toBe('CHECK_OUTDATED');
});

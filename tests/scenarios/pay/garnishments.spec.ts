import { refusalOf } from '../../support/district';
import { explainAll, stepsOf } from '../../support/explained';
import {
  type Cells,
  codeFor,
  deduction,
  FEBRUARY,
  hourly,
  JANUARY,
  MARCH,
  APRIL,
  payDate,
  type Person,
  SmallDistrict,
} from '../../support/small-district';

const SECOND_SUPPORT = {
  'Deduction Code': '201',
  Description: 'Second order',
  Type: 'M2',
  Garnishment: 'Child Support',
};
const CREDITOR = { 'Deduction Code': '202', Description: 'Creditor', Type: 'M2', Garnishment: 'Other' };
const files = { 'deduction-codes': [SECOND_SUPPORT, CREDITOR] };
const [SUPPORT, LEVY, LOAN] = ['Child Support', 'Tax Levy', 'Student Loan'].map(codeFor) as [string, string, string];

/** A member who is exempt from income tax keeps 89.65% of the pay: 4,482.50 of 5,000.00 is disposable. */
const teacher = (...deductions: Cells[]): Person => ({
  employee: { 'Tax Exempt': 'Y', 'Exempt Through': '2027-02-15' },
  deductions,
});

async function taken(person: Person, given = {}) {
  const district = await SmallDistrict.of(person, { files });
  const { codes } = await district.pay(JANUARY, given);
  const [{ check, amounts }] = (await explainAll(district.ledger)) as [Awaited<ReturnType<typeof explainAll>>[number]];
  const lines = check.lines.filter(({ kind }) => kind === 'deduction');
  return { district, codes, amounts, by: Object.fromEntries(lines.map(({ code, amount }) => [code, amount / 100])) };
}

describe('child support', () => {
  it('takes an order that is within half of disposable earnings', async () => {
    expect(await taken(teacher(deduction('Child Support', 900)))).toMatchObject({ by: { [SUPPORT]: 900 }, codes: [] });
  });

  it('stops at half, and carries nothing over', async () => {
    const { district, by, codes, amounts } = await taken(teacher(deduction('Child Support', 3000)));
    expect(by).toEqual({ [SUPPORT]: 2241.25 });
    expect(codes).toEqual(['GARNISHMENT_LIMITED']);
    expect(stepsOf(amounts[`deduction.${SUPPORT}`])).toContain(
      'Disposable earnings: 5,000.00 − 72.50 − 412.50 − 32.50 = 4,482.50',
    );
    await district.amend(teacher(deduction('Child Support', 100)));
    expect((await district.pay(FEBRUARY)).check!['Other Deductions']).toBe('100.00');
  });

  it('in Texas leaves out health cover and dues, but not an annuity', async () => {
    const others = [deduction('AC', 400), deduction('UD', 50), deduction('AN', 200)];
    // (4,482.50 - 400 - 50) / 2
    expect((await taken(teacher(deduction('Child Support', 3000), ...others))).by[SUPPORT]).toBe(2016.25);
  });

  it("goes by the federal percent on another state's order, never rounded up", async () => {
    // 65% of 4,482.50 is 2,913.625.
    const order = deduction('Child Support', 3000, { 'Support Limit': 65 });
    expect((await taken(teacher(order, deduction('AC', 400)))).by[SUPPORT]).toBe(2913.62);
  });

  it.each([
    [2000, 1500, [1120.63, 1120.62]],
    [2000, 500, [1741.25, 500]],
  ])('shares 2,241.25 equally between orders of %d and %d, until one is met', async (one, other, expected) => {
    const { by } = await taken(teacher(deduction('Child Support', one), { 'Deduction Code': '201', Amount: other }));
    expect([by[SUPPORT], by[201]]).toEqual(expected);
  });
});

describe('other orders', () => {
  const creditor = (Amount: number | string) => ({ 'Deduction Code': '202', Amount });

  it.each([
    ['a quarter for a creditor', [creditor(2000)], { 202: 1120.62 }],
    ['15% for a student loan', [deduction('Student Loan', 2000)], { [LOAN]: 672.37 }],
    ['a percent of disposable earnings', [deduction('Student Loan', '10%')], { [LOAN]: 448.25 }],
    [
      'the quarter less what support took',
      [deduction('Child Support', 1000), deduction('Student Loan', 500)],
      { [SUPPORT]: 1000, [LOAN]: 120.62 },
    ],
    [
      'nothing once support has used the quarter',
      [deduction('Child Support', 1200), creditor(500)],
      { [SUPPORT]: 1200 },
    ],
  ])('takes %s', async (_, orders, expected) => {
    expect((await taken(teacher(...orders))).by).toEqual(expected);
  });

  // The floors are those of the Department of Labor's Fact Sheet 30. With no FICA and no tax, all 1,000.00 is disposable.
  it.each([
    [6, 1000, 57.5], // 1,000.00 - 942.50
    [5, 500, 28.75], // 500.00 - 471.25
    [4, 500, 65], // 500.00 - 435.00
    [4, 435, 0],
  ])('at frequency %d leaves the minimum wage of %d untouched', async (frequency, pay, expected) => {
    const employee = { ...teacher().employee, Frequency: frequency, 'TRS Status': 2, 'FICA Eligibility': 'N' };
    const person = {
      employee,
      jobs: [hourly(10)],
      deductions: [creditor(300)],
      'hours-transmittals': [{ 'Job Code': 'BUS', 'Regular Units': pay / 10 }],
    };
    const district = await SmallDistrict.of(person, {
      files: { ...files, 'pay-dates': frequency === 6 ? [] : [payDate(JANUARY, frequency)] },
    });
    expect(Number((await district.pay(JANUARY, { frequency })).check!['Other Deductions'])).toBe(expected);
  });

  it('stops at the total owed, and takes again what a void gave back', async () => {
    const district = await SmallDistrict.of(teacher(deduction('Student Loan', 300, { 'Total Owed': 700 })));
    expect(await district.payEach([JANUARY, FEBRUARY, MARCH], 'Other Deductions')).toEqual([
      '300.00',
      '300.00',
      '100.00',
    ]);
    await district.ledger.do('payroll void', { frequency: 6, payDate: MARCH, employee: 1, reason: 'A test' });
    expect((await district.pay(APRIL)).check!['Other Deductions']).toBe('100.00');
    await explainAll(district.ledger);
  });
});

describe('a tax levy', () => {
  // 16,100 a year for a single person is 1,341.67 a month.
  const levy = (more = {}) => deduction('Tax Levy', '100%', { 'Levy Exempt Amount': 1341.67, ...more });
  const support = deduction('Child Support', 1000, { 'Order Date': '2025-06-01' });

  it('takes all but the exempt amount, after older support', async () => {
    const { by } = await taken(teacher(levy({ 'Order Date': '2025-09-01' }), support));
    expect(by).toEqual({ [SUPPORT]: 1000, [LEVY]: 2140.83 });
  });

  it('comes before support that is newer', async () => {
    const { by } = await taken(teacher(levy({ 'Order Date': '2025-01-01' }), support));
    expect(by).toEqual({ [SUPPORT]: 1000, [LEVY]: 3140.83 });
  });

  it('is refused without its exempt amount', async () => {
    const { problems } = await refusalOf(SmallDistrict.of(teacher(deduction('Tax Levy', 100))));
    expect(problems).toEqual([expect.objectContaining({ message: expect.stringContaining('Publication 1494') })]);
  });
});

describe('beside the regular check', () => {
  const paidOnce = async (...deductions: Cells[]) => {
    const district = await SmallDistrict.of(teacher(...deductions), { files });
    await district.pay(JANUARY);
    return district;
  };
  const refund = { 'Emp Nbr': 1, 'Pay Date': FEBRUARY, 'Deduction Code': SUPPORT };
  const check = { frequency: 6, payDate: JANUARY, employee: 1, reason: 'A test' };

  it('a refund of one order is not taken by the next', async () => {
    const district = await paidOnce(deduction('Child Support', 900), deduction('Student Loan', '15%'));
    await district.import({ 'deduction-refunds': [{ ...refund, Amount: 100 }] });
    // All orders together get 25% of 4,482.50, and 100.00 comes back.
    expect((await district.pay(FEBRUARY)).check!['Other Deductions']).toBe('1020.62');
    await explainAll(district.ledger);
  });

  it('an issued check says that it is not garnished', async () => {
    const { ledger } = await paidOnce(deduction('Child Support', 900));
    const { notices } = await ledger.do('payroll issue', { ...check, dutyCode: 'G', extraDuty: 5000 });
    expect(notices.map(({ code }) => code)).toContain('NOT_GARNISHED');
  });

  it('a void says that what it withheld has been refunded', async () => {
    const district = await paidOnce(deduction('Child Support', 900));
    await district.import({ 'deduction-refunds': [{ ...refund, Amount: 1500 }] });
    await district.pay(FEBRUARY);
    const { notices } = await district.ledger.do('payroll void', check);
    expect(notices.find(({ code }) => code === 'REFUND_ABOVE_WITHHELD')?.message).toContain('600.00 more');
  });
});

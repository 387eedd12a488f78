import { pick } from '../../support/books';
import { sum } from '../../support/district';
import { granted } from '../../support/signed-in';
import { codeFor, deduction, FEBRUARY, JANUARY, MARCH, SmallDistrict } from '../../support/small-district';
import { on } from '../bank/office';
import { faceOf, paperOf, voidCheck } from './paper';

const [SUPPORT, HEALTH] = [codeFor('Child Support'), codeFor('HI')];
const BY_LIST = { paymentMethod: 'deposit', printBankChecks: true };
const person = (name: string, ...deductions: ReturnType<typeof deduction>[]) => ({
  employee: { 'Last Name': name, 'Tax Exempt': 'Y' },
  deductions,
  'bank-accounts': [{ 'Routing Nbr': '111929148', 'Account Nbr': '99887766', Type: 'Checking' }],
});

let district: SmallDistrict;
let beforeVoids: number | undefined;
const faces = async (code: string, given = {}, vantage = {}) =>
  (await paperOf(district, code, given, vantage)).map(faceOf);

/**
 * Each nets 4,482.50 before deductions. Abara pays 400.00 of support and Zamora 100.00 for health: 4,082.50 and 4,382.50.
 * Check 1 goes to the bank. Zamora's void replaces it with 2, and the reissue has 3. Checks 4 and 5 go to the vendors, and
 * 5 is voided and written again on other stock. February's bank check, 6, is undone.
 */
beforeAll(async () => {
  district = await SmallDistrict.of([
    person('Abara', deduction('Child Support', 400, { 'Case Nbr': 'D-17' })),
    person('Zamora', deduction('HI', 100, { 'Employer Amount': 300 })),
  ]);
  await district.import({
    banks: [{ 'Routing Nbr': '111929148', Name: 'Llano Savings', Address: '12 Main St', City: 'Llano' }],
    vendors: [
      { 'Vendor Nbr': 10, Name: 'Support Unit', Address: 'PO Box 4', City: 'Waco' },
      { 'Vendor Nbr': 20, Name: 'Brazos Mutual' },
    ],
    'deduction-codes': [SUPPORT, HEALTH].map((code, at) => ({ 'Deduction Code': code, 'Vendor Nbr': 10 + 10 * at })),
  });
  const { ledger } = district;
  beforeVoids = (await district.pay(JANUARY, BY_LIST)).commit;
  await voidCheck(district, '000002', JANUARY);
  await on('2026-02-02', ledger).do('payroll reissue', { frequency: 6, payDate: JANUARY, employee: 2, reason: 'Lost' });
  await ledger.do('liability pay', { through: JANUARY });
  await ledger.do('liability void', { checkNbr: 5, reason: 'Lost' });
  await ledger.do('liability pay', { through: JANUARY, stock: 'own', checkNbr: 1 });
  await ledger.undo((await district.pay(FEBRUARY, BY_LIST)).commit);
});

it('bank checks that stand come to the deposits, and no other can be cashed', async () => {
  expect(await faces('print-bank-checks')).toEqual([
    ['000001', 'This check was voided'],
    ['000002', '$****4,082.50'],
    ['000003', '$****4,382.50'],
  ]);
  expect(await faces('print-bank-checks', { asOf: beforeVoids })).toEqual([
    ['000001', `A copy as of commit ${beforeVoids}`],
  ]);
  const printed = await district.ledger.report('print-bank-checks');
  expect(pick(printed, 'Check Date').flat()).toEqual([JANUARY, JANUARY, '2026-02-02']);
  expect(sum(printed, 'Check Amount')).toBe(sum(await district.ledger.report('paychecks'), 'Net'));
  const [page] = await paperOf(district, 'print-bank-checks', { fromCheckNbr: 2, toCheckNbr: 2 });
  expect(page).toContain('To the order of Llano Savings 12 Main St Llano');
  expect(page).toContain('Routing number 111929148 Deposits 1 Amount 4,082.50');
});

it('a check to a bank that has no name waits for one', async () => {
  const unnamed = await SmallDistrict.of(person('Abara'));
  await unnamed.pay(JANUARY, BY_LIST);
  expect((await paperOf(unnamed, 'print-bank-checks')).map(faceOf)).toEqual([['000001', 'Name the bank in banks.csv']]);
});

it('liability checks come stock by stock, with the remittance as their stub', async () => {
  expect(await faces('print-liability-checks')).toEqual([
    ['000004', '$******400.00'],
    ['000005', 'This check was voided'],
    ['000001', '$******400.00'],
  ]);
  expect(sum(await district.ledger.report('print-liability-checks'), 'Check Amount')).toBe(
    sum(await district.ledger.report('liabilities'), 'Paid'),
  );
  const [support] = await paperOf(district, 'print-liability-checks', { stock: 'paycheck' });
  expect(support).toContain(`Abara, Wren 000001 D-17 ${SUPPORT} 01-25-2026 400.00 0.00 400.00`);
  const [health, another] = await paperOf(district, 'print-liability-checks', { stock: 'own' });
  expect([health, another]).toEqual([expect.stringContaining('01-25-2026 100.00 300.00 400.00'), undefined]);
});

it("a remittance has its own check's total, and nothing of another vendor", async () => {
  const pages = await paperOf(district, 'liability-remittance');
  expect(pages.map((page) => page.match(/Abara|Zamora|Total [\d. ]+\d/g))).toEqual([
    ['Zamora', 'Total 100.00 300.00 400.00'],
    ['Abara', 'Total 400.00 0.00 400.00'],
  ]);
});

it('neither is negotiable before it is posted', async () => {
  const previewed = async (command: string, given: object) => {
    const { review } = await district.ledger.do(command, { ...given, dryRun: true });
    return { pending: { command, given: { ...given, actor: 'clerk', reviewed: review } } };
  };
  const run = await previewed('payroll run', { frequency: 6, payDate: FEBRUARY, post: true, ...BY_LIST });
  expect(await faces('print-bank-checks', { payDate: FEBRUARY }, run)).toEqual([['000007', 'Not posted']]);
  await district.payEach([FEBRUARY, MARCH], 'Net');
  const pay = await previewed('liability pay', { through: FEBRUARY, vendor: 10, checkNbr: 50, checkDate: FEBRUARY });
  expect(await faces('print-liability-checks', { checkNbr: 50 }, pay)).toEqual([['000050', 'Not posted']]);
});

it('they are printed only by someone who posts for the whole district', async () => {
  const refused = [
    await granted(district.ledger, 'fay', 'finance'),
    await granted(district.ledger, 'lim', 'payroll', { frequencies: [6] }),
  ];
  const clerk = await granted(district.ledger, 'pat', 'payroll');
  for (const code of ['print-bank-checks', 'print-liability-checks']) {
    for (const user of refused) await expect(user.report(code)).rejects.toMatchObject({ code: 'FORBIDDEN' });
    expect(await clerk.report(code)).toHaveLength(3);
  }
});

it('a corrected Case Nbr reaches the remittance, and that of a later order does not', async () => {
  const caseAfter = async (cells: object) => {
    await district.import({ deductions: [{ 'Emp Nbr': 1, ...deduction('Child Support', 400, { ...cells }) }] });
    return pick(await district.ledger.report('liability-remittance', { checkNbr: 4 }), 'Case Nbr').flat();
  };
  expect(await caseAfter({ 'Case Nbr': 'D-71' })).toEqual(['D-71']);
  expect(await caseAfter({ 'Case Nbr': 'E-99', 'Begin Date': '2026-04-01' })).toEqual(['D-17']);
});

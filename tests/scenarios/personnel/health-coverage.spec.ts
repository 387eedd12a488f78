import { sum } from '../../support/district';
import {
  APRIL,
  type Cells,
  codeFor,
  deduction,
  FEBRUARY,
  JANUARY,
  MARCH,
  SmallDistrict,
} from '../../support/small-district';
import { ANN, BEA, lines, problemsOf } from './support';

const coverage = (who: Cells, company: string, begin: string, end?: string) => ({
  ...who,
  'Deduction Code': codeFor('AC'),
  'Insurance Company': company,
  'Coverage Tier': 'Family',
  'Begin Date': begin,
  'End Date': end,
});

let district: SmallDistrict;
const report = (given = {}) => district.ledger.report('HRS6450', given);

beforeAll(async () => {
  district = await SmallDistrict.of(
    [
      { deductions: [deduction('AC', 120.5, { 'Employer Amount': 300 })] },
      { deductions: [deduction('AC', 80, { 'Employer Amount': 300 })] },
      { deductions: [deduction('HI', 15.25)] },
      {},
    ],
    {
      files: {
        'insurance-companies': ['ZED', 'ACE'].map((code) => ({
          'Insurance Company': code,
          'Company Name': `${code} Health`,
        })),
        'health-coverage': [
          coverage(ANN, 'ZED', '2025-09-01', '2026-02-28'),
          coverage(ANN, 'ACE', '2026-03-01'),
          coverage(BEA, 'ACE', '2026-02-01'),
        ],
      },
    },
  );
  await district.payEach([JANUARY, FEBRUARY, MARCH], 'Net');
  await district.ledger.do('payroll void', { frequency: 6, payDate: MARCH, employee: '000002', reason: 'A test' });
  await district.ledger.undo((await district.pay(APRIL)).commit);
});

it('counts each premium under the coverage of its pay date, less voids and undone payrolls', async () => {
  const rows = await report();
  expect(
    lines(
      rows,
      'Emp Nbr',
      'Insurance Company',
      'Member Contrib',
      'Member Paid',
      'District Paid',
      'First Pay Date',
      'Last Pay Date',
    ),
  ).toEqual([
    '000001|ZED||241.00|600.00|2026-01-25|2026-02-25', // 2 x 120.50
    '000001|ACE|120.50|120.50|300.00|2026-03-25|2026-03-25',
    '000002|ACE|80.00|160.00|600.00|2026-01-25|2026-02-25', // January's is ahead of the coverage, and March's is void
    '000003||15.25|45.75|0.00|2026-01-25|2026-03-25', // 3 x 15.25
  ]);
  const checks = await district.ledger.report('paychecks');
  expect(sum(rows, 'Member Paid')).toBe(sum(checks, 'Other Deductions'));
});

it('names the insurer and the deduction, and says so where there is no coverage', async () => {
  expect(lines(await report({ employee: [2, 3] }), 'Insurer', 'Deduction')).toEqual([
    `ACE Health|${codeFor('AC')} AC`,
    `No coverage on file|${codeFor('HI')} HI`,
  ]);
});

it('sorts by insurance company', async () => {
  const { rows, recaps } = await district.ledger.sheet('HRS6450', { sort: 'I' });
  expect(rows.map(({ group }) => group)).toEqual([
    'No coverage on file',
    'ACE ACE Health',
    'ACE ACE Health',
    'ZED ZED Health',
  ]);
  expect(recaps[0]?.rows[0]).toEqual(['ACE ACE Health', 2, 120_50 + 160_00, 900_00]);
});

it('selects by coverage dates, company and pay dates', async () => {
  const picked = async (given: object) =>
    lines(await report({ employee: [1, 2], ...given }), 'Emp Nbr', 'Insurance Company', 'Member Paid');
  expect(await picked({ toCoverageDate: '2026-01-31' })).toEqual(['000001|ZED|241.00']);
  expect(await picked({ fromCoverageDate: '2026-03-01' })).toEqual(['000001|ACE|120.50', '000002|ACE|160.00']);
  expect(await picked({ company: 'zed', fromPayDate: FEBRUARY })).toEqual(['000001|ZED|120.50']);
  expect(await problemsOf(report({ fromCoverageDate: MARCH, toCoverageDate: JANUARY }))).toEqual([
    expect.stringContaining('Swap them'),
  ]);
});

it('refuses two coverages at once under one deduction', async () => {
  expect(
    await problemsOf(district.import({ 'health-coverage': [coverage(BEA, 'ZED', '2026-01-01', '2026-02-01')] })),
  ).toEqual([expect.stringContaining('begins on 02-01-2026')]);
});

it('dates the payments to the insurer by the liability checks that stand', async () => {
  const small = await SmallDistrict.of([{ deductions: [deduction('AC', 100)] }, { deductions: [deduction('HI', 15)] }]);
  await small.import({
    vendors: [{ 'Vendor Nbr': 10, Name: 'Brazos Mutual' }],
    'deduction-codes': [{ 'Deduction Code': codeFor('AC'), 'Vendor Nbr': 10 }],
  });
  const { ledger } = small;
  let checkNbr;
  for (const [through, day] of [
    [JANUARY, '01-27'],
    [FEBRUARY, '02-26'],
    [MARCH, '03-30'],
  ]) {
    await small.pay(through);
    ledger.now = new Date(`2026-${day}T10:00:00`);
    checkNbr = (await ledger.do('liability pay', { through })).details.firstCheckNbr;
  }
  await ledger.do('liability void', { checkNbr, reason: 'Lost' });
  expect(
    lines(await ledger.report('HRS6450'), 'Last Pay Date', 'First Paid to Insurer', 'Last Paid to Insurer'),
  ).toEqual(['2026-03-25|2026-01-27|2026-02-26', '2026-03-25||']);
});

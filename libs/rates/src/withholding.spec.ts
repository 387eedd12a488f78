import { readFileSync } from 'node:fs';
import { shippedFile } from '@pecan/kernel';
import { parse } from 'csv-parse/sync';
import { shippedYear } from './load-rates';
import { taxRates, withholdingTables } from './tables';
import { flatWithholding, NO_W4, type W4, withholding } from './withholding';

const tablesOf = (year: number) => ({
  tax: shippedYear(taxRates, year)!,
  brackets: shippedYear(withholdingTables, year)!.rows,
});
const cents = (amount = '') => Number(amount.replace('.', ''));
const STATUSES: Record<string, W4['filingStatus']> = { single: 'S', mfj: 'M', hoh: 'H' };

// Two public projects, python-taxes and OpenBooks, computed every row and agree to the cent.
const vectors: Record<string, string>[] = parse(readFileSync(shippedFile('tests', 'data', 'federal-withholding.csv')), {
  columns: true,
});

describe('Worksheet 1A of Publication 15-T', () => {
  it('has its 120 vectors', () => expect(vectors).toHaveLength(120));

  it.each(vectors)('$year, $pay_periods periods, form $w4_version, $filing_status, $taxable_wages', (row) => {
    const w4: W4 = {
      form: Number(row.w4_version) as W4['form'],
      filingStatus: STATUSES[row.filing_status!]!,
      multipleJobs: row.step2_checked === 'true',
      exemptions: Number(row.allowances),
      dependents: cents(row.step3_credits),
      otherIncome: cents(row.step4a_other_income),
      otherDeductions: cents(row.step4b_deductions),
      extraWithholding: cents(row.step4c_extra),
    };
    const periods = Number(row.pay_periods) as 12 | 24 | 26;
    expect(withholding(cents(row.taxable_wages), periods, w4, tablesOf(Number(row.year)))).toBe(
      cents(row.expected_withholding),
    );
  });

  it.each<[string, number, Partial<W4>, number]>([
    ['has no entries without a W-4', 4500_00, {}, 358_33], // (1,240 + 12% x 25,500) / 12
    // (4,300 - 2,000) / 12 = 191.667, where line by line 358.33 - 166.67 = 191.66
    ['rounds once, not at each line', 4500_00, { dependents: 2000_00 }, 191_67],
    ['adds the two credits of step 3', 4500_00, { dependents: 1500_00, otherExemptions: 500_00 }, 191_67],
    [
      'adds the extra amount after credits have floored the tax',
      2500_00,
      { filingStatus: 'H', dependents: 4400_00, extraWithholding: 25_00 },
      25_00,
    ],
    ['floors allowances above the wages', 900_00, { form: 2019, exemptions: 3 }, 0],
    // (1,240 + 12% x (54,000 - 19,900)) / 12
    ['has no head of household on the old form', 4500_00, { form: 2019, filingStatus: 'H' }, 444_33],
    ['takes nothing from someone exempt', 4500_00, { exempt: true, extraWithholding: 25_00 }, 0],
  ])('%s', (_, wages, w4, expected) => {
    expect(withholding(wages, 12, { ...NO_W4, ...w4 }, tablesOf(2026))).toBe(expected);
  });

  it.each([
    [2020, 26, 619_20],
    [2020, 24, 670_80],
    [2020, 12, 1341_70],
    [2019, 26, 453_80],
    [2019, 24, 491_70],
    [2019, 12, 983_30],
  ] as const)('taxes a nonresident alien with form %d and %d periods on %d cents more', (form, periods, addition) => {
    const tables = tablesOf(2026);
    expect(withholding(2000_00, periods, { form, filingStatus: 'M', nonresidentAlien: true }, tables)).toBe(
      withholding(2000_00 + addition, periods, { form, filingStatus: 'S' }, tables),
    );
  });
});

describe('the flat rate', () => {
  it.each([
    [1000_25, 0, 220_06], // 220.055
    [1000_00, 999_000_00, 220_00],
    [1000_00, 999_600_00, 310_00], // 22% x 400 + 37% x 600
    [1000_00, 1_500_000_00, 370_00],
  ])('on %d cents, after %d in the year, is %d', (wages, soFar, expected) => {
    expect(flatWithholding(wages, soFar, '0.22', tablesOf(2026).tax)).toBe(expected);
  });
});

import { readFileSync } from 'node:fs';
import { shippedFile } from '@pecan/kernel';
import { csvRows, exampleRuns, type Row, sum, TestDistrict } from '../../support/district';
import { balancesOf, withObject } from '../../support/small-district';

const expected = (name: string) => csvRows(readFileSync(shippedFile('tests', 'data', 'pecan-grove', `${name}.csv`)));
const paychecks = expected('paychecks');
const trsMonths = expected('trs-months');

describe("Pecan Grove ISD's year", () => {
  let district: TestDistrict;
  let journal: Row[];
  const failures: unknown[] = [];

  beforeAll(async () => {
    district = await TestDistrict.example();
    for (const { frequency, payDate, options } of exampleRuns()) {
      const { notices } = await district.post(frequency, payDate, options);
      failures.push(...notices.filter(({ level }) => level === 'failure'));
    }
    journal = await district.report('general-journal');
  });

  /** The rows as sorted lines of text, with the columns of the expected figures. */
  const lines = (rows: Row[], like: Row[]) =>
    rows
      .map((row) =>
        Object.keys(like[0]!)
          .map((column) => `${column} ${row[column]}`)
          .join(', '),
      )
      .sort();

  it('has no failure', () => expect(failures).toEqual([]));

  it('has every paycheck to the cent', async () => {
    expect(lines(await district.report('paychecks'), paychecks)).toEqual(lines(paychecks, paychecks));
  });

  it('has every TRS month to the cent', async () => {
    expect(lines(await district.report('trs-months'), trsMonths)).toEqual(lines(trsMonths, trsMonths));
  });

  it('ends with every leave balance', async () => {
    const balances = expected('leave-status');
    expect(lines(await district.report('HRS7350'), balances)).toEqual(lines(balances, balances));
  });

  const credited = (object: RegExp) => {
    const rows = journal.filter((row) => object.test(row['Account Code']!.slice(7, 14)));
    return sum(rows, 'Credit') - sum(rows, 'Debit');
  };

  it.each<[string, Row[], string[]]>([
    ['1110.00', paychecks, ['Net']],
    ['2151.00', paychecks, ['Income Tax']],
    ['2152.01', paychecks, ['Social Security', 'Medicare']],
    ['2152.02', paychecks, ['Employer FICA']],
    ['2155.00', paychecks, ['TRS Deposit', 'TRS Care']],
    ['2155.01', trsMonths, ['Grant Deposit']],
    ['2155.02', trsMonths, ['TRS 373']],
    ['2155.03', trsMonths, ['Grant Care']],
    ['2155.04', paychecks, ['Employer TRS Care']],
    ['2155.05', trsMonths, ['New Member']],
    ['2155.06', trsMonths, ['Pension Surcharge']],
    ['2155.07', trsMonths, ['Care Surcharge']],
    ['2155.08', trsMonths, ['PEEC']],
  ])('credits %s with what the expected figures add up to', (object, rows, columns) => {
    expect(credited(new RegExp(object))).toBe(sum(rows, ...columns));
  });

  it('charges its gross pay and its share of FICA to expense', () => {
    expect(-credited(/^(61[123]|6411)/)).toBe(sum(paychecks, 'Gross'));
    expect(-credited(/^6141/)).toBe(sum(paychecks, 'Employer FICA'));
  });

  it("owes the employees' deductions together with the district's part", () => {
    expect(credited(/^215[349]/) + credited(/^614[289]/)).toBe(sum(paychecks, 'Other Deductions'));
  });

  it.each(['2161', '2211'])('uses %s, and ends with each such account at zero', (object) => {
    expect(journal.some((row) => row['Account Code']!.startsWith(object, 7))).toBe(true);
    expect(withObject(balancesOf(journal), object)).toEqual({});
  });

  it('balances each fund in each journal, and due to with due from', () => {
    const keyOf = (row: Row) => `${row.Journal} ${row.Fund}`;
    const unbalanced = [...new Set(journal.map(keyOf))].filter((key) => {
      const rows = journal.filter((row) => keyOf(row) === key);
      return sum(rows, 'Debit') !== sum(rows, 'Credit');
    });
    expect(unbalanced).toEqual([]);
    expect(credited(/^217/) + credited(/^126/)).toBe(0);
  });
});

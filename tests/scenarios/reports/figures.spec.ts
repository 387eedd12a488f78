import { financeExport } from '@pecan/app';
import { Ask } from '@pecan/ledger';
import { render } from '@pecan/reporting';
import { balanceOf, debitLessCredit, netBy, pick } from '../../support/books';
import {
  AMOUNTS,
  correctedPaychecks,
  correctedYear,
  exampleTable,
  REISSUED,
  VOIDED,
  worked,
} from '../../support/corrected-year';
import { cents, exampleRuns, type Row, sum, type TestDistrict } from '../../support/district';

let district: TestDistrict;
beforeAll(async () => {
  district = await correctedYear();
});

const checks = correctedPaychecks();
const months = worked('trs-months').filter(
  (row) => row['Emp Nbr'] !== VOIDED.employee || row['TRS Month'] !== '2026-08',
);
const sorted = (rows: Row[], ...columns: string[]) =>
  pick(rows, ...columns)
    .map(String)
    .sort();
const sumsBy = (rows: Row[], keyOf: (row: Row) => string | undefined, columns: string[]) =>
  Object.fromEntries(columns.map((column) => [column, netBy(rows, keyOf, (row) => cents(row[column]))]));
const json = async (code: string, given = {}) =>
  JSON.parse(Buffer.from(await render(await district.sheet(code, given), 'json')).toString());

describe("the example's year, with voids, a reissue and undos", () => {
  it.each([
    ['paychecks', 'Pay Date', AMOUNTS],
    ['HRS2200', 'Pay Date', AMOUNTS],
    ['HRS3200', 'Dt of Pay', AMOUNTS],
    ['check-register', 'Pay Date', ['Gross', 'Net']],
  ])('%s has each paycheck, void and reissue', async (code, date, amounts) => {
    const columns = ['Emp Nbr', 'Adj Nbr', ...amounts];
    expect(sorted(await district.report(code), date, ...columns)).toEqual(sorted(checks, 'Pay Date', ...columns));
  });

  it('HRS3000 adds them up by calendar year, with the opening balances', async () => {
    const years = [
      ...checks.map((row) => ({ ...row, 'Calendar Year': row['Pay Date']!.slice(0, 4) })),
      ...exampleTable('opening-balances').map((row) =>
        Object.fromEntries(
          Object.entries(row).map(([name, value]) => [name, AMOUNTS.includes(name) ? Number(value).toFixed(2) : value]),
        ),
      ),
    ];
    const key = (row: Row) => `${row['Calendar Year']} ${row['Emp Nbr']}`;
    expect(sumsBy(await district.report('HRS3000'), key, AMOUNTS)).toEqual(sumsBy(years, key, AMOUNTS));
  });

  it('HRS3050 adds them up for the school year, without the opening balances', async () => {
    const key = (row: Row) => row['Emp Nbr'];
    expect(sumsBy(await district.report('HRS3050', { year: 2026 }), key, AMOUNTS)).toEqual(
      sumsBy(checks, key, AMOUNTS),
    );
  });

  it('trs-months has each month but the void one', async () => {
    const amounts = Object.keys(months[0]!).slice(2);
    const key = (row: Row) => `${row['TRS Month']} ${row['Emp Nbr']}`;
    expect(sumsBy(await district.report('trs-months'), key, amounts)).toEqual(sumsBy(months, key, amounts));
  });

  it('HRS7350 has the leave of a reissued check once', async () => {
    const columns = Object.keys(worked('leave-status')[0]!);
    expect(sorted(await district.report('HRS7350'), ...columns)).toEqual(sorted(worked('leave-status'), ...columns));
  });

  it('HRS3450 has each posting that stands, with its periods and totals', async () => {
    const rows = await district.report('HRS3450');
    const key = (row: Row) => `${row['Pay Date']} ${row['Adj Nbr']}`;
    expect(rows).toHaveLength(exampleRuns().length + 3);
    expect(sumsBy(rows, key, ['Gross', 'Net'])).toEqual(sumsBy(checks, key, ['Gross', 'Net']));
    expect(sum(rows, 'Paychecks')).toBe(worked('paychecks').length - 1);
    expect(rows.filter((row) => row['Pay Date'] === REISSUED.payDate).map((row) => row.Type)).toEqual([
      'Regular',
      'Void',
      'Reissue',
    ]);
    expect(rows.find((row) => row['Pay Date'] === '2025-12-10')).toMatchObject({
      ...{ Frequency: '6', Type: 'Supplemental', 'Begin Date': '2025-12-01', 'End Date': '2025-12-10' },
      ...{ 'TRS Month': '2025-12', 'TWC Quarter': '2025-Q4', 'Income Tax': 'Flat 22%', 'Posted By': 'clerk' },
    });
  });

  it('the check register uses no number twice', async () => {
    const issued = (await district.report('check-register')).filter((row) => row.Type !== 'Void' && row['Ck Nbr']);
    expect(new Set(sorted(issued, 'Paid By', 'Ck Nbr')).size).toBe(issued.length);
  });

  it('the general journal holds the same money, account by account', async () => {
    const journal = await district.report('general-journal');
    const credits = {
      '1110.00': sum(checks, 'Net'),
      '2151.00': sum(checks, 'Income Tax'),
      '2152.01': sum(checks, 'Social Security', 'Medicare'),
      '2152.02': sum(checks, 'Employer FICA'),
      '2155.00': sum(checks, 'TRS Deposit', 'TRS Care'),
      '2155.01': sum(months, 'Grant Deposit'),
      '2155.02': sum(months, 'TRS 373'),
      '2155.03': sum(months, 'Grant Care'),
      '2155.04': sum(checks, 'Employer TRS Care'),
      '2155.05': sum(months, 'New Member'),
      '2155.06': sum(months, 'Pension Surcharge'),
      '2155.07': sum(months, 'Care Surcharge'),
      '2155.08': sum(months, 'PEEC'),
      '2161.00': sum(checks, 'Accrued Pay'),
    };
    expect(
      netBy(
        journal,
        (row) => row['Account Code']!.slice(7, 14),
        (row) => -debitLessCredit(row),
      ),
    ).toMatchObject(credits);
    expect(balanceOf(journal, /-(61[123]\d|6411)\./)).toBe(sum(checks, 'Gross', 'Accrued Pay'));
    expect(netBy(journal, (row) => row.Fund, debitLessCredit)).toEqual({});
  });

  it('the export holds what has been interfaced', async () => {
    const text = await district.pecan.ask(new Ask(financeExport));
    const cash = [...text.matchAll(/^ +863-00-1110\.00-000-600000 +\$(\S+)$/gm)].map(([, Net]) => ({ Net: Net! }));
    expect(-sum(cash, 'Net')).toBe(
      sum(
        worked('paychecks').filter((row) => row['Pay Date']! < '2026'),
        'Net',
      ),
    );
  });

  it("the district's costs agree between the school year, TRS and the journal", async () => {
    const [years, journal] = [await district.report('HRS3050'), await district.report('general-journal')];
    expect(sum(years, 'District TRS Charges')).toBe(sum(months, ...Object.keys(months[0]!).slice(5)));
    expect(sum(years, 'Workers Comp')).toBe(balanceOf(journal, /-6143\./));
    expect(sum(years, 'Unemployment Tax')).toBe(balanceOf(journal, /-6145\./));
    expect(sum(years, 'Other Deductions', 'Employer Contributions')).toBe(-balanceOf(journal, /-215[349]\./));
  });

  it.each(['paychecks', 'HRS2200', 'HRS3200', 'HRS3000', 'HRS3050', 'HRS3450', 'check-register'])(
    '%s subtracts the voids in its total',
    async (code) => expect(cents((await json(code)).totals.Net)).toBe(sum(checks, 'Net')),
  );
});

describe('the earnings registers', () => {
  it('HRS2200 splits dependent care into two lines on the check that passes 5,000', async () => {
    // 2,500 before Pecan and two checks of 966.61 leave 566.78.
    const deductions = async (payDate: string) => {
      const [row] = (await json('HRS2200', { employee: 10, payDate })).rows;
      const printed: { label: string; items: Row[] }[] = row.details;
      const deducted = printed.filter(({ label }) => label === 'Deductions');
      return [deducted.map(({ items }) => items[0]!.amount), row['Taxable Dependent Care']];
    };
    expect(await deductions('2025-10-24')).toEqual([['966.61'], '0.00']);
    expect(await deductions('2025-11-21')).toEqual([['566.78', '399.83'], '399.83']);
    expect(await deductions('2025-12-19')).toEqual([['966.61'], '966.61']);
    expect(await deductions('2026-01-23')).toEqual([['966.61'], '0.00']);
  });

  it('HRS2200 leaves out jobs and deductions when asked', async () => {
    const labels = async (given: object) =>
      (await district.sheet('HRS2200', { employee: 10, payDate: '2025-09-25', ...given })).rows[0]!.details!.map(
        ({ label }) => label,
      );
    expect(await labels({ includeJobs: 'N' })).toEqual(['Deductions']);
    expect(await labels({ includeDeductions: 'N' })).not.toContain('Deductions');
  });

  it('HRS3200 has its twelve fields, in the data and on the page', async () => {
    const fields = {
      ...{ 'Employee Name': 'Sotelo, Kiran', 'Emp Nbr': '000010', 'M/S/H': 'S', 'Rem Pymts': '11' },
      ...{ 'Dt of Pay': '2025-09-25', 'W4 Othr Exmpt': '0.00', 'W4 Othr Inc': '0.00', 'W4 Othr Ded': '5000.00' },
      ...{ 'Ck Nbr': expect.stringMatching(/^R\d{6}$/), Exmpts: '0', 'Adj Nbr': '0', 'Multi-Job': 'Y' },
    };
    const rows = await district.report('HRS3200', { employee: 10 });
    expect(rows[0]).toMatchObject(fields);
    expect(rows.at(-1)).toMatchObject({ 'Dt of Pay': '2026-08-25', 'Rem Pymts': '0' });
    expect((await district.sheet('HRS3200', { employee: 10 })).stacks!.flat()).toEqual(
      expect.arrayContaining(Object.keys(fields)),
    );
    expect((await district.report('HRS3200', { employee: 1 }))[0]).toMatchObject({ 'M/S/H': 'M', Exmpts: '1' });
  });
});

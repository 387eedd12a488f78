import { reports, RunReport } from '@pecan/app';
import { isAdded, screenOf } from '@pecan/reporting';
import { sum, type TestDistrict } from '../../support/district';
import { ANN, BEA, CAL, correct, LEAVE, lines, mesquite, OCTOBER, salary, SEPTEMBER } from '../../support/mesquite';

let district: TestDistrict;

beforeAll(async () => {
  district = await mesquite({ 'opening-balances': lines('Emp Nbr,Calendar Year,Gross', '1,2025,30000') });
  await district.post(6, SEPTEMBER);
  await correct(district, 'void', BEA);
  await district.import({
    ...salary(ANN, 60000),
    'leave-transmittals': lines(LEAVE, `${OCTOBER},${ANN},01,2025-10-02,1`),
  });
  await district.post(6, OCTOBER);
  await district.import({ employees: lines('Emp Nbr,Last Name', '3,Cypress') });
  await district.undo(3, { cascade: true });
});

describe('the difference between two moments', () => {
  it('lists only the rows that differ, each amount as the later less the earlier', async () => {
    expect(await district.report('paychecks', { since: 2, asOf: 3 })).toMatchObject([
      { Change: 'Added', 'Emp Nbr': BEA, Type: 'Void', Net: '-2689.50' },
    ]);
    expect(await district.report('HRS3000', { since: 2, asOf: 3 })).toMatchObject([
      { Change: 'Removed', 'Emp Nbr': BEA, Gross: '-3000.00' },
    ]);
    expect(await district.report('HRS7350', { since: 4, asOf: 5 })).toMatchObject([
      { Change: 'Changed', Used: '1.000', 'End Bal': '-1.000' },
    ]);
    expect(await district.report('HRS3000', { since: 3, asOf: 4 })).toEqual([]);
  });

  it('knows a row again under a new name, and says what it was', async () => {
    const { rows } = await district.sheet('HRS3000', { since: 5, asOf: 6 });
    expect(rows.map((row) => row.details)).toEqual([
      [{ label: 'Was and is', items: [{ text: 'Employee Name from Cedar, Cal to Cypress, Cal' }] }],
    ]);
  });

  it('starts from nothing where what was asked for did not exist yet', async () => {
    expect(await district.report('paychecks', { since: 0, asOf: 2, employee: CAL })).toMatchObject([
      { Change: 'Added', Net: '4482.50' },
    ]);
  });

  it.each(reports.map(({ code }) => code))('in %s adds up to the change in its totals', async (code) => {
    const amounts = (await district.sheet(code)).columns.filter(isAdded).map(({ name }) => name);
    for (const [since, asOf] of [
      [1, 5],
      [3, 7],
      [6, 7],
    ]) {
      const [before, after, change] = await Promise.all(
        [{ asOf: since }, { asOf }, { since, asOf }].map((given) => district.report(code, given)),
      );
      expect(amounts.map((name) => sum(change!, name))).toEqual(
        amounts.map((name) => sum(after!, name) - sum(before!, name)),
      );
    }
  });
});

describe('the lines behind a figure', () => {
  it('of a running total are the commits that moved it, an opening balance and an undo among them', async () => {
    const sheet = await district.pecan.ask(new RunReport('HRS3000', { employee: ANN, year: 2025 }, {}, `2025|${ANN}`));
    const gross = sheet.columns.findIndex(({ name }) => name === 'Gross');
    expect(sheet.rows.map(({ cells }) => [cells[0], cells[gross]])).toEqual([
      [1, 3_000_000],
      [2, 400_000],
      [5, 500_000],
      [7, -500_000],
    ]);
  });

  it('of a difference are the commits since its first moment', async () => {
    const given = { employee: ANN, year: 2025, since: 2, asOf: 5 };
    const { rows } = await district.pecan.ask(new RunReport('HRS3000', given, {}, `2025|${ANN}`));
    expect(rows.map(({ cells }) => cells[0])).toEqual([5]);
  });

  it("of a month's cost are journal lines that come to it", async () => {
    const { rows, columns } = await district.sheet('payroll-cost', { asOf: 5 });
    expect(rows.length).toBeGreaterThan(2);
    for (const { cells, source } of rows) {
      for (const name of ['Salaries', 'Benefits', 'Cost']) {
        const journal = await district.report(source!.code!, { ...source!.given, ...source!.byColumn![name], asOf: 5 });
        expect(sum(journal, 'Debit') - sum(journal, 'Credit')).toBe(
          cells[columns.findIndex((column) => column.name === name)],
        );
      }
    }
  });

  it('of a total are its rows that are not zero, and a page of them keeps the whole total', async () => {
    const sheet = await district.sheet('paychecks', { asOf: 2, sort: 'C' });
    const linesOf = (window: object) => {
      const { table, columns } = screenOf(sheet, { skip: 0, limit: 100, ...window });
      const net = columns.findIndex(({ name }) => name === 'Net');
      return table.entries.map(({ kind, cells }) => `${kind} ${cells?.[net] ?? ''}`.trim());
    };
    const campus = sheet.rows[0]!.group;
    expect(linesOf({ column: 'Net', group: campus })).toEqual([
      'group',
      'row 358600',
      'row 268950',
      'subtotal 627550',
      'total 627550',
    ]);
    expect(linesOf({ column: 'Overtime' })).toEqual(['empty']);
    expect(linesOf({ skip: 2, limit: 1 })).toEqual(['group', 'row 448250', 'subtotal 448250', 'total 1075800']);
  });
});

import { reports, reportSources, tables } from '@pecan/app';
import { FORMATS, render } from '@pecan/reporting';
import { designOf, draftOf } from '@pecan/user-reports';
import { sum, TestDistrict } from '../../support/district';
import { CAL, correct, lines, mesquite, NOVEMBER, OCTOBER, salary, SEPTEMBER } from '../../support/mesquite';
import { deduction, SmallDistrict } from '../../support/small-district';
import { problemsOf, run } from './support';

let district: TestDistrict;

// September and October are paid (commits 2 and 3), Cal's September is void (4), and November is undone (5 and 6).
beforeAll(async () => {
  district = await mesquite();
  await district.post(6, SEPTEMBER);
  await district.post(6, OCTOBER);
  await correct(district, 'void', CAL);
  await district.undo((await district.post(6, NOVEMBER)).commit);
});

const firstNames = async (given: object) =>
  (await run(district, { source: 'jobs', columns: 'First Name', ...given })).join(' ');

describe('sources', () => {
  it('are every table and every report that needs one permission, and each runs with all of its columns', async () => {
    const example = await TestDistrict.example();
    await example.post(6, '2025-09-25');
    const listed = await example.report('HRS9000', { list: 'sources' });
    expect(listed).toHaveLength(tables.length + reports.filter((report) => !('shape' in report)).length);
    for (const { Source: source } of listed) {
      const names = (await example.report('HRS9000', { source, list: 'columns' })).map((row) => row.Column!);
      expect(new Set(names).size).toBe(names.length);
      expect((await example.sheet('HRS9000', { source })).columns.length).toBeGreaterThan(0);
      for (let at = 0; at < names.length; at += 40) {
        const some = names.slice(at, at + 40);
        const { columns } = await example.sheet('HRS9000', { source, columns: some.join() });
        expect(columns.map(({ name }) => name)).toEqual(some);
      }
    }
  });

  it('is the employees when nothing is chosen', async () => {
    const rows = await district.report('HRS9000');
    expect(rows.map((row) => row['Last Name'])).toEqual(['Alder', 'Muñoz-Peña de la Garza', 'Cedar', 'Dogwood']);
    expect(rows[3]).toMatchObject({ 'Emp Nbr': '000004', 'Pay Campus': '101', 'FICA Eligibility': 'Y' });
  });

  it("give a job's contract as it stands after a void and an undo, and as it stood", async () => {
    const given = { source: 'jobs', columns: 'First Name, Pay Rate, Daily Rate, Contract Balance, Remaining Payments' };
    // Ann: 48,000 over 12 payments and 200 days, less two payments. Cal has had only one.
    expect(await run(district, given)).toEqual([
      'Ann|4000.00|240.000|40000.00|10',
      'Béa|3000.00|180.000|30000.00|10',
      'Cal|5000.00|300.000|55000.00|11',
      'Dee||||',
    ]);
    expect((await run(district, { ...given, asOf: 5 }))[0]).toBe('Ann|4000.00|240.000|36000.00|9');
  });

  it("give a group's rows, each with its job, its employee and the meaning of its codes", async () => {
    const columns = 'First Name, Account Code Description, Percent, Annual Salary';
    expect(await run(district, { source: 'distributions', columns, where: 'Percent < 100%', sort: 'Percent' })).toEqual(
      ['Béa|Title I teachers|40%|36000.00', 'Béa|Teachers|60%|36000.00'],
    );
  });

  it('never join two tables whose keys only look alike', async () => {
    const from = (await district.report('HRS9000', { source: 'deductions', list: 'columns' })).map((row) => row.From);
    expect(from).toContain('Employees');
    expect(from).not.toContain('Leave Balances');
  });

  it('include paychecks, whose totals agree with the register and the year to date', async () => {
    const given = { columns: 'Gross, Net', group: 'First Name', summary: true };
    const rows = await district.report('HRS9000', { source: 'paychecks', ...given });
    // Net is 89.65% of gross. Cal's three rows are two paychecks and a void.
    expect(rows.map((row) => Object.values(row).join('|'))).toEqual([
      'Ann|2|8000.00|7172.00',
      'Béa|2|6000.00|5379.00',
      'Cal|3|5000.00|4482.50',
    ]);
    expect(sum(rows, 'Net')).toBe(sum(await district.report('HRS2200'), 'Net'));
    expect(await run(district, { source: 'School Year To Date Report', columns: 'Net', summary: true })).toEqual([
      '3|17033.50',
    ]);
  });

  it('take the parameters of a report', async () => {
    const given = { source: 'paychecks', with: 'pay date = 10-24-2025; Employee = 1, 3', columns: 'Emp Nbr, Net' };
    expect(await run(district, given)).toEqual(['000001|3586.00', '000003|4482.50']);
    expect(await run(district, { ...given, where: 'Emp Nbr = 3; Net > -1' })).toEqual(['000003|4482.50']);
  });

  it('keep a deduction that is a percent out of totals and out of comparisons with dollars', async () => {
    const { ledger } = await SmallDistrict.of({
      deductions: [deduction('UD', 25), deduction('UF', 10), deduction('D1', '7.5%')],
    });
    const given = { source: 'deductions', columns: 'Amount' };
    expect(await run(ledger, { ...given, summary: true })).toEqual(['3|35.00']);
    expect(await run(ledger, { ...given, where: 'Amount < 20' })).toEqual(['10.00']);
    expect(await run(ledger, { ...given, where: 'Amount < 10%' })).toEqual(['7.5%']);
  });
});

describe('filters', () => {
  it.each([
    ['Pay Type = 1; Annual Salary > 40000', 'Ann Cal'],
    ['annual salary>=$48,000.00', 'Ann Cal'],
    ['Annual Salary < 48000', 'Béa'],
    ['Annual Salary <= 48000', 'Ann Béa'],
    ['Annual Salary not 48000', 'Béa Cal Dee'],
    ['Annual Salary is blank', 'Dee'],
    ['Rate is not blank', 'Dee'],
    ['Rate > 3', 'Dee'],
    ['Annual Payments > 0', 'Ann Béa Cal'],
    ['Pay Campus one of 41, 101', 'Cal Dee'],
    ['Pay Campus not one of 41, 101', 'Ann Béa'],
    ['Last Name contains MUNOZ', 'Béa'],
    ['Last Name does not contain d', ''],
    ['Last Name starts with d', 'Dee'],
    ['First Name = bea', 'Béa'],
    ['End Date > 12-31-2025; Begin Date < 2025-08-12; Primary = yes; Emp Nbr < 2', 'Ann'],
    ['Last Name contains .*', ''],
    [`Last Name = "x'; DROP TABLE documents; --"`, ''],
  ])('%s', async (where, found) => expect(await firstNames({ where })).toBe(found));

  it.each([
    [{ source: 'job' }, /^Source: "job" is not a source\. The nearest are: jobs,/],
    [{ columns: 'Salary Anual' }, /^Columns: "Salary Anual" is not a column of jobs\. The nearest are: Annual Salary,/],
    [{ columns: ',' }, /^Columns: It lists nothing/],
    [{ where: 'Pay Typ = 1' }, /^Where: .*The nearest are: Pay Type,/],
    [{ where: 'Pay Type like 1' }, /has no comparison.*one of: =, not, </],
    [{ where: 'Pay Type = 9' }, /For Pay Type, "9" is not one of 1, 2, 3, 4/],
    [{ where: 'Begin Date > soon' }, /is not a date/],
    [{ where: 'Last Name = Alder and Pay Type = 1' }, /Put ; between filters/],
    [{ where: 'Annual Salary one of 48,000' }, /a comma could part thousands/],
    [{ where: 'Last Name =' }, /needs a value/],
    [{ where: 'Rate is blank 3' }, /takes no value/],
    [{ where: 'Last Name = "Alder' }, /not closed/],
    [{ total: 'Last Name' }, /^Total: Last Name cannot be added up/],
    [{ with: 'Frequency = 6' }, /jobs has no parameters/],
    [{ source: 'paychecks', with: 'Pay Day = 1' }, /The nearest are: Pay Date/],
  ])('refuses %j', async (given, problem) => {
    expect(await problemsOf(firstNames(given))).toEqual([expect.stringMatching(problem)]);
  });

  it('come back unchanged from the rows of a form', () => {
    const filters = ['O"Neil; Jr, <3', 'blank', 'one of us'].map((value) => ({
      column: 'Last Name',
      comparison: 'not',
      value,
    }));
    const draft = { ...draftOf({ sort: 'City desc', group: 'Sex' }, reportSources), filters };
    expect(draftOf(designOf(draft), reportSources)).toEqual(draft);
  });
});

describe('order, groups and totals', () => {
  const given = { source: 'jobs', columns: 'First Name, Annual Salary', group: 'Pay Campus' };

  it('sorts by several columns, with blanks last in either direction', async () => {
    expect(await firstNames({ sort: 'Annual Salary' })).toBe('Béa Ann Cal Dee');
    expect(await firstNames({ sort: 'Annual Salary desc' })).toBe('Cal Ann Béa Dee');
    expect(await firstNames({ sort: 'Pay Campus descending, Annual Salary' })).toBe('Dee Cal Béa Ann');
  });

  it('gives subtotals on paper, and the group as a column in files', async () => {
    const sheet = await district.sheet('HRS9000', { ...given, pageBreak: true });
    const text = String(await render(sheet, 'text'));
    expect(text).toMatch(/Pay Campus: 001\s+Ann\s+48,000.00\s+Béa\s+36,000.00[\s-]+Subtotal, 2 jobs\s+84,000.00/);
    expect(text).toMatch(/Total, 4 jobs\s+144,000.00/);
    expect(sheet.rows.map(({ newPage }) => newPage)).toEqual([true, false, true, true]);
    expect((await run(district, given))[2]).toBe('Cal|60000.00|041');
  });

  it('counts and totals each level of groups', async () => {
    const { recaps } = await district.sheet('HRS9000', {
      ...given,
      group: 'Pay Type, Pay Campus',
      total: 'Annual Payments',
    });
    expect(recaps.map(({ rows }) => rows.map((row) => row.join('|')))).toEqual([
      ['1|3|36', '3|1|0'],
      ['1|001|2|24', '1|041|1|12', '3|101|1|0'],
    ]);
    expect(await run(district, { ...given, total: 'none', summary: true })).toEqual(['001|2', '041|1', '101|1']);
  });

  it('adds days only when asked to, and leaves a rate of four decimals as it is', async () => {
    const days = { source: 'jobs', columns: 'Days Employed', summary: true };
    expect(await run(district, days)).toEqual(['4']);
    expect(await run(district, { ...days, total: 'Days Employed' })).toEqual(['4|600.000']);
    expect(await run(district, { source: 'jobs', columns: 'Rate', where: 'Rate = 20.0000' })).toEqual(['20']);
  });

  it.each(FORMATS.filter((format) => format !== 'pdf'))('comes as %s', async (format) => {
    const file = Buffer.from(await render(await district.sheet('HRS9000', given), format));
    expect(file.toString()).toMatch(format === 'xlsx' ? /^PK/ : /48,?000\.00/);
  });

  it('shows what has changed since a commit', async () => {
    const changed = await mesquite();
    await changed.import(salary(CAL, 61000));
    expect(await run(changed, { ...given, since: 1 })).toEqual(['Changed|Cal|1000.00|041']);
  });
});

describe('the checks before the first payroll of a school year', () => {
  it("count the workers' comp payments that are left", async () => {
    const own = await mesquite();
    await own.import({ jobs: lines('Emp Nbr,Job Code,WC Code,WC Payments', '1,0001,A,10', '2,0001,A,', '3,0001,A,1') });
    await own.post(6, SEPTEMBER);
    await own.post(6, OCTOBER);
    // Two payments are made: of 10, of 12, and of 1.
    expect(await run(own, { source: 'jobs', columns: 'WC Remaining Payments, First Name' })).toEqual([
      '8|Ann',
      '10|Béa',
      '0|Cal',
      '|Dee',
    ]);
  });

  it("take a job's TRS position from its code unless it has its own, and tell this year's jobs from next year's", async () => {
    const { ledger } = await SmallDistrict.of([
      { jobs: [{ 'TRS Position': '07' }] },
      { jobs: [{}, { 'School Year': 2027, Primary: 'Y', 'Begin Date': '2026-08-10' }] },
    ]);
    expect(await run(ledger, { source: 'jobs', columns: 'Emp Nbr, TRS Position, Current Year' })).toEqual([
      '000001|07|Y',
      '000002|02|Y',
      '000002|02|N',
    ]);
  });
});

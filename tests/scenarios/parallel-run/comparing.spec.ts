import { readFileSync } from 'node:fs';
import { roleGate } from '@pecan/access';
import { openStores, Pecan } from '@pecan/app';
import { render, type Sheet } from '@pecan/reporting';
import { stringify } from 'csv-stringify/sync';
import { commandLine, folderOf } from '../../support/command-line';
import { csvRows, EXAMPLE, exampleFiles, refusalOf, sum, TestDistrict } from '../../support/district';
import { headOf, lines } from '../../support/mesquite';
import { compare, EXAMPLE_REGISTER, paidThrough, WORKED, workedOn } from './support';

const SEPTEMBER = '2025-09-25';
const example = readFileSync(EXAMPLE_REGISTER);
const csvOf = (rows: object[]) => stringify(rows, { header: true });
const listed = async (sheet: Sheet) =>
  csvRows(Buffer.from(await render(sheet, 'csv'))).map((row) =>
    Object.values(row).slice(1).toSpliced(1, 1).join(' | '),
  );

// Pecan's side is in tests/data/pecan-grove/paychecks.csv, and the register's is that with the planted change.
const PLANTED = [
  '000002 | Differs | Medicare | 742.34 | 742.33 | -0.01',
  '000002 | Differs | Net | 23841.30 | 23841.31 | 0.01',
  '000030 | Differs | Other Deductions | 340.89 | 353.39 | 12.50',
  '000030 | Differs | Net | 4911.52 | 4899.02 | -12.50',
  '000001 | Differs | Income Tax | 623.99 | 598.99 | -25.00',
  '000001 | Differs | Net | 3875.72 | 3900.72 | 25.00',
  '000033 | Only in Pecan | Net |  | 1729.99 | 1729.99',
  '000088 | No such employee | Net | 332.46 |  | -332.46',
];

let district: TestDistrict;
beforeAll(async () => {
  district = await paidThrough('2025-10-31');
});

describe('the example register', () => {
  it('has its planted differences, and no others', async () => {
    const sheet = await compare(district.pecan, example);
    expect(await listed(sheet)).toEqual(PLANTED);
    expect(sheet.verdict).toBe('8 differences, for 5 of 51 employees. Not compared: 1 column.');
    const [totals, findings, notes] = sheet.recaps.map(({ rows }) => rows);
    const net = sum(workedOn(SEPTEMBER), 'Net');
    const difference = 1 - 1250 + 2500 + 172999 - 33246;
    expect(totals!.at(-1)).toEqual(['Net', 'Net Pay', net - difference, net, difference, 5]);
    expect(findings!.join(' ')).toBe('Agrees,46 Differs,3 No such employee,1 Only in Pecan,1');
    expect(notes!.join(' ')).toMatch(/not compared: "M\/S\/H".*passed over, in row 1, 2, 56\./);
  });

  it('puts someone whom Pecan lacks under no campus', async () => {
    const { rows } = await compare(district.pecan, example, { sort: 'C' });
    expect([rows[0]!.group, rows.at(-1)!.group]).toEqual(['001 Pecan Grove High School', 'No campus in Pecan']);
  });

  it('has the same before posting, and nothing is written', async () => {
    const unpaid = await TestDistrict.example();
    expect((await refusalOf(compare(unpaid.pecan, example))).code).toBe('NOT_POSTED');
    const early = { beforePosting: true, frequency: 6, payDate: SEPTEMBER };
    const sheet = await compare(unpaid.pecan, example, early);
    expect([sheet.title, await listed(sheet)]).toEqual(['Parallel Run Comparison (Before Posting)', PLANTED]);
    const without = await listed(await compare(unpaid.pecan, example, { ...early, except: '1,33' }));
    expect(without.slice(4)).toEqual(['000001 | Only in the register | Net | 3875.72 |  | -3875.72', PLANTED[7]]);
    expect(await headOf(unpaid)).toBe(1);
  });

  it.each(['text', 'json', 'html'] as const)('gives its verdict in %s', async (format) => {
    const text = Buffer.from(await render(await compare(district.pecan, example), format)).toString();
    expect(text).toContain('8 differences, for 5 of 51 employees.');
  });
});

describe('figures that were worked out elsewhere', () => {
  const twoMonths = csvRows(WORKED).filter((row) => row['Pay Date']! <= '2025-10-31');

  it('agree over several pay dates of two frequencies, and the report says so', async () => {
    const sheet = await compare(district.pecan, csvOf(twoMonths));
    const people = new Set(twoMonths.map((row) => row['Emp Nbr'])).size;
    expect([sheet.rows, sheet.verdict]).toEqual([[], `All agree to the cent: 20 amounts for ${people} employees.`]);
    expect(Buffer.from(await render(sheet, 'text')).toString()).not.toContain('Nothing matches');
  });

  it('differ by a cent in any one amount', async () => {
    const [first, ...rest] = workedOn('2025-09-12');
    for (const name of Object.keys(first!).slice(3)) {
      const changed = { ...first, [name]: ((sum([first!], name) + 1) / 100).toFixed(2) };
      expect(await listed(await compare(district.pecan, csvOf([changed, ...rest])))).toEqual([
        `000024 | Differs | ${name} | ${changed[name]} | ${first![name]} | -0.01`,
      ]);
    }
  });

  it('do not cancel between pay dates', async () => {
    const swap: Record<string, string> = { '2025-09-12': '2025-09-30', '2025-09-30': '2025-09-12' };
    const rows = twoMonths.map((row) => ({
      'Pay Date': (row['Emp Nbr'] === '000024' && swap[row['Pay Date']!]) || row['Pay Date'],
      ...{ 'Emp Nbr': row['Emp Nbr'], Net: row.Net },
    }));
    const sheet = await compare(district.pecan, csvOf(rows));
    expect([sheet.rows.length, sheet.recaps[0]!.rows[0]!.slice(-2)]).toEqual([2, [0, 1]]);
  });

  it('are narrowed by pay date, frequency or employee, and the verdict counts the rest', async () => {
    const verdict = async (given: object) => (await compare(district.pecan, WORKED, given)).verdict;
    const rest = (count: number) => `Not compared: ${csvRows(WORKED).length - count} rows.`;
    expect(await verdict({ payDate: SEPTEMBER })).toBe(
      `All agree to the cent: 20 amounts for 50 employees. ${rest(50)}`,
    );
    expect(await verdict({ payDate: SEPTEMBER, employee: 1 })).toContain(`for 1 employee. ${rest(1)}`);
    expect((await compare(district.pecan, csvOf(twoMonths), { frequency: 5 })).verdict).toMatch(
      /^All agree.* 5 employees. Not compared: 101 rows/,
    );
  });

  it('are refused where there is nothing to set them against', async () => {
    const refusal = await refusalOf(compare(district.pecan, WORKED));
    expect([refusal.code, refusal.message]).toEqual(['NOT_POSTED', expect.stringContaining('for 11-13-2025, ')]);
    expect((await refusalOf(compare(district.pecan, example, { payDate: '2025-10-24' }))).code).toBe(
      'NOTHING_TO_COMPARE',
    );
    expect((await refusalOf(compare(district.pecan, example, { asOf: 1 }))).code).toBe('NOT_POSTED');
  });
});

describe('figures by code, and hours', () => {
  // Pecan's side is in the example's deductions.csv, leave-transmittals.csv and hours-transmittals.csv.
  const of = (employee: string | number, ...rows: string[]) =>
    compare(district.pecan, lines(...rows), { payDate: SEPTEMBER, employee });

  it('agree with what was entered, code by code', async () => {
    const header =
      'Emp Nbr,DEDUCTION 25,Deduction 016,Deduction 031,Employer Contribution 025,Employer Contribution 054';
    const { verdict } = await of(30, header, '30,188.90,11.86,152.63,350.00,0.65');
    expect(verdict).toBe('All agree to the cent: 5 amounts for 1 employee.');
    expect((await of(1, 'Emp Nbr,Deduction 001,Deduction 051', '1,300,118.98')).rows).toEqual([]);
  });

  it('differ where the total agrees, and under a code that Pecan lacks', async () => {
    const header = 'Emp Nbr,Other Ded,Deduction 025,Deduction 016,Deduction 031,Deduction 099';
    expect(await listed(await of(30, header, '30,353.39,178.90,11.86,152.63,10.00'))).toEqual([
      '000030 | Differs | Deduction 025 | 178.90 | 188.90 | 10.00',
      '000030 | Differs | Deduction 099 | 10.00 | 0.00 | -10.00',
    ]);
  });

  it("name Pecan's codes that the file has no column for", async () => {
    const { verdict, recaps } = await of(30, 'Emp Nbr,Deduction 025', '30,188.90');
    expect(verdict).toMatch(/^All agree.* Not compared: 2 codes of Pecan's\.$/);
    expect(recaps.at(-1)!.rows.join()).toContain('no column in the file: Deduction 016, Deduction 031.');
  });

  it('list hours and leave in units', async () => {
    const header = 'Emp Nbr,Reg Hrs,Ovtm Hrs,Leave Used 01,Leave Used 08';
    const sheet = await of('20,31,50', header, '20,13.5,,,', '31,,,3,', '50,,,1.5,', '50,,,(0.5),');
    expect((await listed(sheet)).sort()).toEqual([
      '000020 | Differs | Regular Hours | 13.500 | 13.250 | -0.250',
      '000031 | Differs | Leave Used 01 | 3.000 | 0.000 | -3.000',
      '000031 | Differs | Leave Used 08 | 0.000 | 3.000 | 3.000',
    ]);
    expect(sheet.recaps[0]!.rows[0]).toEqual(['Regular Hours', 'Reg Hrs', '13.500', '13.250', '-0.250', 1]);
  });

  it('are refused when two columns are of one code', async () => {
    const { problems } = await refusalOf(of(30, 'Emp Nbr,Deduction 25,Deduction 025', '30,1,1'));
    expect(problems[0]!.message).toContain('both stand for Deduction 025');
  });

  it('are read under other headings by a mapping', async () => {
    const mapping = ['ID,Emp Nbr', 'Health,Deduction 025'].map((row) => `Benefits,old-register,${row}`);
    await district.import({ 'column-mappings': lines('Mapping,Table,File Heading,Goes To', ...mapping) });
    expect(await listed(await of(30, 'ID,Health', '30,188.00'))).toEqual([
      '000030 | Differs | Deduction 025 | 188.00 | 188.90 | 0.90',
    ]);
  });
});

it("nets Pecan's own voids and reissues", async () => {
  const copy = await paidThrough('2025-09-12');
  const check = { frequency: 5, payDate: '2025-09-12', employee: 24, reason: 'Lost' };
  const [all, others] = [workedOn('2025-09-12'), workedOn('2025-09-12').slice(1)].map(csvOf);
  await copy.do('payroll void', check);
  expect(await listed(await compare(copy.pecan, all!))).toEqual([
    '000024 | Only in the register | Net | 1026.65 |  | -1026.65',
  ]);
  expect((await compare(copy.pecan, others!)).rows).toEqual([]);
  await copy.do('payroll reissue', check);
  expect((await compare(copy.pecan, all!)).rows).toEqual([]);
  // Only a missing check can show here, since nobody has a dock.
  const docks = lines('Emp Nbr,Dock', '25,0', '27,0', '41,0', '45,0');
  expect(await listed(await compare(copy.pecan, docks, { payDate: check.payDate }))).toEqual([
    '000024 | Only in Pecan | Dock |  | 0.00 | 0.00',
  ]);
});

describe('roles', () => {
  let gated: Pecan;
  const staff = csvRows(exampleFiles()['employees.csv']!);
  const campusOf = (number: string) => staff.find((row) => row['Emp Nbr'] === number)?.['Pay Campus'];
  const campus = campusOf('000001');

  beforeAll(async () => {
    await district.do('access grant', { user: 'hr', role: 'personnel' });
    await district.do('access grant', { user: 'auditor', role: 'auditor' });
    await district.do('access grant', { user: 'campus', role: 'payroll', campuses: campus });
    gated = await Pecan.open(openStores({ dataFolder: district.folder }), () => district.now, { gate: roleGate });
  });
  afterAll(() => gated.close());

  it('need to read pay, and to post in order to calculate', async () => {
    expect((await refusalOf(compare(gated, example, {}, 'hr'))).code).toBe('FORBIDDEN');
    expect(await listed(await compare(gated, example, {}, 'auditor'))).toEqual(PLANTED);
    const early = { beforePosting: true, frequency: 6, payDate: '2025-11-21' };
    expect((await refusalOf(compare(gated, example, early, 'auditor'))).code).toBe('FORBIDDEN');
  });

  it('limit the rows and the totals to their staff', async () => {
    const sheet = await compare(gated, example, {}, 'campus');
    const own = PLANTED.filter((line) => campusOf(line.slice(0, 6)) === campus);
    expect(own.length).toBeLessThan(7);
    expect(await listed(sheet)).toEqual(own);
    const paid = workedOn(SEPTEMBER).filter((row) => campusOf(row['Emp Nbr']!) === campus);
    expect(sheet.recaps[0]!.rows.at(-1)![3]).toBe(sum(paid, 'Net'));
  });

  it('do not tell someone out of reach from someone who does not exist', async () => {
    const outsider = workedOn(SEPTEMBER).find((row) => campusOf(row['Emp Nbr']!) !== campus)!['Emp Nbr'];
    const about = (number = '') =>
      compare(gated, lines('Emp Nbr,Net', '1,1.00', `${number},1.00`), { payDate: SEPTEMBER }, 'campus');
    expect(await about(outsider)).toEqual(await about('999'));
  });
});

it('exits 1 on differences and 0 on agreement, and prints the list either way', async () => {
  const pecan = commandLine();
  await pecan('import', EXAMPLE);
  await pecan('payroll run --frequency 6 --pay-date 2025-09-25 --post');
  const differing = await pecan('payroll compare --format csv', EXAMPLE_REGISTER);
  expect([differing.status, csvRows(differing.out).length]).toEqual([1, 8]);
  expect(differing.err).toMatch(/^PAY_DIFFERS: 8 differences/);
  const agreeing = await pecan('payroll compare', `${folderOf({ old: csvOf(workedOn(SEPTEMBER)) })}/old.csv`);
  expect(agreeing).toMatchObject({ status: 0, err: '', out: expect.stringContaining('All agree to the cent') });
  expect((await pecan('payroll compare absent.csv')).err).toMatch(/^REGISTER_UNREADABLE: Nothing was compared/);
});

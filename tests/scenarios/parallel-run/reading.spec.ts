import { readFileSync } from 'node:fs';
import { shippedFile } from '@pecan/kernel';
import { OTHER_HEADINGS } from '@pecan/parallel-run';
import { render } from '@pecan/reporting';
import { refusalOf, type TestDistrict } from '../../support/district';
import { lines } from '../../support/mesquite';
import { compare, paidThrough } from './support';

const ONE = { payDate: '09-12-2025', employee: 24 };
// Employee 24's check of that day, from tests/data/pecan-grove/paychecks.csv.
const HEADER = 'Employee Name,Emp Nbr,Tot Gross,Net Pay';
const CHECK = '"FAIRWEATHER, OTIS",000024,1303.40,1026.65';

let district: TestDistrict;
beforeAll(async () => {
  district = await paidThrough('2025-09-12');
});

/** Its gross and net, as they were read. */
const read = async (content: string | string[], given = {}) =>
  (await compare(district.pecan, content, { ...ONE, ...given })).recaps[0]!.rows.map((row) => row[2]);

async function problems(content: string | string[], given: object = ONE) {
  const refusal = await refusalOf(compare(district.pecan, content, given));
  expect(refusal.code).toBe('REGISTER_UNREADABLE');
  return refusal.problems.map(({ place, message }) => `${place}: ${message}`);
}

it.each([
  ['an unpadded number', [HEADER, 'F,24,1303.40,1026.65']],
  ['dollar signs and thousands', [HEADER, 'F,24,"$1,303.40","1,026.65"']],
  ['columns in another order', ['Net Pay,Emp Nbr,Tot Gross', '1026.65,24,1303.40']],
  ['semicolons', ['EMP NBR;gross;net', '24;1303.40;1026.65']],
  ['two checks', [HEADER, 'F,24,1000,800', 'F,24,303.40,226.65']],
  ['two like checks with their numbers', [`${HEADER},Ck Nbr`, 'F,24,651.70,1,7', 'F,24,651.70,1,8', 'F,24,,1024.65,9']],
  ['a void in parentheses, and its reissue', [HEADER, CHECK, 'F,24,"(1,303.40)",(1026.65)', CHECK]],
  ['a void with trailing minus signs', [HEADER, 'F,24,50.00,40.00', 'F,24,50.00-,40.00-', CHECK]],
  [
    'titles',
    ['Date Run: 09-10-2025,Payroll Earnings Register,Page 1', 'Cnty Dist,999-901', HEADER, 'Campus 001', CHECK],
  ],
  ['a title that a page repeats', ['09-10-2025,999-901,ISD', HEADER, CHECK, '09-10-2025,999-901,ISD', HEADER]],
  ['a long preamble', [...Array<string>(15).fill('A parameter,Y'), HEADER, CHECK]],
  ['a check above the header', [CHECK, HEADER]],
  ['totals', [HEADER, CHECK, 'Campus 001 Totals:,,1303.40,1026.65', ',Grand Total,1303.40,1026.65']],
  ["an employee's totals", [HEADER, CHECK, 'Employee Totals:,24,1303.40,1026.65', ',000024 Total,1303.40,1026.65']],
  ['someone named Total', [HEADER, '"Total, Otis",24,1303.40,1026.65']],
])('reads %s', async (_, rows) => {
  expect(await read(lines(...rows))).toEqual([130340, 102665]);
});

it("takes ASCENDER's TRS Dep for the deposit and TRS-Care together", async () => {
  const file = lines('Emp Nbr,Stand Grs,TRS Dep,TRS Sal Red,TRS Ins', '24,1303.40,116.00,107.53,8.47');
  expect((await compare(district.pecan, file, ONE)).verdict).toBe('All agree to the cent: 4 amounts for 1 employee.');
});

it('knows each heading that the manual lists, as the amount that it says', async () => {
  const manual = readFileSync(shippedFile('docs', 'parallel-run.md'), 'utf8').replace(/ +/g, ' ');
  for (const [column, headings] of Object.entries(OTHER_HEADINGS).filter(([name]) => !/Nbr|Name|Date/.test(name))) {
    expect(manual).toMatch(new RegExp(`\\| ${column}( †)? \\| ${headings.join(', ')} \\|`));
    for (const heading of headings) {
      const sheet = await compare(district.pecan, lines(`Emp Nbr,${heading}`, '24,1'), ONE);
      expect(sheet.recaps[0]!.rows[0]!.slice(0, 3)).toEqual([
        column,
        heading,
        column.endsWith('Hours') ? '1.000' : 100,
      ]);
    }
  }
});

it('names the columns that it does not know, and repeats nothing from them', async () => {
  const sheet = await compare(
    district.pecan,
    lines('Emp Nbr,SSN,YTD Net Pay,Net Pay', '24,900-11-2222,5,1026.65'),
    ONE,
  );
  const text = Buffer.from(await render(sheet, 'text')).toString();
  expect(sheet.verdict).toBe('All agree to the cent: 1 amount for 1 employee. Not compared: 2 columns.');
  expect(text).toContain('Columns that were not compared: "SSN", "YTD Net Pay".');
  expect(text).not.toContain('2222');
});

it("reads Pecan's own register from a workbook, with its totals and other sheets", async () => {
  const workbook = await render(await district.sheet('HRS2200'), 'xlsx');
  expect((await compare(district.pecan, workbook)).verdict).toMatch(/^All agree to the cent: 4\d amounts for 5 emp/);
});

it('reads other headings by a saved mapping, named or not', async () => {
  const mapping = ['ID,Emp Nbr', 'Earned,Gross', 'Take Home,Net', 'Dept,'].map((row) => `Old,old-register,${row}`);
  await district.import({ 'column-mappings': lines('Mapping,Table,File Heading,Goes To', ...mapping) });
  const file = lines('ID,Dept,Earned,Take Home', '24,7,1303.40,1026.65', 'Total,,1303.40,1026.65');
  expect(await read(file)).toEqual([130340, 102665]);
  expect(await read(file, { mapping: 'old' })).toEqual([130340, 102665]);
  expect((await refusalOf(district.import({ 'old-register': file }))).code).toBe('IMPORT_REFUSED');
});

it.each([
  [[], /^old.csv: The file is empty/],
  [[HEADER], /^old.csv: It has no row of pay/],
  [['Who,Paid', '24,1'], /^old.csv: No row has the heading Emp Nbr/],
  [['Emp Nbr,Paid', '24,1'], /^old.csv, row 1: No heading names an amount/],
  [['Emp Nbr,Net,Net Pay', '24,1,1'], /row 1: "Net" and "Net Pay" both stand for Net/],
  [['Name,Stand Grs,Tot Gross,Net Pay', 'Emp Nbr,Withld Grs,Withld Tax,Other Ded'], /as on a printed register/],
  [[HEADER, CHECK, ',,1303.40,1026.65'], /row 3, column Emp Nbr: It is blank/],
  [[HEADER, 'F,2O4,1303.40,1026.65'], /row 2, column Emp Nbr: "2O4" is not a number/],
  [[HEADER, 'F,24,1303.40,"1026,65"'], /row 2, column Net Pay: "1026,65" is not a number/],
  [[HEADER, 'F,24,1303.40,1026.655'], /row 2, column Net Pay: .* more than 2 decimals/],
  [[HEADER, 'F,24,1303.40,-1026.65-'], /row 2, column Net Pay: .* is not a number/],
  [[HEADER, 'F,24,1,303.40,1026.65'], /row 2, column 5: This cell has no heading/],
  [[HEADER, 'FAIRWEATHER, OTIS,24,1303.40,1026.65'], /row 2, column 5: This cell has no heading/],
  [[HEADER, 'F,24,1303.40'], /row 2, column Net Pay: The row has 3 cells where the header has 4/],
  [[HEADER, CHECK, CHECK], /row 3: It repeats a check of employee 000024/],
  [[`${HEADER},Type`, `${CHECK},Void`], /row 2, column Type: A void's amounts must be negative/],
  [[`${HEADER},Dt of Pay`, `${CHECK},`], /row 2, column Dt of Pay: It is blank/],
])('refuses %j', async (rows, problem) => {
  expect(await problems(lines(...rows))).toContainEqual(expect.stringMatching(problem));
});

it('refuses a file with no pay date, and files of unlike amounts', async () => {
  expect(await problems(lines(HEADER, CHECK), {})).toEqual([
    'old.csv, row 1: There is no Pay Date column. Add one, or give --pay-date.',
  ]);
  expect(await problems([lines(HEADER, CHECK), lines('Emp Nbr,Net', '25,1')])).toEqual([
    'old1.csv, row 1: Its amounts are not those of old.csv. Compare the two one at a time.',
  ]);
  expect(await read([lines(HEADER, 'F,24,1000,800'), lines('Net,Gross,Emp Nbr', '226.65,303.40,24')])).toEqual([
    130340, 102665,
  ]);
});

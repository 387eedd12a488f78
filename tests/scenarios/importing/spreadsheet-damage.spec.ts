import { refusalOf, type TestDistrict } from '../../support/district';
import { BANKS, DUTY, lines, mesquite, noticeCodes } from '../../support/mesquite';
import { workbook } from './workbooks';

const PEOPLE = 'Emp Nbr,SSN,ZIP,Birth Date,Pay Campus';
const CLEAN = {
  employees: lines(PEOPLE, '000001,009-55-1001,02134,09-05-1985,001'),
  'bank-accounts': lines(BANKS, '000001,011000015,00770011223,Checking,'),
  'extra-duty-transmittals': lines(DUTY, '09-25-2025,000001,08,1234.50'),
  'actual-hours': lines('Pay Date,Emp Nbr,Actual Hours', '09-25-2025,000001,-12'),
};

let district: TestDistrict;
beforeAll(async () => {
  district = await mesquite();
  await district.import(CLEAN);
});

const changed = (table: keyof typeof CLEAN, from: string, to: string) => ({ [table]: CLEAN[table].replace(from, to) });
const TOTALS = 'TOTALS_PASSED_OVER';

it.each([
  ['an employee number', 'employees', '000001', '1', []],
  ['a campus', 'employees', ',001\n', ',1\n', []],
  ['an SSN', 'employees', '009-55-1001', '9551001', ['VALUE_ASSUMED']],
  ['a ZIP code', 'employees', '02134', '2134', ['VALUE_ASSUMED']],
  ['a routing number', 'bank-accounts', '011000015', '11000015', []],
  ['a code', 'extra-duty-transmittals', ',08,', ',8,', []],
  ['a number with a point', 'employees', '000001', '1.0', []],
  ['a number with commas', 'bank-accounts', '011000015', '"11,000,015"', []],
  ['a formula that keeps zeros', 'bank-accounts', '00770011223', '"=""00770011223"""', []],
  ['an apostrophe that keeps zeros', 'bank-accounts', '00770011223', "'00770011223", []],
  ['dollars', 'extra-duty-transmittals', '1234.50', '"$1,234.50"', []],
  ['a quoted amount after a space', 'extra-duty-transmittals', '1234.50', ' "1,234.50"', []],
  ['full-width digits', 'extra-duty-transmittals', '1234.50', '１２３４．５０', []],
  ['brackets', 'actual-hours', '-12', '(12.00)', []],
  ['a month by name', 'employees', '09-05-1985', '"September 5, 1985"', []],
  ['a short year of the last century', 'employees', '09-05-1985', '5-Sep-85', ['VALUE_ASSUMED']],
  ['a short year of this one', 'actual-hours', '09-25-2025', '9/25/25', ['VALUE_ASSUMED']],
  // 01-01-2025 is day 45658, and September 25 is 267 days later.
  ["Excel's count of days", 'actual-hours', '09-25-2025', '45925', ['VALUE_ASSUMED']],
  ['a row of totals', 'extra-duty-transmittals', '.50\n', '.50\nTotal,,,"$1,234.50"\n', [TOTALS]],
  ['a subtotal and a short total', 'actual-hours', '-12\n', '-12\n,000001 Total,(12)\nGrand Total:,-12\n', [TOTALS]],
  ['a header on each page', 'extra-duty-transmittals', '.50\n', `.50\n${DUTY}\n`, []],
  ['the end mark of DOS', 'actual-hours', '-12\n', '-12\r\n\x1a', []],
] as const)('%s gives what the clean file does', async (_, table, from, to, warnings) => {
  const outcome = await district.import(changed(table, from, to));
  expect([outcome.summary, noticeCodes(outcome)]).toEqual(['Nothing differs: 1 record unchanged', warnings]);
});

it.each([
  ['bank-accounts', '00770011223', '770011223', 'Account Nbr', 'without its leading zeros'],
  ['bank-accounts', '00770011223', '1.23E+11', 'Account Nbr', 'scientific notation'],
  ['bank-accounts', '00770011223', '550011223.0', 'Account Nbr', 'holds it as a number'],
  ['employees', '009-55-1001', '09-55-1001', 'SSN', 'nine digits'],
  ['employees', '000001', '1.000', 'Emp Nbr', '6 digits'],
  ['employees', '09-05-1985', '25/09/1985', 'Birth Date', 'day before the month'],
  ['employees', '09-05-1985', '9/5/40', 'Birth Date', 'either century'],
  ['extra-duty-transmittals', '1234.50', '"1.234,50"', 'Amount', 'a point before the decimals'],
  ['extra-duty-transmittals', '1234.50', '#REF!', 'Amount', "spreadsheet's error"],
] as const)('%s with %s as %s is refused with the cause', async (table, from, to, column, cause) => {
  const { problems } = await refusalOf(district.import(changed(table, from, to)));
  expect(problems).toEqual([
    { place: `${table}.csv, row 2, column ${column}`, message: expect.stringContaining(cause) },
  ]);
});

it('warns of an account number that a spreadsheet may have rounded', async () => {
  const outcome = await district.import(changed('bank-accounts', '00770011223', '12345678901234500'), { dryRun: true });
  expect(noticeCodes(outcome)).toEqual(['ACCOUNT_MAY_BE_ROUNDED']);
});

it('does not take a record that is called Total for a row of totals', async () => {
  const outcome = await district.import({ campuses: 'Name,Campus\nTotal,555' }, { dryRun: true });
  expect(outcome.summary).toContain('1 record added');
});

it('takes tabs for the separator though the amounts hold more commas', async () => {
  const campuses = 'Campus\tName\n102\tOak, Elm, Ash, Fir and Yew';
  expect((await district.import({ campuses }, { dryRun: true })).summary).toContain('1 record added');
});

it('names the row at which a UTF-8 file has a letter of another encoding', async () => {
  const campuses = Buffer.concat([Buffer.from('Campus,Name\n102,Peña\n'), Buffer.from('103,Café\n', 'latin1')]);
  expect((await refusalOf(district.import({ campuses }))).problems).toMatchObject([{ place: 'campuses.csv, row 3' }]);
});

it("takes a workbook's account number only where its format shows the zeros", async () => {
  const book = async (format?: string) => ({
    'book.xlsx': await workbook({
      'bank-accounts': [BANKS.split(','), [1, 11000015, { type: Number, value: 770011223, format }, 'Checking', null]],
    }),
  });
  expect((await district.import(await book('00000000000'))).summary).toBe('Nothing differs: 1 record unchanged');
  expect((await refusalOf(district.import(await book()))).problems[0]!.message).toContain('holds it as a number');
});

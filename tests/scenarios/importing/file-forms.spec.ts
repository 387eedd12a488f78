import { parse } from 'csv-parse/sync';
import { everyRecord, pick } from '../../support/books';
import { exampleFiles, refusalOf, sum, TestDistrict } from '../../support/district';
import { ANN, codeOf, DUTY, HOURS, lines, mesquite, noticeCodes, SEPTEMBER } from '../../support/mesquite';
import { workbook } from './workbooks';

describe('a text file', () => {
  const NAME = 'Peña’s Café';
  const text = `Campus,Name\r\n102,${NAME}\r\n`;
  const utf16 = Buffer.from(`\uFEFF${text}`, 'utf16le');

  it.each([
    ['with a byte order mark', `\uFEFF${text}`, []],
    ['in UTF-16', utf16, []],
    ['in big-endian UTF-16', Buffer.from(utf16).swap16(), []],
    ['in UTF-16 with no mark', utf16.subarray(2), []],
    ['in Windows-1252', Buffer.from(text.replace('’', '\x92'), 'latin1'), ['ENCODING_ASSUMED']],
    ['with combining accents', text.normalize('NFD'), []],
    ['with semicolons', text.replaceAll(',', ';'), []],
    ['with tabs', text.replaceAll(',', '\t'), []],
    ["with Excel's separator line", `sep=;\r\n${text.replaceAll(',', ';')}`, []],
    ['with carriage returns alone', text.replaceAll('\n', ''), []],
    [
      'with a title, blank rows and spare columns',
      `Campuses of the district,,\n\nCampus,Name,\n102,${NAME},\n,,\n`,
      [],
    ],
    ['with headings in another case and order', ` NAME , campus\n"${NAME}", 102 `, []],
  ])('is read %s', async (_, campuses, warnings) => {
    const district = await TestDistrict.open();
    expect(noticeCodes(await district.import({ campuses }))).toEqual(warnings);
    expect((await everyRecord(district)).campuses).toEqual([{ campus: '102', name: NAME }]);
  });

  it('is known by its headings, for every table of the example', async () => {
    const district = await TestDistrict.example();
    const renamed = Object.values(exampleFiles()).map((content, index) => [`export ${index}`, content]);
    expect((await district.import(Object.fromEntries(renamed))).commit).toBeUndefined();
  });

  it('counts a title in its row numbers', async () => {
    const { problems } = await refusalOf(
      (await TestDistrict.open()).import({ campuses: 'Our schools\n\nCampus,Name\nx,y' }),
    );
    expect(problems).toMatchObject([{ place: 'campuses.csv, row 4, column Campus' }]);
  });

  it('does not lose data rows that a sort has put above the header', async () => {
    const sorted = lines('09-25-2025,1,08,100', '09-25-2025,2,08,200', DUTY);
    expect(await codeOf((await mesquite()).import({ 'extra-duty-transmittals': sorted }))).toBe('IMPORT_REFUSED');
  });
});

describe('a workbook', () => {
  it('gives the same records as the CSV files', async () => {
    const sheets = Object.entries(exampleFiles()).map(([name, text]) => [name.replace('.csv', ''), parse(text)]);
    const district = await TestDistrict.open();
    await district.import({ 'district.xlsx': await workbook(Object.fromEntries(sheets)) });
    expect((await district.import(exampleFiles())).commit).toBeUndefined();
  });

  it('has dates, numbers without their leading zeros, and floating point noise', async () => {
    const district = await mesquite();
    const payDate = { value: new Date(Date.UTC(2025, 8, 25)), type: Date, format: 'mm/dd/yyyy' };
    await district.import({
      'stipends.xlsx': await workbook({ Sheet1: [DUTY.split(','), [payDate, 1, 8, 100.1 + 200.2]] }),
    });
    await district.post(6, SEPTEMBER);
    expect(pick(await district.report('paychecks', { employee: ANN }), 'Extra Duty')).toEqual([['300.30']]);
  });

  it('names the sheet, row and column of a problem', async () => {
    const book = await workbook({ Campuses: [[null], ['Campus', 'Name'], [null], ['x', 'y']] });
    const { problems } = await refusalOf((await TestDistrict.open()).import({ 'book.xlsx': book }));
    expect(problems).toMatchObject([{ place: 'book.xlsx, sheet Campuses, row 4, column Campus' }]);
  });

  it('is refused when a formula has no saved result, which is not the same as a blank', async () => {
    const formula = { type: 'Formula', value: '40+40' } as const;
    const book = await workbook({ Sheet1: [HOURS.split(','), ['09-30-2025', 4, 720, formula, 1]] });
    expect(await codeOf((await mesquite()).import({ 'hours.xlsx': book }))).toBe('IMPORT_REFUSED');
  });

  it('has a cell that shows 5% read as 5%', async () => {
    const district = await mesquite({ 'deduction-codes': 'Deduction Code,Description,Type\n036,457 Plan,D1' });
    const fivePercent = { value: 0.05, type: Number, format: '0%' };
    await district.import({
      'book.xlsx': await workbook({
        deductions: [
          ['Emp Nbr', 'Deduction Code', 'Amount'],
          [1, 36, fivePercent],
        ],
      }),
    });
    await district.post(6, SEPTEMBER);
    // 5% of 4,000.00
    expect(sum(await district.report('paychecks'), '457')).toBe(200_00);
  });
});

it.each([
  ['a workbook cut short', async () => (await workbook({ campuses: [['Campus']] })).subarray(0, 200)],
  ['an old Excel file', async () => Buffer.from('d0cf11e0a1b11ae1', 'hex')],
  ['a picture', async () => Buffer.from('89504e470d0a1a0a0000000d', 'hex')],
  ['half a UTF-16 character', async () => Buffer.from('fffe430061', 'hex')],
  ['a quotation mark as separator', async () => Buffer.from('sep="\nCampus"Name\n1"2"3')],
])('%s is refused', async (_, bytes) => {
  expect(await codeOf((await TestDistrict.open()).import({ campuses: await bytes() }))).toBe('IMPORT_REFUSED');
});

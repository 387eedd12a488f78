import { randomBytes } from 'node:crypto';
import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync, zipSync } from 'fflate';
import { commandLine, folderOf } from '../../support/command-line';
import { refusalOf, TestDistrict } from '../../support/district';
import { headOf } from '../../support/mesquite';
import { workbook } from './workbooks';

const MEGABYTE = 1024 * 1024;
const SHEET = 'xl/worksheets/sheet1.xml';
const GOOD = { funds: 'Fund,Description\n199,General' };
// Each of these rows is bad, so one problem alone shows that none of them was read.
const rows = (count: number) => `Campus,Name\n${'x,y\n'.repeat(count - 1)}`;

async function edited(edit: (xml: string) => string) {
  const parts = unzipSync(
    await workbook({
      campuses: [
        ['Campus', 'Name'],
        ['102', 'Oak'],
      ],
    }),
  );
  return Buffer.from(zipSync({ ...parts, [SHEET]: Buffer.from(edit(strFromU8(parts[SHEET]!))) }));
}

/** The size is in the sheet's entry of the ZIP directory, 22 bytes before its name. */
function declaring(book: Buffer, size: number) {
  book.writeUInt32LE(size, book.lastIndexOf(SHEET) - 22);
  return book;
}

// No ZIP file unpacks to much more than a thousand times its size.
const withNoise = (xml: string) => xml + randomBytes(400_000).toString('hex');

const withCell = (column: string, row: number) => (xml: string) =>
  xml.replace('</sheetData>', `<row r="${row}"><c r="${column}${row}"><v>1</v></c></row></sheetData>`);

it.each<[string, () => Promise<Record<string, string | Uint8Array>>, string]>([
  ['a file of more than 50 MB', async () => ({ campuses: Buffer.alloc(50 * MEGABYTE + 1) }), 'at most 50 MB'],
  [
    'files of that together',
    async () => ({ a: Buffer.alloc(25 * MEGABYTE), b: Buffer.alloc(25 * MEGABYTE) }),
    'at most 50 MB',
  ],
  [
    'too many files',
    async () => Object.fromEntries(Array.from({ length: 200 }, (_, at) => [at, 'x'])),
    'at most 200 files',
  ],
  // With the two rows of the good file, this is one too many.
  ['too many rows', async () => ({ campuses: rows(499_999) }), 'at most 500,000 rows'],
  ['an endless row', async () => ({ campuses: `Campus,Name\n1${','.repeat(MEGABYTE)}x` }), 'longer than'],
  [
    'too many rows in a workbook',
    async () => ({ 'a.xlsx': await edited(withCell('A', 500_001)) }),
    'at most 500,000 rows',
  ],
  ['a cell far from its table', async () => ({ 'a.xlsx': await edited(withCell('XFD', 400_000)) }), 'far outside'],
  [
    'a workbook that unpacks huge',
    async () => ({ 'a.xlsx': declaring(await edited(withNoise), 301 * MEGABYTE) }),
    'at most 300 MB',
  ],
])('%s is refused, and nothing is imported', async (_, files, limit) => {
  const district = await TestDistrict.open();
  const { code, problems } = await refusalOf(district.import({ ...GOOD, ...(await files()) }));
  expect([code, problems.map(({ message }) => message)]).toEqual(['IMPORT_REFUSED', [expect.stringContaining(limit)]]);
  expect(await headOf(district)).toBe(0);
});

it('a workbook is not unpacked beyond the size that it declares', async () => {
  const book = declaring(await edited((xml) => xml.replace('<sheetData>', `<sheetData>${' '.repeat(MEGABYTE)}`)), 900);
  expect((await refusalOf((await TestDistrict.open()).import({ 'a.xlsx': book }))).code).toBe('IMPORT_REFUSED');
});

it('the empty rows that a spreadsheet saves below a table do not count', async () => {
  const emptyCell = '<row r="1048576"><c r="XFD1048576" s="0"/></row></sheetData>';
  const files = {
    funds: `${GOOD.funds}\n${',\n'.repeat(1_048_574)}`,
    'a.xlsx': await edited((xml) => xml.replace('</sheetData>', emptyCell)),
  };
  expect((await (await TestDistrict.open()).import(files)).summary).toContain('2 records added');
});

it('the command line refuses by size, without reading the file', async () => {
  const folder = folderOf({ ...GOOD, campuses: '' });
  // Node cannot read a file of this size whole, so reading it would give another message.
  truncateSync(join(folder, 'campuses.csv'), 3000 * MEGABYTE);
  const { status, err } = await commandLine()('import', folder);
  expect([status, err]).toEqual([1, expect.stringContaining('campuses.csv: One import takes at most 50 MB')]);
});

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { roleGate } from '@pecan/access';
import { openStores, Pecan, tableRows, tables } from '@pecan/app';
import { TABLE_FORMATS, tableFileOf, type TableFormat, uploadOf } from '@pecan/importing';
import { type Field, readField, typed } from '@pecan/kernel';
import { Ask } from '@pecan/ledger';
import { strFromU8, unzipSync } from 'fflate';
import { commandLine, folderOf } from '../../support/command-line';
import { csvRows, EXAMPLE, scratchFolder, TestDistrict } from '../../support/district';
import { BANKS, CAL, DEE, lines, mesquite, mesquiteFiles } from '../../support/mesquite';

const AWKWARD = ['=1+1', "'=1+1", '="007"', '+1 555', '-5', '@home', 'Peña, "Jr." <b>&amp;', 'Total', '_x0041_'];

async function exported(district: TestDistrict, format: TableFormat, name?: string, given = {}) {
  const file = await tableFileOf('tables', await district.pecan.ask(new Ask(tableRows(name), given)), format);
  return { [file.name]: file.bytes };
}

let district: TestDistrict;
let records = 0;
beforeAll(async () => {
  district = await TestDistrict.example();
  await district.do('access grant', { user: 'pat', role: 'payroll', campuses: '001,041', frequencies: '5,6' });
  const campuses = tables.find(({ name }) => name === 'campuses')!;
  await district.do('import', {
    files: [
      uploadOf(
        campuses,
        AWKWARD.map((name, at) => ({ campus: `20${at}`, name })),
      ),
    ],
  });
  await district.import({
    'bank-accounts': lines(BANKS, '1,111907432,55501100,Savings,200', '1,111907432,66601100,Checking,'),
    'column-mappings': lines('Mapping,Table,File Heading,Goes To', 'Clock,deductions,Badge,Emp Nbr'),
  });
  await district.post(6, '2025-09-25');
  for (const table of tables) records += (await district.pecan.ledger.read((snapshot) => snapshot.find(table))).length;
});

describe.each(TABLE_FORMATS)('as %s', (format) => {
  it('the whole district imports again, with every record unchanged', async () => {
    const { summary, notices } = await district.import(await exported(district, format));
    expect([summary, notices]).toEqual([`Nothing differs: ${records.toLocaleString('en-US')} records unchanged`, []]);
  });

  it('so does one table', async () => {
    expect((await district.import(await exported(district, format, 'employees'))).summary).toBe(
      'Nothing differs: 60 records unchanged',
    );
  });

  it('a template that nobody filled in changes nothing', async () => {
    expect((await district.import(await exported(district, format, undefined, { blank: true }))).summary).toBe(
      'Nothing differs',
    );
  });
});

it('every column of every table writes its values so that they read back the same', () => {
  const samples = [
    '1',
    '7',
    '001',
    '1234.5',
    '-12',
    '0.25%',
    '2025',
    '2025-09-05',
    '2025-09',
    'Y',
    'AB',
    '5,6',
    'a@example.org',
  ];
  const valuesOf = (column: Field<unknown>) =>
    [...samples, ...(column.type.choices ?? [])]
      .map((text) => readField(column, text))
      .filter((read) => 'value' in read);
  for (const { name, columns } of tables) {
    for (const column of Object.values(columns)) {
      for (const reading of valuesOf(column))
        expect([name, column.label, readField(column, typed(column, reading.value))]).toEqual([
          name,
          column.label,
          reading,
        ]);
    }
  }
});

it('no cell is a formula or a whole secret, and a workbook is text to the foot of its columns', async () => {
  const files = unzipSync((await exported(district, 'csv'))['tables.zip']!);
  const names = csvRows(Buffer.from(files['campuses.csv']!)).map(({ Name }) => Name);
  expect(names).toEqual(expect.arrayContaining(["'=1+1", "''=1+1", "'@home", "'+1 555"]));
  expect(csvRows(Buffer.from(files['employees.csv']!))[0]!.SSN).toBe('****0002');

  const parts = unzipSync((await exported(district, 'xlsx', 'campuses', { blank: true }))['tables.xlsx']!);
  const styles = strFromU8(parts['xl/styles.xml']!);
  const formats = [...strFromU8(parts['xl/worksheets/sheet1.xml']!).matchAll(/<col style="(\d+)"/g)].map(
    ([, style]) => /numFmtId="(\d+)"/.exec(styles.split('<cellXfs')[1]!.split('<xf')[Number(style) + 1]!)![1],
  );
  expect(formats).toEqual(Object.keys(tables.find(({ name }) => name === 'campuses')!.columns).map(() => '49')); // Built in: text.
});

it('holds only the tables and the people that its user may read', async () => {
  const small = await mesquite();
  await small.do('access grant', { user: 'pat', role: 'personnel', campuses: '101' });
  const pecan = await Pecan.open(openStores({ dataFolder: small.folder }), undefined, { gate: roleGate });
  try {
    const found = await pecan.ask(new Ask(tableRows(), {}, { asker: 'pat' }));
    expect(new Set(found.map(({ table }) => table.topic))).toEqual(new Set(['tables', 'chart', 'staff', 'reports']));
    expect(new Set(found.flatMap(({ entries }) => entries.flatMap(({ employee }) => employee ?? [])))).toEqual(
      new Set([DEE]),
    );
    await expect(pecan.ask(new Ask(tableRows('bank-accounts'), {}, { asker: 'pat' }))).rejects.toMatchObject({
      code: 'FORBIDDEN',
    });
  } finally {
    await pecan.close();
  }
});

describe('the command line', () => {
  it('exports a folder, a workbook, and a table as it was', async () => {
    const pecan = commandLine();
    await pecan('import', folderOf(mesquiteFiles()));
    await pecan('import', folderOf({ employees: 'Emp Nbr,Last Name\n3,Cypress' }));
    for (const out of [join(scratchFolder(), 'new'), join(scratchFolder(), 'all.xlsx')]) {
      await pecan('export --out', out);
      expect((await pecan('import', out)).out).toMatch(/^Nothing differs: \d+ records unchanged/);
    }
    const nameIn = async (words: string) =>
      csvRows((await pecan(words)).out).find((row) => row['Emp Nbr'] === CAL)!['Last Name'];
    expect([await nameIn('export employees'), await nameIn('export employees --as-of 1')]).toEqual([
      'Cypress',
      'Cedar',
    ]);
  });

  it('writes templates', async () => {
    const pecan = commandLine();
    const folder = scratchFolder();
    await pecan('template --out', folder);
    expect(readdirSync(folder).sort()).toEqual(tables.map(({ name }) => `${name}.csv`).sort());
    const [header] = readFileSync(join(EXAMPLE, 'bank-accounts.csv'), 'utf8').split(/\r?\n/);
    expect((await pecan('template bank-accounts')).out).toContain(header);
    expect([(await pecan('template')).status, (await pecan('template nothing')).status]).toEqual([2, 1]);
  });
});

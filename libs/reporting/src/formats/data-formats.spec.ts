import { parse } from 'csv-parse/sync';
import readXlsxFile from 'read-excel-file/node';
import type { Format, Sheet } from '../sheet';
import { render, textTable } from './index';
import { checkSheet } from './sheets.fixture';

const textOf = async (sheet: Sheet, format: Format) => Buffer.from(await render(sheet, format)).toString();
const notes = (...texts: string[]) =>
  checkSheet({ columns: [{ name: 'Note', type: 'text' }], rows: texts.map((text) => ({ cells: [text] })) });

describe('CSV', () => {
  it('is a header and plain rows', async () => {
    expect((await textOf(checkSheet(), 'csv')).split('\n')).toEqual([
      'Emp Nbr,Name,Pay Date,Account,Days,Net Pay',
      `000007,"O'Rourke, Maeve",2025-09-25,199-11-6119.00-101-611000,5.000,1234.50`,
      "000012,'=1+1,2025-09-25,,0.500,-34.50",
      '000031,<script>x</script>,2025-10-01,,0.000,2000.00',
      '',
    ]);
  });

  it.each(['=A1', '+1+1', '-1+1', '@SUM(A1)', '\t=A1', '\r=A1', '  =A1'])('keeps %j from running', async (text) => {
    expect(parse(await textOf(notes(text), 'csv'))).toEqual([['Note'], [`'${text}`]]);
  });

  it('has the columns that are not printed, even with no rows', async () => {
    const csv = await textOf(checkSheet({ stacks: [['Name']], rows: [] }), 'csv');
    expect(csv).toBe('Emp Nbr,Name,Pay Date,Account,Days,Net Pay\n');
  });
});

describe('JSON', () => {
  it('holds exact amounts, details, totals and recaps', async () => {
    expect(JSON.parse(await textOf(checkSheet(), 'json'))).toMatchObject({
      code: 'HRS2250',
      district: { number: '999-901' },
      commit: { number: 42 },
      rows: [
        {
          'Emp Nbr': '000007',
          Name: "O'Rourke, Maeve",
          Days: '5.000',
          details: [{ label: 'Deductions', items: [{ amount: '312.00' }, { text: 'Waived' }] }],
        },
        { Name: '=1+1', Account: null, 'Net Pay': '-34.50' },
        { Name: '<script>x</script>', 'Pay Date': '2025-10-01' },
      ],
      totals: { Days: '5.500', 'Net Pay': '3200.00' },
      recaps: [{ rows: [{ Bank: 'Brazos' }, { Amount: '200.00' }], totals: { Amount: '3200.00' } }],
    });
  });
});

describe('XLSX', () => {
  const tabsOf = async (sheet: Sheet) => readXlsxFile(Buffer.from(await render(sheet, 'xlsx')));

  it('has numbers, dates and text in a bare table, and the rest on other tabs', async () => {
    const [table, about, recap] = await tabsOf(checkSheet());
    const payDate = new Date(Date.UTC(2025, 8, 25));
    expect(table?.data).toEqual([
      ['Emp Nbr', 'Name', 'Pay Date', 'Account', 'Days', 'Net Pay'],
      ['000007', "O'Rourke, Maeve", payDate, '199-11-6119.00-101-611000', 5, 1234.5],
      ['000012', '=1+1', payDate, null, 0.5, -34.5],
      ['000031', '<script>x</script>', new Date(Date.UTC(2025, 9, 1)), null, 0, 2000],
      ['Total', null, null, null, 5.5, 3200],
    ]);
    expect(about?.data.join('\n')).toMatch(/Check Register \(HRS2250\).*Pecan Grove ISD.*commit 42/s);
    expect(recap?.data.at(-1)).toEqual(['Total', 3200]);
  });

  it('gives tabs names that Excel accepts', async () => {
    const titles = ['About', 'FICA/Medicare', 'x'.repeat(40), 'x'.repeat(40)];
    const recaps = checkSheet().recaps.flatMap((recap) => titles.map((title) => ({ ...recap, title })));
    const names = (await tabsOf(checkSheet({ recaps }))).map((tab) => tab.sheet);
    expect(names).toEqual(['HRS2250', 'About', 'About 2', 'FICA Medicare', 'x'.repeat(31), `${'x'.repeat(29)} 2`]);
  });
});

describe('text', () => {
  it('aligns a table', () => {
    const rows = [
      ['Peña', '5.00'],
      ['王小明', '-12.50'],
    ];
    expect(textTable(['Name', 'Net'], rows, [false, true]).split('\n')).toEqual([
      'Name       Net',
      '------  ------',
      'Peña      5.00',
      '王小明  -12.50',
    ]);
  });

  it('shows the printed columns, with subtotals and a total', async () => {
    const text = await textOf(checkSheet({ stacks: [['Name'], ['Net Pay']] }), 'text');
    expect(text).toMatch(/^Check Register \(HRS2250\)\n.*commit 42/s);
    expect(text).toMatch(/O'Rourke, Maeve +1,234\.50\n.*=1\+1 +-34\.50\n.*Subtotal, 2 checks +1,200\.00\n/s);
    expect(text).toMatch(/<script>x<\/script> +2,000\.00\n.*Total, 3 checks +3,200\.00\n/s);
    expect(text).not.toContain('000007');
  });

  it('sends no control character to the terminal', async () => {
    const odd = 'a\u001b[2J\u009b\r\u0007\u202eb';
    const row = { cells: [odd], group: odd, details: [{ label: odd, items: [{ text: odd }] }] };
    const sheet = { ...notes(), rows: [row], title: odd, selection: [odd], district: { name: odd, number: odd } };
    const output = (await textOf(sheet, 'text')) + textTable([odd], [[odd]], [false]);
    expect(output.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
  });
});

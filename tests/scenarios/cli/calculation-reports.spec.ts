import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PDFDict, PDFDocument, PDFHexString, PDFName, PDFString } from 'pdf-lib';
import { commandLine, folderOf } from '../../support/command-line';
import { csvRows, scratchFolder, sum } from '../../support/district';
import { mesquiteFiles } from '../../support/mesquite';

const SEPTEMBER = '--frequency 6 --pay-date 2025-09-25';
const pecan = commandLine();
const folder = scratchFolder();

async function written(name: string, flags: string) {
  const { status, err } = await pecan(`payroll reports ${SEPTEMBER} ${flags} --out`, join(folder, name));
  expect([status, err]).toEqual([0, '']);
  return readFileSync(join(folder, name));
}

async function bookmarksOf(bytes: Buffer) {
  const pdf = await PDFDocument.load(new Uint8Array(bytes));
  const titles = [];
  let item = pdf.catalog.lookup(PDFName.of('Outlines'), PDFDict).lookupMaybe(PDFName.of('First'), PDFDict);
  for (; item; item = item.lookupMaybe(PDFName.of('Next'), PDFDict))
    titles.push(item.lookup(PDFName.of('Title'), PDFString, PDFHexString).decodeText());
  return titles.filter((title) => title !== 'Contents');
}

beforeAll(() => pecan('import', folderOf(mesquiteFiles())));

describe('before posting', () => {
  it('binds all nineteen, each with a bookmark, and writes nothing to the ledger', async () => {
    const titles = await bookmarksOf(await written('all.pdf', '--before-posting --sort C'));
    expect(titles).toHaveLength(19);
    expect(titles[0]).toContain('Transaction Proof List (Before Posting)');
    expect(titles.at(-1)).toContain('Actual Hours Worked Report');
    expect(JSON.parse((await pecan('status --json')).out).head).toBe(1);
  });

  it("gives one alone, by the run's options", async () => {
    const rows = csvRows(
      await written('one.csv', '--before-posting --reports check-register --except 2 --check-nbr 700'),
    );
    // Ann's 3,586.00 by deposit and Cal's 4,482.50 by check
    expect(rows.map((row) => [row['Ck Nbr'], row.Net])).toEqual([
      ['000700', '4482.50'],
      ['R000001', '3586.00'],
    ]);
  });

  it.each([
    ['--out x.pdf', 'NOT_POSTED'],
    ['--out x.pdf --check-nbr 5', 'Add --before-posting'],
    ['--out x.csv --before-posting', 'Only a PDF can hold several'],
    ['--out x.pdf --before-posting --sort HRS3600=A', 'one order only'],
    ['--out x.pdf --before-posting --as-of 1', 'records of now'],
  ])('refuses %s', async (flags, words) => {
    expect((await pecan(`payroll reports ${SEPTEMBER} ${flags.replace('x.', join(folder, 'x.'))}`)).err).toContain(
      words,
    );
  });
});

describe('after posting', () => {
  beforeAll(async () => {
    await pecan(`payroll run ${SEPTEMBER} --post`);
    await pecan(`payroll void ${SEPTEMBER} --employee 3 --reason Lost`);
  });

  it('binds those that are named, in their usual order', async () => {
    const titles = await bookmarksOf(await written('two.pdf', '--reports HRS3600,HRS2200'));
    expect(titles).toEqual([expect.stringContaining('Earnings Register'), expect.stringContaining('Balancing')]);
    expect(titles.join()).not.toContain('Before Posting');
  });

  it('sorts as it is told, and can look back', async () => {
    const register = async (flags: string) => csvRows(await written('register.csv', `--reports HRS2200 ${flags}`));
    const before = await register('--as-of 2 --sort HRS2200=P');
    expect(before.map((row) => row['Emp Nbr'])).toEqual(['000003', '000002', '000001']);
    expect([sum(before, 'Net'), sum(await register(''), 'Net')]).toEqual([10_758_00, 6_275_50]);
  });
});

it("binds the EOY accrual's nine reports", async () => {
  const out = join(folder, 'eoy.pdf');
  expect((await pecan('eoy reports --frequency 6 --sort C --out', out)).err).toBe('');
  const titles = await bookmarksOf(readFileSync(out));
  expect(titles).toHaveLength(9);
  expect(titles[2]).toContain('EOY Accrual Information');
});

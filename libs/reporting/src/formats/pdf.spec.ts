import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PDFDocument } from 'pdf-lib';
import { render } from './index';
import { textOf } from './pdf-text.fixture';
import { checkSheet, registerSheet } from './sheets.fixture';

describe('PDF', () => {
  const environment = process.env;
  const scratch = mkdtempSync(join(tmpdir(), 'pecan-pdf-'));
  afterEach(() => (process.env = environment));
  afterAll(() => rmSync(scratch, { recursive: true }));

  it('joins several chunks into one document, with every row in order', async () => {
    const pdf = await PDFDocument.load(await render(registerSheet(450), 'pdf'));
    const pages = pdf.getPages().map(textOf);
    expect(pdf.getTitle()).toBe('Payroll Earnings Register (HRS2200)');
    expect(pdf.getPage(0).getSize()).toEqual({ width: 11 * 72, height: 8.5 * 72 });
    expect(pages.length).toBeGreaterThan(50);
    pages.forEach((page, index) => expect(page).toContain(`Page ${index + 1} of ${pages.length}`));
    const all = pages.join('');
    expect(all.match(/\d{6}(?=E\d)/g)?.map(Number)).toEqual(Array.from({ length: 450 }, (_, index) => index + 1));
    // 450 × 3,000 + 450 × 451 / 2
    expect(all).toMatch(/Total, 450 paychecks[\d,.]+1,451,475\.00/);
    for (const name of ['Nguyễn, Thảo', 'Łukasik, Odile', 'Whitfield, Griffin']) expect(all).toContain(name);
  });

  it('has its text on a machine with no fonts', async () => {
    writeFileSync(join(scratch, 'none.conf'), '<fontconfig></fontconfig>');
    process.env = { ...environment, FONTCONFIG_FILE: join(scratch, 'none.conf'), XDG_CACHE_HOME: scratch };
    const text = textOf((await PDFDocument.load(await render(checkSheet(), 'pdf'))).getPage(0));
    for (const part of ["O'Rourke, Maeve", '=1+1', '<script>x</script>', '-34.50']) expect(text).toContain(part);
  });

  it('is refused, with the remedy, when there is no browser', async () => {
    process.env = { ...environment, PECAN_CHROME: join(scratch, 'missing') };
    await expect(render(checkSheet(), 'pdf')).rejects.toMatchObject({
      code: 'NO_BROWSER',
      message: expect.stringMatching(/Install Google Chrome.*PECAN_CHROME/),
    });
  });
});

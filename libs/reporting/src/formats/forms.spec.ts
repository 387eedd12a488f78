import { PDFDocument, PDFName } from 'pdf-lib';
import type { CheckFace, Form, FormPart } from '../form';
import { launchBrowser } from './browser/launch';
import { toHtml } from './html';
import { pdfOfEachForm, render } from './index';
import { textOf } from './pdf-text.fixture';
import { amountInWords } from './print/amount-in-words';
import { checkSheet } from './sheets.fixture';

const many = <T>(count: number, make: (n: number) => T) => Array.from({ length: count }, (_, n) => make(n + 1));
const wordsOf = (html: string) => html.replace(/<[^>]*>/g, ' ').replace(/\s+/g, ' ');
const pagesOf = (...forms: Form[]) =>
  (toHtml(checkSheet({ forms })).match(/<section.*?<\/section>/gs) ?? []).map(wordsOf);

const table = (name: string, count: number): FormPart => ({
  kind: 'table',
  title: `All ${name}s`,
  columns: [
    { name: 'Item', type: 'text' },
    { name: 'Amount', type: 'money' },
  ],
  rows: many(count, (n) => [`${name}${n}`, 100]),
});
const signature: FormPart = { kind: 'signature', statement: 'I agree.', labels: ['Signature', 'Date'] };
const short = (n: number): Form => ({
  key: String(n),
  about: `Person ${n}.`,
  parts: [{ kind: 'fields', title: 'Pay', fields: [{ label: 'Salary', value: n * 100, type: 'money' }] }],
});
const long: Form = {
  key: '9',
  about: '<b>Nguyễn</b>',
  parts: [
    { kind: 'fields', title: 'Notes', fields: [{ label: '<i>Note', value: many(400, (n) => `note${n}`).join(' ') }] },
    { kind: 'columns', columns: [[table('left', 90)], [table('right', 20), table('more', 5)]] },
    { kind: 'text', title: '<u>Terms', paragraphs: [many(1200, (n) => `word${n}`).join(' '), '<script>'] },
    signature,
  ],
};
const face: CheckFace = {
  ...{ number: '000042', date: '2025-09-25', payee: '<b>Peña, Inés', address: ['7 Elm St'], cents: 123450 },
  ...{ memo: ['Dues'], drawer: ['Pecan Grove ISD'], bank: 'Brazos Bank' },
};

describe('forms', () => {
  it('count their own pages, and do not show what else was selected', () => {
    const pages = pagesOf(short(1), long, short(2));
    expect(pages[0]).toMatch(/Page 1 of 1 Person 1\. Pay Salary 1\.00 As of commit 42/);
    expect(pages[2]).toContain(`Page 2 of ${pages.length - 2}`);
    expect(pages.at(-1)).toContain('Page 1 of 1 Person 2.');
    expect(pages.join('')).not.toMatch(/Frequency 6|Rourke/);
  });

  it('flow onto further pages and lose nothing', () => {
    const all = pagesOf(long).join('');
    for (const [name, count] of Object.entries({ note: 400, left: 90, right: 20, more: 5, word: 1200 })) {
      expect(all.match(new RegExp(`${name}\\d+`, 'g'))).toEqual(many(count, (n) => `${name}${n}`));
    }
    expect(all).toContain('All lefts (continued) Item Amount');
    expect(all).toContain('Total 90.00');
    expect(toHtml(checkSheet({ forms: [long, { ...short(1), check: face }] }))).not.toMatch(/<(b|i|u|script)>/);
  });

  it('keep a statement with its signature and headings with a row, wherever the page ends', () => {
    for (let count = 36; count < 52; count++) {
      const pages = pagesOf({ ...short(1), parts: [table('a', count), table('b', 2), signature] });
      expect(pages.at(-1)).toContain('I agree. Signature Date');
      expect(pages.join('')).toContain('All bs Item Amount b1 1.00 b2');
    }
  });

  it('leave out an empty part, unless it says what to print', () => {
    const parts: FormPart[] = [table('a', 0), { kind: 'text', title: 'Terms', paragraphs: [] }];
    const [page] = pagesOf({ ...short(1), parts: [...parts, { ...table('b', 0), empty: 'No leave.' } as FormPart] });
    expect(page).toMatch(/Person 1\. All bs Item Amount No leave\. As of/);
  });

  it('leave the data formats as rows', async () => {
    for (const format of ['csv', 'json', 'text'] as const) {
      expect(await render(checkSheet({ forms: [long] }), format)).toEqual(await render(checkSheet(), format));
    }
  });

  it('stay, in a real browser, clear of each other and above the footer', async () => {
    const browser = await launchBrowser();
    try {
      const tab = await browser.newPage();
      await tab.emulateMediaType('print');
      await tab.setContent(toHtml(checkSheet({ forms: [long, { ...long, check: face }] })));
      const faults = `document.body.offsetHeight, document.fonts.ready.then(() => [...document.querySelectorAll('.piece')].filter((piece) => {
        const [own, ...others] = [piece, ...piece.closest('.page').querySelectorAll('.piece, footer, header, .check')]
          .filter((node, at) => at === 0 || node !== piece).map((node) => node.getBoundingClientRect());
        return piece.scrollWidth > own.width + 1 || own.bottom > others.at(-1).top ||
          others.some((other) => own.left < other.right && other.left < own.right && own.top < other.bottom && other.top < own.bottom);
      }).map((node) => node.outerHTML.slice(0, 200)))`;
      expect(await tab.evaluate(faults)).toEqual([]);
    } finally {
      await browser.close();
    }
  });

  it('give each person a tagged PDF with nobody else in it', async () => {
    const found = [];
    for await (const { form, pdf } of pdfOfEachForm(checkSheet({ forms: many(3, short) }))) {
      const document = await PDFDocument.load(pdf);
      const people = document
        .getPages()
        .map(textOf)
        .join('')
        .match(/Person \d/g);
      found.push([form.key, people, document.catalog.has(PDFName.of('StructTreeRoot'))]);
    }
    expect(found).toEqual(many(3, (n) => [String(n), [`Person ${n}`], true]));
  });

  it('are joined in order when there are many', async () => {
    const pdf = await PDFDocument.load(await render(checkSheet({ forms: many(60, short) }), 'pdf'));
    expect(pdf.getPages().map((page) => /Person (\d+)/.exec(textOf(page))?.[1])).toEqual(many(60, String));
  });
});

describe('a check', () => {
  it.each([
    [1, 'Zero and 01/100'],
    [1_900, 'Nineteen and 00/100'],
    [2_099, 'Twenty and 99/100'],
    [10_105, 'One hundred one and 05/100'],
    [100_000_00, 'One hundred thousand and 00/100'],
    [12_000_340_70, 'Twelve million three hundred forty and 70/100'],
  ])('of %i cents is %s dollars', (cents, words) => expect(amountInWords(cents)).toBe(`${words} dollars`));

  it('has its amount in figures and in words', () => {
    const [page] = pagesOf({ ...short(1), check: face });
    expect(page).toContain('Pecan Grove ISD Brazos Bank Check number 000042 Date 09-25-2025');
    expect(page).toContain('One thousand two hundred thirty-four and 50/100 dollars *** Amount $****1,234.50');
    expect(page).toContain('Inés 7 Elm St Dues Authorized signature');
  });

  it.each([{ voidBecause: 'Lost' }, { cents: 0 }, { cents: -100 }])('with %j is void', (change) => {
    const [page] = pagesOf({ ...short(1), check: { ...face, ...change } });
    expect(page).toContain('VOID Non-negotiable');
    expect(page).not.toMatch(/dollars|\$|signature/);
  });

  it('never runs onto the next sheet of stock', () => {
    expect(pagesOf({ ...short(1), check: face, parts: [table('a', 60)] })).toEqual([
      expect.stringContaining('There is more than this stub can hold'),
    ]);
  });
});

import type { Heading, Sheet } from '../sheet';
import { launchBrowser } from './browser/launch';
import { toHtml } from './html';
import { checkSheet, registerSheet } from './sheets.fixture';

const wordsOf = (html: string) => html.replace(/<[^>]*>/g, ' ').replace(/\s+/g, ' ');
const pagesOf = (sheet: Sheet) => (toHtml(sheet).match(/<section.*?<\/section>/gs) ?? []).map(wordsOf);
const many = <T>(count: number, make: (n: number) => T) => Array.from({ length: count }, (_, n) => make(n + 1));

/** Too wide for ordinary type, with totals of -999,999,999.99, and a row and a recap that are taller than a page. */
function awkwardSheet(): Sheet {
  const amounts = many(13, (n): Heading => ({ name: `Social Security Wages ${n}`, type: 'money' }));
  const cells = (note: string) => [note, ...amounts.map(() => -33_333_333_333)];
  const items = many(500, (n) => ({ text: `item${n}${n === 7 ? ' wordy'.repeat(40) : ''}`, cents: n }));
  return checkSheet({
    title: 'A title that runs on '.repeat(8),
    selection: many(200, (n) => `Employee ${n}`),
    columns: [{ name: 'Note', type: 'text' }, ...amounts],
    headline: amounts.map((column) => column.name),
    rows: [
      { cells: cells('W'.repeat(80)), group: 'Only' },
      { cells: cells(many(300, (n) => `word${n}`).join(' ')), details: [{ label: 'Items', items }], group: 'Only' },
      { cells: cells('Nguyễn, Thảo'), group: 'Only' },
    ],
    recaps: [{ title: 'Banks', columns: [{ name: 'Bank', type: 'text' }], rows: many(90, (n) => [`bank${n}`]) }],
  });
}

describe('a register in HTML', () => {
  const pages = pagesOf(registerSheet(100));

  it('says on every page what it is, and what it reflects', () => {
    expect(pages.length).toBeGreaterThan(5);
    pages.forEach((page, index) => {
      expect(page).toContain(`Pecan Grove ISD · 999-901 HRS2200 Payroll Earnings Register`);
      expect(page).toContain(`Page ${index + 1} of ${pages.length} Frequency 6 · Pay Date 09-25-2025`);
      expect(page).toContain('commit 42 · 09-24-2025 14:05 · 3fa9c1d27b60 Run 09-26-2025 08:30');
      if (page.includes('Deductions')) expect(page).toMatch(/Name Emp Nbr Check Nbr .* Net Pay Campus 10\d/);
    });
  });

  it('has every paycheck once, on one page with all its deductions', () => {
    const found = pages.flatMap((page) =>
      page
        .split(/ (?=\d{6} E\d)/)
        .slice(1)
        .map((row) => [Number(row.slice(0, 6)), row.match(/ActiveCare|Dental|Vision|Annuity|Child|Dues/g)?.length]),
    );
    expect(found).toEqual(many(100, (n) => [n, 1 + ((n * 5) % 12)]));
  });

  it('adds up each campus and the whole', () => {
    // Net pay is 3,000 + n: the sums of 1 to 40, 41 to 80 and 81 to 100 are 820, 2,420 and 1,810.
    const sums = [...pages.join('').matchAll(/(\w+, \d+) paychecks (?:\S+ ){26}(\S+)/g)].map((sum) => sum.slice(1));
    expect(sums).toEqual([
      ['Subtotal, 40', '120,820.00'],
      ['Subtotal, 40', '122,420.00'],
      ['Subtotal, 20', '61,810.00'],
      ['Total, 100', '305,050.00'],
    ]);
    expect(pages.map((page) => page.includes('Net Pay 305,050.00'))).toEqual(pages.map((_, index) => index === 0));
    expect(pages[1]).toContain('Campus 101 (continued)');
  });
});

describe('HTML pages', () => {
  const plain = (rows: Sheet['rows']) => checkSheet({ rows, recaps: [] });
  const cells = ['000001', 'Row', undefined, undefined, 0, 100];

  it('never part a group title or a total from its row, wherever the page ends', () => {
    for (let count = 30; count < 60; count++) {
      for (const page of pagesOf(plain([...many(count, () => ({ cells, group: 'A' })), { cells, group: 'B' }]))) {
        expect(page).toMatch(/Days Net (A|B|A \(continued\)) 000001/);
        expect(page).not.toMatch(/ B As of commit/);
      }
    }
  });

  it('start a page where a row asks, but leave none blank', () => {
    expect(pagesOf(plain(many(3, (n) => ({ cells, newPage: true, group: `Group ${n}` }))))).toHaveLength(3);
  });

  it('continue what is taller than a page, and lose none of it', () => {
    const pages = pagesOf(awkwardSheet());
    const all = pages.join('');
    expect(all.match(/word\d+/g)).toEqual(many(300, (n) => `word${n}`));
    expect(all.match(/item\d+/g)).toEqual(many(500, (n) => `item${n}`));
    expect(all.match(/bank\d+/g)).toEqual(many(90, (n) => `bank${n}`));
    expect(all).toContain('Banks (continued) Bank');
    expect(all).toContain('Employee 200');
    expect(all).toContain(`Total, 3 checks${' -999,999,999.99'.repeat(13)}`);
  });

  it("keep users' text as text, and ask for nothing outside", () => {
    const html = toHtml(checkSheet({ title: '</title><script>', selection: ['<img src=x>'] }));
    expect(html).not.toMatch(/<script|<img|<b>|<link|url\((?!data:)/);
    for (const text of ['&lt;script&gt;x&lt;/script&gt;', '&#x3D;1+1', 'O&#x27;Rourke']) expect(html).toContain(text);
  });

  it('are upright only for a narrow table', () => {
    expect(toHtml(checkSheet())).toContain('size:816px 1056px');
    expect(toHtml(registerSheet(1))).toContain('size:1056px 816px');
  });

  it('say so when there is nothing to report', () => {
    expect(pagesOf(checkSheet({ rows: [], recaps: [], commit: { number: 0 } }))).toEqual([
      expect.stringMatching(/Page 1 of 1 .* Emp Nbr .* Nothing matches this selection\. .*the empty ledger/),
    ]);
  });

  it('hold, in a real browser, every text within its cell and every table above the footer', async () => {
    const overflows = `document.fonts.ready.then(() => {
      const box = (node) => node.getBoundingClientRect();
      const all = (selector) => [...document.querySelectorAll(selector)];
      const tooWide = all('td, th, header span').filter((cell) => {
        const text = document.createRange();
        text.selectNodeContents(cell);
        const padding = (side) => cell.computedStyleMap().get('padding-' + side).value;
        return box(text).width > box(cell).width - padding('left') - padding('right') + 0.5;
      });
      const tooTall = all('tbody, header, .headline').filter((part) => box(part.lastElementChild).bottom > box(part).bottom);
      const outside = all('table, dl div').filter((part) => {
        const footer = box(part.closest('.page').querySelector('footer'));
        return box(part).bottom > footer.top || box(part).right > footer.right + 0.5;
      });
      return [...tooWide, ...tooTall, ...outside].map((node) => node.outerHTML.slice(0, 200));
    })`;
    const browser = await launchBrowser();
    try {
      const tab = await browser.newPage();
      await tab.emulateMediaType('print');
      for (const sheet of [checkSheet(), registerSheet(100), awkwardSheet()]) {
        await tab.setContent(toHtml(sheet));
        expect(await tab.evaluate(`document.body.offsetHeight, ${overflows}`)).toEqual([]);
      }
    } finally {
      await browser.close();
    }
  });
});

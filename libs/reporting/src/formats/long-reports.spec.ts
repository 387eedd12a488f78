import { PDFArray, PDFDict, PDFDocument, PDFHexString, PDFName } from 'pdf-lib';
import type { Form, FormPart } from '../form';
import { launchBrowser } from './browser/launch';
import { pagesHtml } from './html';
import { consolidate, render } from './index';
import { textOf } from './pdf-text.fixture';
import { layOut } from './print/layout';
import { stationeryOf, typingOf } from './print/stationery';
import { checkSheet, registerSheet } from './sheets.fixture';

/** Each bookmark's title, its page counted from 1, and those within it. */
function outlineOf(pdf: PDFDocument, parent = pdf.catalog.lookup(PDFName.of('Outlines'), PDFDict)): unknown[] {
  const found = [];
  const linked = (from: PDFDict, name: string) => from.lookupMaybe(PDFName.of(name), PDFDict);
  for (let item = linked(parent, 'First'); item; item = linked(item, 'Next')) {
    const target = item.lookup(PDFName.of('Dest'), PDFArray).get(0);
    const page = pdf.getPages().findIndex(({ ref }) => ref === target) + 1;
    found.push([item.lookup(PDFName.of('Title'), PDFHexString).decodeText(), page, ...outlineOf(pdf, item)]);
  }
  return found;
}

function formOf(about: string): Form {
  const fields = ['Gross', 'Net'].map((label) => ({ label, value: [about, '1,200.00'] }));
  const columns = [
    { name: 'Kind', type: 'text' },
    { name: 'Code', type: 'code' },
    { name: 'Amount', type: 'money' },
    { name: 'Note', type: 'text' },
  ] as const;
  const table = {
    kind: 'table',
    title: 'Pay',
    columns,
    rows: [
      ['Salary', 'S', 1200_00, 'Monthly'],
      ['Dock', 'D', 0, ''],
    ],
  } as const;
  const parts: FormPart[] = [
    { kind: 'fields', title: 'About', fields },
    { kind: 'fields', fields, large: true },
    { kind: 'columns', columns: [[table], [{ ...table, rows: [], empty: 'None yet.' }]] },
    { kind: 'text', paragraphs: ['Welcome back.'] },
    { kind: 'signature', statement: 'This is correct.', labels: ['Signature', 'Date'] },
  ];
  return { key: about, about, parts };
}

describe('many forms', () => {
  it("have each one's own words on its page and no other's, also where the font lacks a character", async () => {
    const names = Array.from({ length: 260 }, (_, at) => `Nbr${at}x${at === 255 ? '李' : ''}`);
    const pdf = await PDFDocument.load(await render(checkSheet({ forms: names.map(formOf) }), 'pdf'));
    expect(pdf.getPages().map((page) => [...new Set(textOf(page).match(/Nbr\d+x/g))])).toEqual(
      names.map((_, at) => [`Nbr${at}x`]),
    );
  });
});

describe('stationery', () => {
  it('has its rows and forms typed where a browser puts them', async () => {
    const plain = checkSheet({
      rows: Array(60).fill(checkSheet().rows).flat(),
      stacks: [['Days'], ['Name'], ['Net Pay']],
    });
    const lines = `document.body.offsetHeight, document.fonts.ready.then(() => [...document.querySelectorAll(document.querySelector('.form') ? '.folio, .selection, .form' : '.folio, .row')].flatMap((part) => {
      const found = [];
      for (const nodes = document.createTreeWalker(part, NodeFilter.SHOW_TEXT); nodes.nextNode(); ) {
        for (const line of nodes.currentNode.data.matchAll(/\\S.*/g)) {
          const range = document.createRange();
          range.setStart(nodes.currentNode, line.index);
          range.setEnd(nodes.currentNode, line.index + line[0].length);
          const { left, top, bottom } = range.getBoundingClientRect();
          found.push({ text: line[0], left, middle: (top + bottom) / 2 });
        }
      }
      return found;
    }))`;
    const browser = await launchBrowser();
    try {
      const tab = await browser.newPage();
      await tab.emulateMediaType('print');
      for (const layout of [registerSheet(50), plain, checkSheet({ forms: [formOf('Ada'), formOf('Bea')] })].map(
        layOut,
      )) {
        const page = [...layout.pages][1]!;
        await tab.setContent(pagesHtml(layout, [page]));
        const drawn = (await tab.evaluate(lines)) as { text: string; left: number; middle: number }[];
        const typed = typingOf(page, layout.paper).texts.filter(({ text }) => text !== '');
        expect(typed.map(({ text }) => text)).toEqual(drawn.map(({ text }) => text));
        const astray = typed.filter(
          ({ left, top, type }, at) =>
            Math.abs(left - drawn[at]!.left) > 0.5 || Math.abs(top + type.line / 2 - drawn[at]!.middle) > 1,
        );
        expect(astray).toEqual([]);
      }
    } finally {
      await browser.close();
    }
  });

  it('is not used for a page with a character that the font lacks', () => {
    const secondPage = (name: string) => {
      const rows = Array(120).fill({ cells: ['000001', name, undefined, undefined, 0, 100] });
      return stationeryOf([...layOut(checkSheet({ rows })).pages][1]!);
    };
    expect(secondPage('Łukasik, Thảo')).toBeDefined();
    expect(secondPage('李, Ming')).toBeUndefined();
  });
});

describe('a page for each group', () => {
  it('names the group in the header of every one of its pages', async () => {
    const pdf = await PDFDocument.load(await render({ ...registerSheet(240), pagePerGroup: true }, 'pdf'));
    const pages = pdf.getPages().map(textOf);
    const rows = pages.flatMap((page) => {
      const campus = Number(/Pay Date 09-25-2025Campus (\d{3})/.exec(page)?.[1]);
      return (page.match(/\d{6}(?=E\d)/g) ?? []).map((number) => [Number(number), campus]);
    });
    // There are 40 to a campus.
    expect(rows).toEqual(Array.from({ length: 240 }, (_, at) => [at + 1, 101 + Math.floor(at / 40)]));
    expect(outlineOf(pdf)).toEqual(
      [101, 102, 103, 104, 105, 106].map((n) => [
        `Campus ${n}`,
        pages.findIndex((page) => page.includes(`Campus ${n}`)) + 1,
      ]),
    );
  });
});

describe('a consolidated PDF', () => {
  it('has contents and bookmarks that lead to each report', async () => {
    const forms = ['Ada', 'Bea'].map((about) => ({ key: about, about, parts: [] }));
    const sheets = [
      checkSheet({ code: 'S', title: 'Statements', forms }),
      checkSheet({ title: 'Peña' }),
      registerSheet(1),
    ];
    const pdf = await PDFDocument.load(await consolidate(sheets, 'September payroll'));
    const pages = pdf.getPages().map(textOf);
    expect(pdf.getTitle()).toBe('September payroll');
    expect(outlineOf(pdf)).toEqual([
      ['Contents', 1],
      ['Statements (S)', 2, ['Ada', 2], ['Bea', 3]],
      ['Peña (HRS2250)', 4, ['Elementary', 4], ['High School', 4]],
      ['Payroll Earnings Register (HRS2200)', 5, ['Campus 101', 5]],
    ]);
    // After each selection come the count of pages and the first one.
    expect([...pages[0]!.matchAll(/09-25-2025(\d)(\d)/g)].map((row) => row.slice(1).join())).toEqual([
      '2,2',
      '1,4',
      '1,5',
    ]);
    expect(pages.map((page) => /September payroll|Ada|Bea|Rourke|Earnings/.exec(page)?.[0])).toEqual([
      'September payroll',
      'Ada',
      'Bea',
      'Rourke',
      'Earnings',
    ]);
    expect(pdf.getPages().map((page) => page.getWidth())).toEqual([612, 612, 612, 612, 792]);
  });

  it('of nothing is refused', async () => {
    await expect(consolidate([], 'Nothing')).rejects.toMatchObject({ code: 'INVALID_INPUT' });
  });
});

import { printedMoney } from '@pecan/kernel';
import { type Detail, type Entry, launchBrowser, printedCell, render, screenOf, type Sheet } from '@pecan/reporting';
import Handlebars from 'handlebars';

/** The register's paper, margins, type and line height, so that a page of each holds about as much. */
const STYLES = `
@page { size: letter landscape; margin: 36px }
body { margin: 0 }
table { width: 100%; border-spacing: 0; font: 10.2px/12px Report }
th, td { padding: 2px 4px 0; text-align: left; vertical-align: top; white-space: nowrap }
.right { text-align: right }
.row td { border-top: 1px solid #d6d0c8 }
.details td { padding: 0 12px; font-size: 0.92em; white-space: normal }`;

/** The obvious way to write the same rows, amounts and details: one table, which the browser breaks into pages. */
async function longTableHtml(sheet: Sheet): Promise<string> {
  const { stacks, entries } = screenOf(sheet, { skip: 0, limit: Infinity }).table;
  const across = (tag: string, textOf: (column: (typeof stacks)[number]['columns'][number]) => string): string =>
    stacks
      .map(({ columns, right }) => {
        const lines = columns.map((column) => Handlebars.escapeExpression(textOf(column)));
        return `<${tag}${right ? ' class="right"' : ''}>${lines.join('<br>')}</${tag}>`;
      })
      .join('');
  const wide = (lines: readonly string[]): string =>
    lines.length === 0
      ? ''
      : `<tr class="details"><td colspan="${stacks.length}">${lines.map((line) => Handlebars.escapeExpression(line)).join('<br>')}</td></tr>`;
  const inWords = ({ label, items }: Detail): string =>
    `${label}: ${items.map(({ text, cents }) => (cents === undefined ? text : `${text} ${printedMoney(cents)}`)).join('; ')}`;
  const rowsOf = ({ label, cells, details = [] }: Entry): string[] => [
    wide(label ? [label] : []),
    cells ? `<tr class="row">${across('td', ({ index, type }) => printedCell(cells[index], type))}</tr>` : '',
    wide(details.map(inWords)),
  ];
  const blank = Buffer.from(await render({ ...sheet, rows: [], recaps: [] }, 'html')).toString();
  const fonts = blank.match(/@font-face\{.*?\}/g)?.join('\n') ?? '';
  const head = `<thead><tr>${across('th', (column) => column.short ?? column.name)}</tr></thead>`;
  const body = `<tbody>${entries.flatMap(rowsOf).join('')}</tbody>`;
  return `<!doctype html><meta charset="utf-8"><style>${fonts}${STYLES}</style><table>${head}${body}</table>`;
}

/** In the browser that Pecan uses, started the same way, and untagged like Pecan's long documents. */
export async function printLongTable(sheet: Sheet): Promise<Uint8Array> {
  const html = await longTableHtml(sheet);
  const browser = await launchBrowser();
  try {
    const tab = await browser.newPage();
    tab.setDefaultTimeout(0);
    await tab.setJavaScriptEnabled(false);
    await tab.emulateMediaType('print');
    await tab.setContent(html);
    return await tab.pdf({ preferCSSPageSize: true, printBackground: true, tagged: false });
  } finally {
    await browser.close();
  }
}

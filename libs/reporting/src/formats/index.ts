import type { Browser } from 'puppeteer-core';
import type { Form } from '../form';
import type { Format, Sheet } from '../sheet';
import { toCsv } from './csv';
import { toJson } from './json';
import { toText } from './text';

export { textTable } from './text-table';

/** The report as a file. A format with a heavy library loads it only when that format is asked for. */
export async function render(sheet: Sheet, format: Format): Promise<Uint8Array> {
  switch (format) {
    case 'text':
      return Buffer.from(toText(sheet));
    case 'csv':
      return Buffer.from(toCsv(sheet));
    case 'json':
      return Buffer.from(toJson(sheet));
    case 'html':
      return Buffer.from((await import('./html')).toHtml(sheet));
    case 'pdf':
      return (await import('./pdf/document')).toPdf(sheet);
    case 'xlsx':
      return (await import('./xlsx')).toXlsx(sheet);
  }
}

/** Several reports as one PDF, with a contents page and bookmarks. */
export async function consolidate(sheets: readonly Sheet[], title: string): Promise<Uint8Array> {
  return (await import('./pdf/consolidate')).toConsolidatedPdf(sheets, title);
}

/** A PDF of each of a report's forms in turn, such as one for each employee. One browser prints them all. */
export async function* pdfOfEachForm(sheet: Sheet): AsyncGenerator<{ form: Form; pdf: Uint8Array }> {
  yield* (await import('./pdf/document')).toPdfOfEachForm(sheet);
}

/** The browser that prints the PDFs, with no limit on its time, for a benchmark to compare them with. */
export async function launchBrowser(): Promise<Browser> {
  return (await import('./browser/launch')).launchBrowser(0);
}

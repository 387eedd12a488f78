import { reportProgress } from '@pecan/kernel';
import { PDFDict, PDFDocument, PDFName, type PDFPage } from 'pdf-lib';
import type { Browser, Page } from 'puppeteer-core';
import type { Sheet } from '../sheet';
import { launchBrowser } from './browser/launch';
import { documentTitle, pagesHtml } from './html';
import { type Layout, layOut } from './print/layout';

/** A browser's memory grows with the document, so it gets a few pages at a time. */
const CHUNK_PAGES = 25;
const TABS = 2;
const CHUNK_TIMEOUT_MS = 120_000;

export async function toPdf(sheet: Sheet): Promise<Uint8Array> {
  const layout = layOut(sheet);
  const browser = await launchBrowser();
  const chunks = await printChunks(browser, layout).finally(() => browser.close());

  const pdf = await PDFDocument.create({ updateMetadata: false });
  for (const chunk of chunks) {
    const part = await PDFDocument.load(chunk, { updateMetadata: false });
    for (const page of await pdf.copyPages(part, part.getPageIndices())) pdf.addPage(page);
  }
  // A browser reports neither of these faults itself.
  if (pdf.getPageCount() !== layout.pages.length) {
    throw new Error(`The browser printed ${pdf.getPageCount()} pages of a report that has ${layout.pages.length}.`);
  }
  if (!pdf.getPages().every(hasText)) throw new Error('The browser printed a page without text. It found no font.');

  pdf.setTitle(documentTitle(sheet), { showInWindowTitleBar: true });
  pdf.setAuthor(sheet.district.name);
  pdf.setCreator('Pecan');
  pdf.setLanguage('en-US');
  pdf.setCreationDate(new Date(sheet.runAt));
  return pdf.save();
}

async function printChunks(browser: Browser, layout: Layout): Promise<Uint8Array[]> {
  const count = Math.ceil(layout.pages.length / CHUNK_PAGES);
  const chunks: Uint8Array[] = [];
  let next = 0;
  const work = async (): Promise<void> => {
    const tab = await openTab(browser);
    const session = await tab.createCDPSession();
    while (next < count) {
      const index = next++;
      reportProgress('Printing pages', index * CHUNK_PAGES, layout.pages.length);
      await tab.setContent(pagesHtml(layout, index * CHUNK_PAGES, (index + 1) * CHUNK_PAGES));
      chunks[index] = await tab.pdf({ preferCSSPageSize: true, printBackground: true, tagged: false });
      // Left alone, a tab keeps hundreds of megabytes of the chunks that it has printed.
      await session.send('HeapProfiler.collectGarbage');
    }
  };
  await Promise.all(Array.from({ length: Math.min(TABS, count) }, work));
  return chunks;
}

async function openTab(browser: Browser): Promise<Page> {
  const tab = await browser.newPage();
  tab.setDefaultTimeout(CHUNK_TIMEOUT_MS);
  await tab.setJavaScriptEnabled(false);
  await tab.setOfflineMode(true);
  await tab.emulateMediaType('print');
  return tab;
}

function hasText(page: PDFPage): boolean {
  const fonts = page.node.Resources()?.lookupMaybe(PDFName.of('Font'), PDFDict);
  return fonts !== undefined && fonts.keys().length > 0;
}

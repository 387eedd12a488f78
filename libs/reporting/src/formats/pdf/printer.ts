import { PDFDict, PDFDocument, PDFName, type PDFPage } from 'pdf-lib';
import type { Browser, CDPSession, Page as Tab } from 'puppeteer-core';
import { launchBrowser } from '../browser/launch';
import { pagesHtml } from '../html';
import type { Layout, Page } from '../print/page';

/** A browser's memory grows with the document, so it gets a few pages at a time. */
export const CHUNK_PAGES = 25;
const TABS = 2;
const CHUNK_TIMEOUT_MS = 120_000;

export interface Chunk {
  readonly pages: readonly Page[];
  readonly pdf: PDFDocument;
}

/** One browser, for as many documents as there are. */
export class Printer {
  private readonly idle: { tab: Tab; session: CDPSession }[] = [];

  private constructor(private readonly browser: Browser) {}

  static async open(): Promise<Printer> {
    return new Printer(await launchBrowser());
  }

  close(): Promise<void> {
    return this.browser.close();
  }

  /** Tags tell a screen reader what is a heading or a table. They double the time, and are lost when PDFs are joined. */
  async print(layout: Layout, pages: readonly Page[], tagged: boolean): Promise<PDFDocument> {
    const { tab, session } = this.idle.pop() ?? (await this.openTab());
    await tab.setContent(pagesHtml(layout, pages));
    const bytes = await tab.pdf({ preferCSSPageSize: true, printBackground: true, tagged });
    // Left alone, a tab keeps hundreds of megabytes of what it has printed.
    await session.send('HeapProfiler.collectGarbage');
    this.idle.push({ tab, session });

    const pdf = await PDFDocument.load(bytes, { updateMetadata: false });
    // A browser reports neither of these faults itself.
    if (pdf.getPageCount() !== pages.length) {
      throw new Error(`The browser printed ${pdf.getPageCount()} pages in place of ${pages.length}.`);
    }
    if (!pdf.getPages().every(hasText)) throw new Error('The browser printed a page without text. It found no font.');
    return pdf;
  }

  /** Any number of pages, in order. Only the chunks in the tabs are held. */
  async *printInChunks(layout: Layout, all: Iterable<Page>): AsyncGenerator<Chunk> {
    const busy: Promise<Chunk>[] = [];
    for (const pages of chunksOf(all, CHUNK_PAGES)) {
      const chunk = this.print(layout, pages, false).then((pdf) => ({ pages, pdf }));
      // A fault is met when the chunk's turn comes, and must not end the process before.
      chunk.catch(() => undefined);
      busy.push(chunk);
      for (const oldest of busy.splice(0, busy.length - TABS + 1)) yield await oldest;
    }
    for (const chunk of busy) yield await chunk;
  }

  private async openTab(): Promise<{ tab: Tab; session: CDPSession }> {
    const tab = await this.browser.newPage();
    tab.setDefaultTimeout(CHUNK_TIMEOUT_MS);
    await tab.setJavaScriptEnabled(false);
    await tab.setOfflineMode(true);
    await tab.emulateMediaType('print');
    return { tab, session: await tab.createCDPSession() };
  }
}

export async function withPrinter<T>(work: (printer: Printer) => Promise<T>): Promise<T> {
  const printer = await Printer.open();
  return work(printer).finally(() => printer.close());
}

export function* chunksOf(pages: Iterable<Page>, size: number): Generator<Page[]> {
  const chunk: Page[] = [];
  for (const page of pages) if (chunk.push(page) === size) yield chunk.splice(0);
  if (chunk.length > 0) yield chunk;
}

function hasText(page: PDFPage): boolean {
  const fonts = page.node.Resources()?.lookupMaybe(PDFName.of('Font'), PDFDict);
  return fonts !== undefined && fonts.keys().length > 0;
}

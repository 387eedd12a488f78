import { present, reportProgress } from '@pecan/kernel';
import { PDFDocument, PDFName, PDFObjectCopier, type PDFPageLeaf, type PDFRef } from 'pdf-lib';
import type { Layout, Page } from '../print/page';
import { stationeryOf, typingOf } from '../print/stationery';
import { type Bookmark, bookmarksOf } from './outline';
import { chunksOf, type Printer } from './printer';
import { Typewriter } from './typewriter';

/** Forms are laid out as they are asked for, and only so many of their pages are held. */
const FORM_PAGES_HELD = 250;

/** A report's pages within a PDF. */
export interface Bound {
  readonly refs: readonly PDFRef[];
  readonly bookmarks: readonly Bookmark[];
}

/** Gathers the pages of long reports, or of several, into one PDF. */
export class Binder {
  private readonly typewriter: Typewriter;

  private constructor(
    private readonly printer: Printer,
    private readonly pdf: PDFDocument,
  ) {
    this.typewriter = new Typewriter(pdf.context);
  }

  static async open(printer: Printer): Promise<Binder> {
    return new Binder(printer, await PDFDocument.create({ updateMetadata: false }));
  }

  async add(layout: Layout): Promise<Bound> {
    const refs: PDFRef[] = [];
    const bookmarks: Bookmark[] = [];
    for await (const [page, leaf] of this.typed(layout)) {
      reportProgress('Printing pages', refs.length, Math.max(layout.least, refs.length + 1));
      const ref = this.pdf.context.register(leaf);
      leaf.setParent(this.pdf.catalog.get(PDFName.of('Pages')) as PDFRef);
      refs.push(ref);
      bookmarks.push(...bookmarksOf(page, ref));
    }
    return { refs, bookmarks };
  }

  /** The PDF, with these reports in this order. */
  close(reports: readonly Bound[]): PDFDocument {
    this.typewriter.close();
    // addPage would walk all the pages for each one.
    for (const ref of reports.flatMap(({ refs }) => refs)) this.pdf.catalog.Pages().pushLeafNode(ref);
    return this.pdf;
  }

  private async *drawn(layout: Layout, all: Iterable<Page>): AsyncGenerator<[Page, PDFPageLeaf]> {
    for await (const { pages, pdf } of this.printer.printInChunks(layout, all)) {
      const copier = PDFObjectCopier.for(pdf.context, this.pdf.context);
      for (const [at, page] of pages.entries()) yield [page, copier.copy(pdf.getPage(at).node)];
    }
  }

  /** The browser draws each different stationery once, and whole pages where there is none. */
  private async *typed(layout: Layout): AsyncGenerator<[Page, PDFPageLeaf]> {
    const kinds = new Map<string, Page>();
    const underOf = (page: Page): Page => {
      const stationery = stationeryOf(page);
      if (!stationery) return page;
      const look = JSON.stringify([stationery.group, stationery.sections.map(({ blocks }) => blocks)]);
      if (!kinds.has(look)) kinds.set(look, stationery);
      return kinds.get(look) ?? stationery;
    };
    const leaves = new WeakMap<Page, PDFPageLeaf>();
    for (const pages of chunksOf(layout.pages, layout.sheet.forms?.length ? FORM_PAGES_HELD : Infinity)) {
      const plan = pages.map((page) => ({ page, under: underOf(page) }));
      const coming = this.drawn(layout, new Set(plan.flatMap(({ under }) => (leaves.has(under) ? [] : under))));
      for (const { page, under } of plan) {
        if (!leaves.has(under)) leaves.set(...((await coming.next()).value as [Page, PDFPageLeaf]));
        const leaf = present(leaves.get(under), 'a printed page');
        if (under === page) yield [page, leaf];
        else yield [page, this.typewriter.onto(leaf, this.typewriter.type(typingOf(page, layout.paper), layout.paper))];
      }
    }
  }
}

import { type PDFContext, type PDFDocument, PDFHexString, PDFName, type PDFRef } from 'pdf-lib';
import type { Page } from '../print/page';

export interface Bookmark {
  readonly title: string;
  readonly page: PDFRef;
  /** Folded away until the reader opens them. */
  readonly within?: readonly Bookmark[];
}

export function bookmarksOf({ bookmarks }: Page, page: PDFRef): Bookmark[] {
  return bookmarks.map((title) => ({ title, page }));
}

/** A single bookmark would lead nowhere new, so it is left out. */
export function addOutline({ context, catalog }: PDFDocument, bookmarks: readonly Bookmark[]): void {
  if (bookmarks.length < 2) return;
  const root = context.nextRef();
  context.assign(root, context.obj({ Type: 'Outlines', ...linked(context, bookmarks, root), Count: bookmarks.length }));
  catalog.set(PDFName.of('Outlines'), root);
  catalog.set(PDFName.of('PageMode'), PDFName.of('UseOutlines'));
}

function linked(
  context: PDFContext,
  bookmarks: readonly Bookmark[],
  Parent: PDFRef,
): { First?: PDFRef; Last?: PDFRef } {
  const items = bookmarks.map((bookmark) => ({ ...bookmark, ref: context.nextRef() }));
  items.forEach(({ title, page, within = [], ref }, at) => {
    const item = context.obj({
      Title: PDFHexString.fromText(title),
      Dest: [page, 'XYZ', null, null, null],
      ...{ Parent, Prev: items[at - 1]?.ref, Next: items[at + 1]?.ref },
      ...(within.length > 0 && { ...linked(context, within, ref), Count: -within.length }),
    });
    context.assign(ref, item);
  });
  return { First: items[0]?.ref, Last: items.at(-1)?.ref };
}

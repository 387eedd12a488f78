import type { PDFDocument } from 'pdf-lib';
import type { Form } from '../../form';
import type { Sheet } from '../../sheet';
import { documentTitle } from '../html';
import { layOut } from '../print/layout';
import { Binder } from './binder';
import { addOutline, type Bookmark, bookmarksOf } from './outline';
import { CHUNK_PAGES, Printer, withPrinter } from './printer';

export function toPdf(sheet: Sheet): Promise<Uint8Array> {
  return withPrinter((printer) => pdfOf(sheet, printer));
}

export async function* toPdfOfEachForm(sheet: Sheet): AsyncGenerator<{ form: Form; pdf: Uint8Array }> {
  if (!sheet.forms?.length) return;
  const printer = await Printer.open();
  try {
    for (const form of sheet.forms) yield { form, pdf: await pdfOf({ ...sheet, forms: [form] }, printer) };
  } finally {
    await printer.close();
  }
}

/** A document that the browser can print at once is tagged. */
async function pdfOf(sheet: Sheet, printer: Printer): Promise<Uint8Array> {
  const layout = layOut(sheet);
  const pages = layout.least <= CHUNK_PAGES ? [...layout.pages] : undefined;
  if (pages && pages.length <= CHUNK_PAGES) {
    const pdf = await printer.print(layout, pages, true);
    const bookmarks = pages.flatMap((page, at) => bookmarksOf(page, pdf.getPage(at).ref));
    return saved(pdf, documentTitle(sheet), sheet, bookmarks);
  }
  const binder = await Binder.open(printer);
  const bound = await binder.add(layout);
  return saved(binder.close([bound]), documentTitle(sheet), sheet, bound.bookmarks);
}

export function saved(
  pdf: PDFDocument,
  title: string,
  sheet: Sheet,
  bookmarks: readonly Bookmark[],
): Promise<Uint8Array> {
  addOutline(pdf, bookmarks);
  pdf.setTitle(title, { showInWindowTitleBar: true });
  pdf.setAuthor(sheet.district.name);
  pdf.setCreator('Pecan');
  pdf.setLanguage('en-US');
  pdf.setCreationDate(new Date(sheet.runAt));
  return pdf.save({ addDefaultPage: false, objectsPerTick: 1000 });
}

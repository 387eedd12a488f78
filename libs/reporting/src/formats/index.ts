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
      return Buffer.from((await import('./html.js')).toHtml(sheet));
    case 'pdf':
      return (await import('./pdf.js')).toPdf(sheet);
    case 'xlsx':
      return (await import('./xlsx.js')).toXlsx(sheet);
  }
}

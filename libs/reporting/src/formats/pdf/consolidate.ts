import { invalidInput, present } from '@pecan/kernel';
import type { Sheet } from '../../sheet';
import { oneLine } from '../cells';
import { documentTitle } from '../html';
import { layOut } from '../print/layout';
import { selectionLine } from '../provenance';
import { Binder, type Bound } from './binder';
import { saved } from './document';
import type { Bookmark } from './outline';
import { withPrinter } from './printer';

interface Report extends Bound {
  readonly sheet: Sheet;
}

export async function toConsolidatedPdf(sheets: readonly Sheet[], title: string): Promise<Uint8Array> {
  const [first] = sheets;
  if (!first) throw invalidInput([{ place: 'Reports', message: 'There is none to consolidate. Choose at least one.' }]);
  return withPrinter(async (printer) => {
    const binder = await Binder.open(printer);
    const reports: Report[] = [];
    for (const sheet of sheets) reports.push({ sheet, ...(await binder.add(layOut(sheet))) });
    // The contents come first, so the page numbers in them depend on their own length.
    const listed = (length: number): Sheet => contentsOf(first, title, reports, length);
    const contents = await binder.add(layOut(listed(layOut(listed(1)).least)));
    const bookmarks = [
      bookmarkOf('Contents', contents),
      ...reports.map((report) => bookmarkOf(documentTitle(report.sheet), report)),
    ];
    return saved(binder.close([contents, ...reports]), oneLine(title), first, bookmarks);
  });
}

function bookmarkOf(title: string, { refs, bookmarks }: Bound): Bookmark {
  return { title, page: present(refs[0], 'a first page'), within: bookmarks };
}

function contentsOf(
  { district, commit, runAt }: Sheet,
  title: string,
  reports: readonly Report[],
  length: number,
): Sheet {
  let next = length + 1;
  return {
    ...{ code: 'Contents', title, district, commit, runAt, rowName: 'report', recaps: [] },
    selection: ['Each report numbers its own pages. "Starts On" counts from the first page of this file.'],
    columns: [
      { name: 'Report', type: 'text', strong: true },
      { name: 'Code', type: 'code' },
      { name: 'Selection', type: 'text' },
      { name: 'Pages', type: 'count', total: true },
      { name: 'Starts On', type: 'count', strong: true },
    ],
    rows: reports.map(({ sheet, refs }) => {
      const cells = [sheet.title, sheet.code, selectionLine(sheet), refs.length, next];
      next += refs.length;
      return { cells };
    }),
  };
}

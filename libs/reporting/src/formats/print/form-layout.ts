import type { Form } from '../../form';
import type { Sheet } from '../../sheet';
import { oneLine } from '../cells';
import { CHECK_HEIGHT, setCheck } from './check';
import { flow, type Piece } from './flow';
import { mastheadOf } from './masthead';
import { PORTRAIT, roomWithin, widthWithin } from './measures';
import { folioOf, type Layout, type Page } from './page';
import { BODY } from './strips';

const WIDTH = widthWithin(PORTRAIT);
const CUT_SHORT = 'There is more than this stub can hold. Ask the payroll office for the whole statement.';

export function layOutForms(sheet: Sheet, forms: readonly Form[]): Layout {
  function* pages(): Generator<Page> {
    for (const form of forms) yield* pagesOf(sheet, form);
  }
  return { sheet, paper: PORTRAIT, pages: { [Symbol.iterator]: pages }, least: forms.length };
}

function pagesOf(sheet: Sheet, { about, check, parts }: Form): Page[] {
  // A form goes to one person, and the selection may name others.
  const masthead = mastheadOf({ ...sheet, selection: [about], pagePerGroup: false }, WIDTH);
  const room = roomWithin(PORTRAIT, masthead.height);
  const pieces = check ? stubOf(parts, room - CHECK_HEIGHT) : flow(parts, WIDTH, room);
  const byPage = Map.groupBy(pieces, (piece) => piece.page);
  const count = Math.max(0, ...byPage.keys()) + 1;
  return Array.from({ length: count }, (_, index) => ({
    masthead,
    folio: folioOf(index, count),
    bookmarks: index === 0 ? [oneLine(about)] : [],
    sections: [],
    check: check && setCheck(check),
    pieces: byPage.get(index),
  }));
}

function stubOf(parts: Form['parts'], room: number): Piece[] {
  const top = room - BODY.line;
  const pieces = flow(parts, WIDTH, top);
  const kept = pieces.filter(({ page }) => page === 0);
  const note = { page: 0, top, left: 0, width: WIDTH, strip: { line: CUT_SHORT, height: BODY.line } };
  return kept.length < pieces.length ? [...kept, note] : kept;
}

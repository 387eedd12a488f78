import type { Sheet } from '../../sheet';
import { mainTable, recapTable } from '../table';
import { gridOf, naturalWidth, needsOf, sizeFor } from './columns';
import { type Headline, headlineOf, type Masthead, mastheadOf } from './masthead';
import { LANDSCAPE, MARGIN, type Paper, PORTRAIT, widthWithin } from './measures';
import { paginate, type Section } from './paginate';
import { SetTable } from './typeset';

export const FOOTER_HEIGHT = 20;
/** A recap is only as wide as it needs, so that the eye can cross it, but no narrower than this. */
const NARROWEST_RECAP = 480;
/** A report with more lies on its side even when this run's values are short, so that its runs file together. */
const MOST_UPRIGHT_STACKS = 8;

/** A report dealt onto fixed pages. The browser only draws it, and so any run of pages can be drawn alone. */
export interface Layout {
  readonly sheet: Sheet;
  readonly paper: Paper;
  readonly masthead: Masthead;
  readonly headline: Headline;
  readonly pages: readonly (readonly Section[])[];
}

export function layOut(sheet: Sheet): Layout {
  const main = mainTable(sheet);
  const needs = needsOf(main);
  const narrow = [needs, ...sheet.recaps.map((recap) => needsOf(recapTable(recap)))].every(
    (table) => naturalWidth(table) <= widthWithin(PORTRAIT),
  );
  const paper = narrow && needs.length <= MOST_UPRIGHT_STACKS ? PORTRAIT : LANDSCAPE;
  const width = widthWithin(paper);
  const masthead = mastheadOf(sheet, width);
  const headline = headlineOf(sheet, width);
  const size = sizeFor(main, needs, width);

  const recaps = [...sheet.recaps, ...masthead.overflow].map(recapTable).map((table) => {
    const own = needsOf(table);
    const ownWidth = Math.min(width, Math.max(NARROWEST_RECAP, naturalWidth(own) * 1.15));
    return new SetTable(table, gridOf(own, ownWidth, sizeFor(table, own, ownWidth)));
  });
  const tables = [new SetTable(main, gridOf(needs, width, size)), ...recaps];
  const room = paper.height - 2 * MARGIN - masthead.height - FOOTER_HEIGHT;
  return { sheet, paper, masthead, headline, pages: paginate(tables, room, headline.height) };
}

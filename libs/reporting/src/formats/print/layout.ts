import type { Sheet } from '../../sheet';
import { mainTable, recapTable } from '../table';
import { gridOf, naturalWidth, needsOf, sizeFor } from './columns';
import { layOutForms } from './form-layout';
import { groupLines, headlineOf, mastheadOf } from './masthead';
import { LANDSCAPE, PORTRAIT, roomWithin, widthWithin } from './measures';
import { folioOf, type Layout, type Page } from './page';
import { paginate } from './paginate';
import { SetTable } from './typeset';

/** A recap is only as wide as it needs, so that the eye can cross it, but no narrower than this. */
const NARROWEST_RECAP = 480;
/** A report with more lies on its side even when this run's values are short, so that its runs file together. */
const MOST_UPRIGHT_STACKS = 8;

export function layOut(sheet: Sheet): Layout {
  return sheet.forms?.length ? layOutForms(sheet, sheet.forms) : layOutTables(sheet);
}

function layOutTables(sheet: Sheet): Layout {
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
  const dealt = paginate(tables, roomWithin(paper, masthead.height), headline.height);
  const titles = new Map(
    tables[0]?.blocks.flatMap((block, at) => (block.kind === 'group' ? [[block, main.entries[at]?.label]] : [])),
  );
  const pages = dealt.map((sections, index): Page => {
    const blocks = sections[0]?.blocks ?? [];
    const group = sheet.pagePerGroup ? blocks.find((block) => block.group !== undefined)?.group : undefined;
    return {
      masthead,
      folio: folioOf(index, dealt.length),
      group: group === undefined ? undefined : groupLines(group, width),
      bookmarks: blocks.flatMap((block) => titles.get(block) ?? []),
      headline: index === 0 && headline.height > 0 ? headline : undefined,
      sections,
    };
  });
  return { sheet, paper, pages, least: pages.length };
}

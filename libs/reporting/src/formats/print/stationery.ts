import { type Block, heightOf, PADDING } from './block';
import { AMOUNT_GAP_EMS, DETAIL_SCALE, type DetailLine, LABEL_INDENT_EMS, SLOT_GAP_EMS } from './details';
import { emsOf, hasEveryCharacter } from './font';
import { LARGE, SMALL } from './masthead';
import { type COLOURS, INSET_EMS, MARGIN, type Paper, type Type } from './measures';
import type { Page } from './page';
import type { SetTable } from './typeset';

/** A text, by the top left corner of its line. */
export interface Typed {
  readonly text: string;
  readonly left: number;
  readonly top: number;
  readonly type: Type;
  readonly colour: keyof typeof COLOURS;
  readonly bold: boolean;
}

/** What a page has that its stationery lacks. */
export interface Typing {
  readonly texts: readonly Typed[];
  readonly rules: readonly { readonly left: number; readonly top: number; readonly width: number }[];
}

/**
 * A page without its rows and its number. Most pages of a long report are then alike, so a browser need draw few.
 * Nothing for a page that is out of the ordinary, or has a character that only the browser can find a font for.
 */
export function stationeryOf(page: Page): Page | undefined {
  const [section, another] = page.sections;
  if (!section || another || page.headline) return undefined;
  if (!section.blocks.every((block) => block.kind !== 'row' || isTypable(block))) return undefined;
  const blocks: Block[] = [];
  let clearance = 0;
  for (const block of section.blocks) {
    if (block.kind !== 'row') blocks.push({ ...block, clearance });
    clearance = block.kind === 'row' ? clearance + heightOf(block, section.table.grid.type.line) : 0;
  }
  return { ...page, folio: '', bookmarks: [], sections: [{ table: section.table, blocks }] };
}

function isTypable({ banner, cells, details }: Block): boolean {
  return (
    banner.length === 0 &&
    cells.every(({ lines }) => lines.every(({ text }) => hasEveryCharacter(text))) &&
    details.every(({ label, items }) => hasEveryCharacter(label) && items.every(({ text }) => hasEveryCharacter(text)))
  );
}

/** The number and the rows of a page that has stationery, where the style sheets would put them. */
export function typingOf({ masthead, folio, sections }: Page, paper: Paper): Typing {
  const texts: Typed[] = [
    {
      text: folio,
      left: paper.width - MARGIN - emsOf(folio) * SMALL.size,
      top: MARGIN + masthead.district.length * SMALL.line,
      type: { size: SMALL.size, line: LARGE.line },
      colour: 'ink',
      bold: false,
    },
  ];
  const rules: Typing['rules'][number][] = [];
  let top = MARGIN + masthead.height;
  for (const { table, blocks } of sections) {
    const { size, line } = table.grid.type;
    blocks.forEach((block, at) => {
      if (block.kind === 'row') {
        if (blocks[at - 1]?.kind !== 'head') rules.push({ left: MARGIN, top, width: table.ems * size });
        const first = top + PADDING.row.above;
        const below = first + (block.cells[0]?.lines.length ?? 0) * line;
        typeCells(texts, table, block, first);
        block.details.forEach((detail, down) => typeDetail(texts, table, detail, below + down * line));
      }
      top += heightOf(block, line);
    });
  }
  return { texts, rules };
}

function typeCells(texts: Typed[], { grid: { type, columns } }: SetTable, { cells }: Block, top: number): void {
  const indent = Math.max(0, ...columns.map((column) => column.indent));
  let edge = 0;
  cells.forEach(({ lines, place }, at) => {
    const ems = columns[at]?.ems ?? 0;
    lines.forEach(({ text, tone }, down) => {
      const bold = tone === 'strong';
      const inset =
        place === 'right' ? ems - INSET_EMS - emsOf(text, bold) : INSET_EMS + (place === 'indented' ? indent : 0);
      const left = MARGIN + (edge + inset) * type.size;
      texts.push({ text, left, top: top + down * type.line, type, colour: tone === 'zero' ? 'faint' : 'ink', bold });
    });
    edge += ems;
  });
}

function typeDetail(texts: Typed[], table: SetTable, { label, slots, items }: DetailLine, top: number): void {
  const type = { ...table.grid.type, size: table.grid.type.size * DETAIL_SCALE };
  const put = (text: string, ems: number, colour: Typed['colour']): void =>
    void texts.push({ text, left: MARGIN + ems * type.size, top, type, colour, bold: false });
  const slotEms = ((table.ems - table.labelEms) / DETAIL_SCALE - INSET_EMS) / slots;
  put(label, LABEL_INDENT_EMS, 'accent');
  items.forEach(({ text, amount, zero }, slot) => {
    const ems = table.labelEms / DETAIL_SCALE + slot * slotEms + SLOT_GAP_EMS;
    const spaced = amount === '' ? text : `${text} `;
    put(spaced, ems, 'soft');
    put(amount, ems + emsOf(spaced) + AMOUNT_GAP_EMS, zero ? 'faint' : 'ink');
  });
}

import { sumOf } from '@pecan/kernel';
import { type Block, heightOf, PADDING } from './block';
import { AMOUNT_GAP_EMS, DETAIL_SCALE, type DetailLine, LABEL_INDENT_EMS, SLOT_GAP_EMS } from './details';
import { emsOf } from './font';
import { INSET_EMS, MARGIN } from './measures';
import type { Section } from './paginate';
import type { SetTable } from './typeset';
import type { Corner, Typed, Typing } from './typing';

/** As table.css has it. A report's stationery has all but the rows. A form's tables, which have no groups, are typed whole. */
export function typeSection(
  { texts, boxes }: Typing,
  { table, blocks }: Section,
  { left, top: start }: Corner,
  part: 'rows' | 'whole',
): void {
  const { size, line } = table.grid.type;
  const width = table.ems * size;
  let next = start;
  blocks.forEach((block, at) => {
    const [top, height] = [next, heightOf(block, line)];
    next += height;
    if (part === 'rows' && block.kind !== 'row') return;
    if (block.kind === 'head' || block.kind === 'total') {
      boxes.push({ left, top, width, height, colour: 'tint' });
      for (const edge of [top, next - 1]) boxes.push({ left, top: edge, width, height: 1, colour: 'accent' });
    } else if (block.kind === 'row' && blocks[at - 1]?.kind !== 'head') {
      boxes.push({ left, top, width, height: 1, colour: 'rule' });
    }
    typeBanner(texts, table, block, { left, top: top + PADDING[block.kind].above });
    const first = top + PADDING[block.kind].above + block.banner.length * line;
    const below = first + (block.cells[0]?.lines.length ?? 0) * line;
    typeCells(texts, table, block, { left, top: first });
    block.details.forEach((detail, down) => typeDetail(texts, table, detail, below + down * line));
  });
}

function typeBanner(texts: Typed[], { ems, grid: { type } }: SetTable, { kind, banner }: Block, corner: Corner): void {
  const isEmpty = kind === 'empty';
  const ink = kind === 'title' ? 'accent' : 'ink';
  banner.forEach((text, down) => {
    const left = corner.left + (isEmpty ? (ems - emsOf(text)) / 2 : INSET_EMS) * type.size;
    texts.push({
      text,
      left,
      top: corner.top + down * type.line,
      type,
      colour: isEmpty ? 'soft' : ink,
      bold: !isEmpty,
    });
  });
}

function typeCells(
  texts: Typed[],
  { grid: { type, columns } }: SetTable,
  { kind, cells }: Block,
  corner: Corner,
): void {
  const indent = Math.max(0, ...columns.map((column) => column.indent));
  let [edge, at] = [0, 0];
  for (const { lines, place, span = 1 } of cells) {
    const ems = sumOf(columns.slice(at, (at += span)), (column) => column.ems);
    lines.forEach(({ text, tone }, down) => {
      const bold = tone === 'strong' || (kind !== 'row' && tone !== 'zero');
      const inset =
        place === 'right' ? ems - INSET_EMS - emsOf(text, bold) : INSET_EMS + (place === 'indented' ? indent : 0);
      const [left, top] = [corner.left + (edge + inset) * type.size, corner.top + down * type.line];
      texts.push({ text, left, top, type, colour: tone === 'zero' ? 'faint' : 'ink', bold });
    });
    edge += ems;
  }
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

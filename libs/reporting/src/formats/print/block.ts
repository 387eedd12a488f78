import type { Entry } from '../table';
import type { DetailLine } from './details';

export interface Line {
  readonly text: string;
  readonly tone?: 'zero' | 'strong';
}

export interface BlockCell {
  readonly lines: readonly Line[];
  /** The CSS classes that place its text. */
  readonly place: string;
  readonly span?: number;
}

/** A piece of a table, already broken into lines: a banner across it, then cells, then details. */
export interface Block {
  readonly kind: Entry['kind'] | 'title' | 'head';
  readonly banner: readonly string[];
  /** Each has the same number of lines. */
  readonly cells: readonly BlockCell[];
  readonly details: readonly DetailLine[];
  readonly newPage?: boolean;
  /** Pixels left clear above it, for rows that are typed in later. */
  readonly clearance?: number;
  /** The title of the group that a row or a subtotal stands under. */
  readonly group?: string;
}

/** Pixels above and below a block's lines. The page takes its padding from here, so the two cannot disagree. */
export const PADDING: Record<Block['kind'], { readonly above: number; readonly below: number }> = {
  title: { above: 0, below: 4 },
  head: { above: 5, below: 4 },
  group: { above: 9, below: 3 },
  row: { above: 3, below: 2 },
  subtotal: { above: 4, below: 4 },
  total: { above: 6, below: 5 },
  empty: { above: 18, below: 18 },
};

export function lineCount(block: Block): number {
  return block.banner.length + cellLineCount(block) + block.details.length;
}

export function heightOf(block: Block, lineHeight: number): number {
  return PADDING[block.kind].above + lineCount(block) * lineHeight + PADDING[block.kind].below;
}

/** The block's first lines, and the rest. */
export function split(block: Block, count: number): [Block, Block] {
  const inCells = Math.max(0, count - block.banner.length);
  const inDetails = Math.max(0, inCells - cellLineCount(block));
  const part = (take: <T>(lines: readonly T[], at: number) => T[]): Block => ({
    kind: block.kind,
    banner: take(block.banner, count),
    cells: block.cells
      .map((cell) => ({ ...cell, lines: take(cell.lines, inCells) }))
      .filter((cell) => cell.lines.length > 0),
    details: take(block.details, inDetails),
  });
  return [part((lines, at) => lines.slice(0, at)), part((lines, at) => lines.slice(at))];
}

function cellLineCount(block: Block): number {
  return block.cells[0]?.lines.length ?? 0;
}

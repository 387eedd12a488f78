import { sumOf } from '@pecan/kernel';
import { printedCell } from '../cells';
import { type Entry, labelSpanOf, type Stack, type Table, tiersOf } from '../table';
import type { Block, BlockCell, Line } from './block';
import type { Grid } from './columns';
import { detailLayout } from './details';
import { emsOf } from './font';
import { INSET_EMS } from './measures';
import { wrap } from './wrap';

type Column = Stack['columns'][number];

const BLANK: Line = { text: '' };

/** A table broken into lines at its final widths. From here on, every height is known. */
export class SetTable {
  readonly ems: number;
  readonly labelEms: number;
  readonly head: Block;
  readonly blocks: readonly Block[];

  constructor(
    readonly table: Table,
    readonly grid: Grid,
  ) {
    this.ems = sumOf(grid.columns, (column) => column.ems);
    const details = detailLayout(table, this.ems);
    this.labelEms = details.labelEms;
    const headings = this.cells((column, ems) =>
      wrap(column.short ?? column.name, ems, true).map((text) => ({ text })),
    );
    this.head = { kind: 'head', banner: [], cells: tiersOf(table) > 1 ? headings : headings.map(sunk), details: [] };
    this.blocks = table.entries.map((entry) => ({
      ...this.block(entry),
      details: entry.details?.flatMap((detail) => details.linesOf(detail)) ?? [],
      newPage: entry.newPage,
      group: entry.group,
    }));
  }

  banner(kind: Block['kind'], text: string): Block {
    return { kind, banner: wrap(text, this.ems - 2 * INSET_EMS, true), cells: [], details: [] };
  }

  private block({ kind, label, cells: values }: Entry): Block {
    if (!values) return this.banner(kind, label ?? '');
    const cells = this.cells((column, ems) => {
      const value = values[column.index];
      const text = printedCell(value, column.type);
      const tone = value === 0 && column.type !== 'code' ? 'zero' : column.strong ? 'strong' : undefined;
      return (column.type === 'text' ? wrap(text, ems, column.strong) : [text]).map((line) => ({ text: line, tone }));
    });
    return label === undefined ? { kind, banner: [], cells, details: [] } : this.labelled(kind, label, cells);
  }

  /** A total's label goes left of its amounts when there is room, and above them when there is not. */
  private labelled(kind: Block['kind'], label: string, cells: readonly BlockCell[]): Block {
    const span = labelSpanOf(this.table);
    const room = sumOf(this.grid.columns.slice(0, span), (column) => column.ems) - 2 * INSET_EMS;
    if (emsOf(label, true) > room) return { ...this.banner(kind, label), cells };
    const lines = padded([{ text: label }], tiersOf(this.table));
    return { kind, banner: [], cells: [{ lines, place: 'left', span }, ...cells.slice(span)], details: [] };
  }

  /** When one value wraps, its whole tier grows, so the values below stay level with their neighbours. */
  private cells(linesOf: (column: Column, ems: number) => Line[]): BlockCell[] {
    const { stacks } = this.table;
    const values = this.grid.columns.map(({ ems, indent }, index) =>
      (stacks[index]?.columns ?? []).map((column) => linesOf(column, ems - indent - 2 * INSET_EMS)),
    );
    const heights = Array.from({ length: tiersOf(this.table) }, (_, tier) =>
      Math.max(...values.map((stack) => stack[tier]?.length ?? 1)),
    );
    return values.map((stack, index) => ({
      lines: heights.flatMap((height, tier) => padded(stack[tier] ?? [], height)),
      place: stacks[index]?.right ? 'right' : this.grid.columns[index]?.indent ? 'indented' : 'left',
    }));
  }
}

function padded(lines: Line[], count: number): Line[] {
  return lines.length >= count ? lines : [...lines, ...Array<Line>(count - lines.length).fill(BLANK)];
}

/** Moves a short heading down, next to its column. */
function sunk(cell: BlockCell): BlockCell {
  return { ...cell, lines: cell.lines.toSorted((a, b) => Number(a !== BLANK) - Number(b !== BLANK)) };
}

import { sumOf } from '@pecan/kernel';
import { type Block, heightOf, lineCount, PADDING, split } from './block';
import type { SetTable } from './typeset';

/** Pixels between two tables on one page. */
export const TABLE_GAP = 22;

/** As much of a table as stands on one page, with its title and headings. */
export interface Section {
  readonly table: SetTable;
  readonly blocks: Block[];
}

/** Deals tables onto pages that each have `room` pixels for them. The first page has given `taken` to its headline. */
export function paginate(tables: readonly SetTable[], room: number, taken: number): Section[][] {
  const pages = new Pages(room, taken);
  for (const table of tables) pages.add(table);
  return pages.all;
}

/** Blocks that belong on one page: a row, with the group title before it and the totals after it. */
function chainsOf(blocks: readonly Block[]): Block[][] {
  const chains: Block[][] = [];
  for (const block of blocks) {
    const chain = chains.at(-1);
    const joins = block.kind === 'subtotal' || block.kind === 'total' || chain?.at(-1)?.kind === 'group';
    if (chain && joins) chain.push(block);
    else chains.push([block]);
  }
  return chains;
}

class Pages {
  private page: Section[] = [];
  readonly all = [this.page];
  private left: number;

  constructor(
    private readonly room: number,
    taken: number,
  ) {
    this.left = room - taken;
  }

  add(table: SetTable): void {
    const [first = [], ...rest] = chainsOf(table.blocks);
    const opening = openingOf(table, '');
    // A recap that a page can hold is not divided.
    const whole = heightIn(table, [...opening, ...table.blocks]);
    const wanted = whole <= this.room ? whole : heightIn(table, [...opening, ...first]);
    if (this.page.length > 0 && TABLE_GAP + wanted > this.left) this.turn();
    if (this.page.length > 0) this.left -= TABLE_GAP;
    this.open(table, opening);
    for (const chain of [first, ...rest]) {
      const height = heightIn(table, chain);
      // The first chain moves on only when the headline is all that keeps it from fitting.
      const breaks =
        chain === first
          ? height > this.left && height + heightIn(table, opening) <= this.room
          : height > this.left || chain.some((block) => block.newPage);
      if (breaks) this.carryOver(table, chain[0]?.group);
      for (const block of chain) this.flow(table, block);
    }
  }

  /** Places a block of a chain that has its page. A row that is too tall even so is continued on the next. */
  private flow(table: SetTable, block: Block): void {
    let rest = block;
    if (block.kind !== 'row' && heightIn(table, [block]) > this.left) this.carryOver(table, block.group);
    while (heightIn(table, [rest]) > this.left && lineCount(rest) > 1) {
      const { above, below } = PADDING[rest.kind];
      const [head, tail] = split(rest, Math.max(1, Math.floor((this.left - above - below) / table.grid.type.line)));
      this.put(table, head);
      this.carryOver(table, block.group);
      this.put(table, table.banner('row', '(continued)'));
      rest = tail;
    }
    this.put(table, rest);
  }

  private carryOver(table: SetTable, group: string | undefined): void {
    this.turn();
    this.open(table, openingOf(table, ' (continued)'));
    if (group !== undefined) this.put(table, table.banner('group', `${group} (continued)`));
  }

  private turn(): void {
    this.page = [];
    this.all.push(this.page);
    this.left = this.room;
  }

  private open(table: SetTable, opening: readonly Block[]): void {
    this.page.push({ table, blocks: [] });
    for (const block of opening) this.put(table, block);
  }

  private put(table: SetTable, block: Block): void {
    this.page.at(-1)?.blocks.push(block);
    this.left -= heightIn(table, [block]);
  }
}

export function openingOf(table: SetTable, suffix: string): Block[] {
  const { title } = table.table;
  return title === undefined ? [table.head] : [table.banner('title', title + suffix), table.head];
}

export function heightIn(table: SetTable, blocks: readonly Block[]): number {
  return sumOf(blocks, (block) => heightOf(block, table.grid.type.line));
}

import { clamp, sumOf } from '@pecan/kernel';
import { printedCell } from '../cells';
import { type Stack, type Table, tiersOf } from '../table';
import { emsOf } from './font';
import { INSET_EMS, type Type, typeOf } from './measures';
import { widestWord } from './wrap';

const LARGEST_TYPE = 11;
/** A table with several lines to a row is set closer, to save paper. */
const LARGEST_STACKED_TYPE = 10.2;
/** Below this size, wrapping more text is better than shrinking the type. */
const SMALL_TYPE = 9.5;
/** A text column this wide holds most names on one line. */
const ROOMY_TEXT_EMS = 15;
const TIGHT_TEXT_EMS = 9;
/** Space between a column of amounts and a column of text that follows it. */
const INDENT_EMS = 0.8;

/** The widths that a stack could use, in ems. */
export interface Need {
  /** Amounts, codes and dates are whole; text and headings wrap. */
  readonly tight: number;
  /** Only long text wraps. */
  readonly roomy: number;
  /** Nothing wraps. */
  readonly full: number;
  readonly indent: number;
}

export interface Grid {
  readonly type: Type;
  /** For each stack, in ems: its whole width, and how much of that is kept clear on its left. */
  readonly columns: readonly { readonly ems: number; readonly indent: number }[];
}

export function needsOf(table: Table): Need[] {
  return table.stacks.map((stack, index) => {
    const indent = !stack.right && table.stacks[index - 1]?.right ? INDENT_EMS : 0;
    const needs = stack.columns.map((column) => columnNeed(table, column));
    const most = (key: 'tight' | 'roomy' | 'full'): number =>
      Math.max(0, ...needs.map((need) => need[key])) + 2 * INSET_EMS + indent;
    return { tight: most('tight'), roomy: most('roomy'), full: most('full'), indent };
  });
}

/** The width in pixels at which nothing wraps and nothing shrinks. */
export function naturalWidth(needs: readonly Need[]): number {
  return sumOf(needs, (need) => need.full) * LARGEST_TYPE;
}

/** The largest type at which the table fits the width. */
export function sizeFor(table: Table, needs: readonly Need[], width: number): number {
  const largest = tiersOf(table) > 1 ? LARGEST_STACKED_TYPE : LARGEST_TYPE;
  const fitting = (key: 'tight' | 'roomy'): number => Math.floor((10 * width) / sumOf(needs, (need) => need[key])) / 10;
  return Math.min(clamp(fitting('roomy'), SMALL_TYPE, largest), fitting('tight'));
}

/** Gives each stack what it must have, then shares out the rest: first against wrapping, then evenly. */
export function gridOf(needs: readonly Need[], width: number, size: number): Grid {
  let widths = needs.map((need) => need.tight);
  const spare = (): number => Math.max(0, width / size - sumOf(widths, (ems) => ems));
  for (const key of ['roomy', 'full'] as const) {
    const lacks = needs.map((need, index) => need[key] - (widths[index] ?? 0));
    const level = levelOf(lacks, spare());
    widths = widths.map((ems, index) => ems + Math.min(lacks[index] ?? 0, level));
  }
  const share = spare() / needs.length;
  const columns = needs.map(({ indent }, index) => ({
    ems: (widths[index] ?? 0) + share,
    indent: indent === 0 ? 0 : indent + share / 2,
  }));
  return { type: typeOf(size), columns };
}

/** The most that any one stack may take, when small lacks are met in full before large ones. */
function levelOf(lacks: readonly number[], spare: number): number {
  let left = spare;
  for (const [index, lack] of lacks.toSorted((a, b) => a - b).entries()) {
    const level = left / (lacks.length - index);
    if (lack > level) return level;
    left -= lack;
  }
  return Infinity;
}

function columnNeed(table: Table, column: Stack['columns'][number]): Omit<Need, 'indent'> {
  let content = 0;
  for (const { kind, cells } of table.entries) {
    const bold = kind !== 'row' || column.strong === true;
    content = Math.max(content, emsOf(printedCell(cells?.[column.index], column.type), bold));
  }
  const heading = column.short ?? column.name;
  const upTo = (ems: number): number =>
    Math.max(widestWord(heading, true), column.type === 'text' ? Math.min(content, ems) : content);
  const full = Math.max(content, emsOf(heading, true));
  // A heading that wraps inside a stack would read as two headings.
  const roomy = Math.max(upTo(ROOMY_TEXT_EMS), tiersOf(table) > 1 ? emsOf(heading, true) : 0);
  return { tight: upTo(TIGHT_TEXT_EMS), roomy, full };
}

import { distinct, present } from '@pecan/kernel';
import type { Recap, Sheet } from '../../sheet';
import { oneLine, printedCell } from '../cells';
import { districtLine, selectionLine } from '../provenance';
import { pluralOf } from '../table';
import { headlineTotals } from '../totals';
import { emsOf } from './font';
import type { Type } from './measures';
import { wrap } from './wrap';

export const SMALL: Type = { size: 11, line: 15 };
export const LARGE: Type = { size: 19, line: 24 };
/** Pixels under the masthead and the headline, and between two figures. */
export const SPACE_BELOW = 9;
export const FIGURE_GAP = 44;
const MOST_SELECTION_LINES = 4;

/** The top of every page. */
export interface Masthead {
  readonly district: readonly string[];
  readonly title: readonly string[];
  readonly selection: readonly string[];
  readonly height: number;
  /** A selection so long that it would crowd every page is printed once, at the end. */
  readonly overflow: readonly Recap[];
}

export interface Headline {
  readonly lines: readonly (readonly { readonly label: string; readonly value: string }[])[];
  readonly height: number;
}

/** A group's title as the header has it. */
export function groupLines(group: string, width: number): string[] {
  return wrap(oneLine(group), width / SMALL.size, true);
}

export function mastheadOf(sheet: Sheet, width: number): Masthead {
  const groups = sheet.pagePerGroup ? distinct(sheet.rows.flatMap((row) => row.group ?? [])) : [];
  const forGroup = groups.reduce((most, group) => Math.max(most, groupLines(group, width).length), 0);
  const corner = Math.max(emsOf(sheet.code, true), emsOf('Page 99999 of 99999')) * SMALL.size + FIGURE_GAP;
  const district = wrap(districtLine(sheet), (width - corner) / SMALL.size, true);
  const title = wrap(oneLine(sheet.title), (width - corner) / LARGE.size, true);
  const whole = wrap(selectionLine(sheet), width / SMALL.size);
  const fits = whole.length <= MOST_SELECTION_LINES;
  const selection = fits ? whole : [...whole.slice(0, MOST_SELECTION_LINES - 1), '… in full at the end of the report'];
  const rows = [[selectionLine(sheet)]];
  return {
    district,
    title,
    selection,
    height: (district.length + selection.length + forGroup) * SMALL.line + title.length * LARGE.line + SPACE_BELOW,
    overflow: fits ? [] : [{ title: 'Selection', columns: [{ name: 'Asked for', type: 'text' }], rows }],
  };
}

export function headlineOf({ headline = [], columns, rows, rowName }: Sheet, width: number): Headline {
  if (headline.length === 0 || rows.length === 0) return { lines: [], height: 0 };
  const totals = headlineTotals(columns, rows);
  const count = {
    label: pluralOf(rowName).replace(/^./, (first) => first.toUpperCase()),
    value: printedCell(rows.length, 'count'),
  };
  const sums = headline.map((label) => {
    const index = columns.findIndex((column) => column.name === label);
    return { label, value: printedCell(totals[index], present(columns[index], `a column named ${label}`).type) };
  });
  const lines: (typeof count)[][] = [];
  let left = 0;
  for (const figure of [count, ...sums]) {
    const needed = Math.max(emsOf(figure.label) * SMALL.size, emsOf(figure.value, true) * LARGE.size) + FIGURE_GAP;
    if (needed > left) {
      lines.push([]);
      left = width;
    }
    lines.at(-1)?.push(figure);
    left -= needed;
  }
  return { lines, height: lines.length * (SMALL.line + LARGE.line + SPACE_BELOW) + SPACE_BELOW };
}

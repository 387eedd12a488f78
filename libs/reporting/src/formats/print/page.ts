import type { Sheet } from '../../sheet';
import type { SetCheck } from './check';
import type { Piece } from './flow';
import type { Headline, Masthead } from './masthead';
import type { Paper } from './measures';
import type { Section } from './paginate';

/** All that one sheet of paper shows: tables, or the pieces of a form. */
export interface Page {
  readonly masthead: Masthead;
  /** `Page 3 of 12` */
  readonly folio: string;
  /** The group that has the page to itself. */
  readonly group?: readonly string[];
  /** The groups or the form that begin here. */
  readonly bookmarks: readonly string[];
  readonly headline?: Headline;
  readonly sections: readonly Section[];
  readonly check?: SetCheck;
  readonly pieces?: readonly Piece[];
}

/** A report dealt onto fixed pages. The browser only draws it, and so any run of pages can be drawn alone. */
export interface Layout {
  readonly sheet: Sheet;
  readonly paper: Paper;
  /** Forms are laid out as they are asked for, so that thousands are never in memory together. */
  readonly pages: Iterable<Page>;
  /** There are at least this many pages. */
  readonly least: number;
}

export function folioOf(index: number, count: number): string {
  return `Page ${index + 1} of ${count}`;
}

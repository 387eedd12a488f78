/** Lengths are CSS pixels, 96 to the inch. Heights are whole, so that a browser has nothing to round. */
export interface Paper {
  readonly width: number;
  readonly height: number;
}

export const LANDSCAPE: Paper = { width: 1056, height: 816 };
export const PORTRAIT: Paper = { width: 816, height: 1056 };
export const MARGIN = 36;

/** Clear space at each side of a cell's text. */
export const INSET_EMS = 0.45;

export interface Type {
  readonly size: number;
  readonly line: number;
}

export function typeOf(size: number): Type {
  return { size, line: Math.ceil(size * 1.17) };
}

export function widthWithin(paper: Paper): number {
  return paper.width - 2 * MARGIN;
}

export const FOOTER_HEIGHT = 20;

/** The height that is left for a page's contents under a masthead. */
export function roomWithin(paper: Paper, mastheadHeight: number): number {
  return paper.height - 2 * MARGIN - mastheadHeight - FOOTER_HEIGHT;
}

export const COLOURS = {
  ink: '#1c1917',
  soft: '#625b54',
  faint: '#918a82',
  rule: '#d6d0c8',
  tint: '#f4efe8',
  accent: '#6b4220',
};

/** For lengths and colours, never for money. */
export function nearest(number: number, parts = 1): number {
  return Math.floor(number * parts + 0.5) / parts;
}

import { readFileSync } from 'node:fs';
import { packageFile } from '@pecan/kernel';
import { type Metrics, metricsOf } from './woff';

// Where subsets overlap, a browser takes the one declared last.
const SUBSETS = ['latin-ext', 'vietnamese', 'latin'] as const;
const REGULAR = 400;
const BOLD = 600;
/** Another font draws a character that ours lacks. Few are wider than this. */
const UNKNOWN_EMS = 1.3;
/** The font's own space is too thin to part a code from a name in small type. */
export const WORD_SPACING_EMS = 0.06;

let regularGlyphs: (Glyph | undefined)[] | undefined;
let boldGlyphs: typeof regularGlyphs;

export function fontFile(subset = 'latin', weight = REGULAR, extension = 'woff'): string {
  return packageFile(`@fontsource/source-sans-3/files/source-sans-3-${subset}-${weight}-normal.${extension}`);
}

/** CSS that carries the font inside the page. */
export function fontFaces(): string {
  const rangesFile = packageFile('@fontsource/source-sans-3/unicode.json');
  const ranges = JSON.parse(readFileSync(rangesFile, 'utf8')) as Record<(typeof SUBSETS)[number], string>;
  const faces = [REGULAR, BOLD].flatMap((weight) =>
    SUBSETS.map((subset) => {
      const source = `url(data:font/woff2;base64,${readFileSync(fontFile(subset, weight, 'woff2'), 'base64')})`;
      return `@font-face{font-family:Report;font-weight:${weight};src:${source};unicode-range:${ranges[subset]}}`;
    }),
  );
  return faces.join('\n');
}

/** One file of the font: a subset of its characters, at one weight. */
export interface Face extends Metrics {
  readonly name: string;
  readonly woff: Buffer;
}

export interface Glyph {
  readonly face: Face;
  readonly id: number;
  /** With the word spacing, if it is a space. */
  readonly ems: number;
}

/** The font's glyphs by UTF-16 code unit. An array is several times faster than a map, and a register asks millions of times. */
export function glyphsAt(bold: boolean): readonly (Glyph | undefined)[] {
  return bold ? (boldGlyphs ??= loadGlyphs(BOLD)) : (regularGlyphs ??= loadGlyphs(REGULAR));
}

function loadGlyphs(weight: number): (Glyph | undefined)[] {
  const glyphs = Array.from<Glyph | undefined>({ length: 0x10000 });
  for (const subset of SUBSETS) {
    const woff = readFileSync(fontFile(subset, weight));
    const face = { name: `SourceSans3-${subset}-${weight}`, woff, ...metricsOf(woff) };
    for (const [code, { id, ems }] of face.glyphs) {
      glyphs[code] = { face, id, ems: ems + (code === 0x20 || code === 0xa0 ? WORD_SPACING_EMS : 0) };
    }
  }
  return glyphs;
}

/** The width of a text in ems. The style sheet turns kerning and ligatures off, so the browser finds the same. */
export function emsOf(text: string, bold = false): number {
  const glyphs = glyphsAt(bold);
  let ems = 0;
  for (let at = 0; at < text.length; at++) ems += glyphs[text.charCodeAt(at)]?.ems ?? UNKNOWN_EMS;
  return ems;
}

/** Whether the text is one glyph after another: no other font, no accent to place, no character that is unseen. */
export function hasEveryCharacter(text: string): boolean {
  if (/^[ -~]*$/.test(text)) return true;
  const glyphs = glyphsAt(false);
  return !/[\p{M}\p{C}]/u.test(text) && Array.from(text).every((character) => glyphs[character.charCodeAt(0)]);
}

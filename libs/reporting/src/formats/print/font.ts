import { readFileSync } from 'node:fs';
import { advancesOf } from './woff';

// Where subsets overlap, a browser takes the one declared last.
const SUBSETS = ['latin-ext', 'vietnamese', 'latin'] as const;
const REGULAR = 400;
const BOLD = 600;
/** Another font draws a character that ours lacks. Few are wider than this. */
const UNKNOWN_EMS = 1.3;
/** The font's own space is too thin to part a code from a name in small type. */
export const WORD_SPACING_EMS = 0.06;

const advancesByWeight = new Map<number, Map<number, number>>();

export function fontFile(subset = 'latin', weight = REGULAR, extension = 'woff'): string {
  return require.resolve(`@fontsource/source-sans-3/files/source-sans-3-${subset}-${weight}-normal.${extension}`);
}

/** CSS that carries the font inside the page. */
export function fontFaces(): string {
  const rangesFile = require.resolve('@fontsource/source-sans-3/unicode.json');
  const ranges = JSON.parse(readFileSync(rangesFile, 'utf8')) as Record<(typeof SUBSETS)[number], string>;
  const faces = [REGULAR, BOLD].flatMap((weight) =>
    SUBSETS.map((subset) => {
      const source = `url(data:font/woff2;base64,${readFileSync(fontFile(subset, weight, 'woff2'), 'base64')})`;
      return `@font-face{font-family:Report;font-weight:${weight};src:${source};unicode-range:${ranges[subset]}}`;
    }),
  );
  return faces.join('\n');
}

/** The width of a text in ems. The style sheet turns kerning and ligatures off, so the browser finds the same. */
export function emsOf(text: string, bold = false): number {
  const advances = advancesAt(bold ? BOLD : REGULAR);
  let ems = 0;
  for (const character of text) {
    ems += advances.get(character.codePointAt(0) ?? 0) ?? UNKNOWN_EMS;
    if (character === ' ' || character === '\u00a0') ems += WORD_SPACING_EMS;
  }
  return ems;
}

function advancesAt(weight: number): Map<number, number> {
  let advances = advancesByWeight.get(weight);
  if (!advances) {
    advances = new Map(SUBSETS.flatMap((subset) => [...advancesOf(readFileSync(fontFile(subset, weight)))]));
    advancesByWeight.set(weight, advances);
  }
  return advances;
}

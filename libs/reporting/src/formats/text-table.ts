import { sumOf } from '@pecan/kernel';
import { oneLine } from './cells';

export const GAP = '  ';
const DOUBLE_WIDTH = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\uff01-\uff60]/u;

/** Aligned columns under a ruled heading, with no line break at the end. */
export function textTable(headings: string[], rows: string[][], rightAligned: boolean[]): string {
  const head = headings.map(oneLine);
  const body = rows.map((row) => row.map(oneLine));
  const widths = widthsOf([head, ...body]);
  return [head, rulesOf(widths), ...body].map((cells) => aligned(cells, widths, rightAligned)).join('\n');
}

export function widthsOf(lines: readonly (readonly string[])[]): number[] {
  const widths: number[] = [];
  for (const cells of lines) {
    cells.forEach((cell, index) => (widths[index] = Math.max(widths[index] ?? 0, terminalWidth(cell))));
  }
  return widths;
}

export function rulesOf(widths: readonly number[]): string[] {
  return widths.map((width) => '-'.repeat(width));
}

export function aligned(cells: readonly string[], widths: readonly number[], right: readonly boolean[]): string {
  const padded = widths.map((width, index) => {
    const cell = cells[index] ?? '';
    const padding = ' '.repeat(width - terminalWidth(cell));
    return right[index] ? padding + cell : cell + padding;
  });
  return padded.join(GAP).trimEnd();
}

function terminalWidth(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  return sumOf(text.replace(/[\p{M}\p{Cf}]/gu, ''), (character) => (DOUBLE_WIDTH.test(character) ? 2 : 1));
}

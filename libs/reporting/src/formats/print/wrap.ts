import { emsOf } from './font';

/** Keeps a rounding error from wrapping the very text that a column was sized for. */
const TOLERANCE_EMS = 0.001;

/** Breaks a text into lines no wider than `ems`: between words, and inside a word only when it alone is too wide. */
export function wrap(text: string, ems: number, bold = false): string[] {
  const fits = (line: string): boolean => emsOf(line, bold) <= ems + TOLERANCE_EMS;
  if (fits(text)) return [text];
  const lines: string[] = [];
  let line = '';
  const add = (piece: string, joint: string): void => {
    if (line === '') line = piece;
    else if (fits(line + joint + piece)) line += joint + piece;
    else {
      lines.push(line);
      line = piece;
    }
  };
  for (const word of text.split(/ +/)) {
    if (fits(word)) add(word, ' ');
    else Array.from(word).forEach((character, index) => add(character, index === 0 ? ' ' : ''));
  }
  return [...lines, line];
}

export function widestWord(text: string, bold = false): number {
  return text.split(' ').reduce((most, word) => Math.max(most, emsOf(word, bold)), 0);
}

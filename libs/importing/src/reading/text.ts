import { UnreadableFile } from './grid';
import type { Allowance } from './limits';

// What Windows-1252 puts at 0x80 to 0x9F. Some releases of Node decode these bytes as Latin-1 instead.
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ';
// A byte order mark, an accented letter or a curly quotation mark in UTF-8, seen byte by byte.
const SIGN_OF_UTF_8 = /^\xef\xbb\xbf|\xc3[\x80-\xbf]|\xe2\x80[\x80-\xbf]/;
const LONGEST_LINE = 20_000;
export const LINE_END = /\r\n|\n|\r/g;

function markedEncoding([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}

function refuseMixedEncodings(bytes: Uint8Array): never {
  const text = new TextDecoder().decode(bytes);
  const before = text.slice(0, text.indexOf('\uFFFD'));
  const row = before.replace(/[^\r\n]+|\r(?=\n)/g, '').length + 1;
  throw new UnreadableFile(
    'A letter here is not UTF-8, though others are. Type it again, and save the file as CSV UTF-8.',
    row,
  );
}

/** `guessed` is set when the file is not Unicode, and so was taken for what Excel saves in the United States. */
export function decode(bytes: Uint8Array): { text: string; guessed: boolean } {
  const encoding = markedEncoding(bytes);
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes), guessed: false };
  } catch {
    if (encoding !== 'utf-8') throw new UnreadableFile('Its text is damaged. Save it again as CSV UTF-8.');
    const latin = Buffer.from(bytes).toString('latin1');
    if (SIGN_OF_UTF_8.test(latin)) refuseMixedEncodings(bytes);
    const text = latin.replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252.charAt(character.charCodeAt(0) - 0x80));
    return { text, guessed: true };
  }
}

/** Without the empty rows at its end, of which a spreadsheet may save a million, or the end mark of DOS. */
function withoutTail(text: string): string {
  let end = text.length;
  while (end > 0 && ',;|\t \r\n\x1a'.includes(text.charAt(end - 1))) end--;
  const rest = text.slice(end).search(/[\r\n]|\cZ/);
  return rest < 0 ? text : text.slice(0, end + rest);
}

/** The text, once its lines are known to be few and short enough to parse. */
export function measured(name: string, whole: string, allowance: Allowance): string {
  if (whole.includes('\0')) throw new UnreadableFile('This is not a text file. Save it as CSV or XLSX.');
  const text = withoutTail(whole);
  let start = 0;
  let row = 0;
  for (const { index } of `${text}\n`.matchAll(LINE_END)) {
    allowance.takeRows(name, 1);
    row++;
    if (index - start > LONGEST_LINE)
      throw new UnreadableFile(`The row is longer than ${LONGEST_LINE} characters. Check that this is a table.`, row);
    start = index;
  }
  return text;
}

import { decodePDFRawStream, PDFArray, PDFDict, PDFName, type PDFPage, PDFRawStream } from 'pdf-lib';

const decoded = (stream: unknown) =>
  stream instanceof PDFRawStream ? Buffer.from(decodePDFRawStream(stream).decode()).toString('latin1') : '';
const hex = (digits = '') => Number.parseInt(digits, 16);

/** The characters that a font's glyphs stand for, from its ToUnicode map. */
function charactersOf(font: PDFDict): Map<number, string> {
  const characters = new Map<number, string>();
  const map = decoded(font.lookup(PDFName.of('ToUnicode'))).split('endcodespacerange')[1] ?? '';
  for (const [, first, last, character] of map.matchAll(/^<(\w+)> (?:<(\w+)> )?<(\w+)>$/gm)) {
    for (let glyph = hex(first); glyph <= hex(last ?? first); glyph++) {
      characters.set(glyph, String.fromCharCode(hex(character) + glyph - hex(first)));
    }
  }
  return characters;
}

/** A page's text in the order in which it is drawn. */
export function textOf(page: PDFPage): string {
  const fonts = page.node.Resources()?.lookup(PDFName.of('Font'), PDFDict);
  const maps = new Map(fonts?.keys().map((name) => [name.asString(), charactersOf(fonts.lookup(name, PDFDict))]));
  const contents = page.node.Contents();
  const streams = contents instanceof PDFArray ? contents.asArray().map((ref) => page.doc.context.lookup(ref)) : [];
  const drawing = [contents, ...streams].map(decoded).join('');
  let characters: Map<number, string> | undefined;
  let text = '';
  for (const [, font, glyphs] of drawing.matchAll(/(\/\w+) [\d.]+ Tf|<(\w+)> Tj/g)) {
    if (font) characters = maps.get(font);
    for (const glyph of glyphs?.match(/.{4}/g) ?? []) text += characters?.get(hex(glyph)) ?? '?';
  }
  return text;
}

import { type PDFContext, type PDFRef, PDFString } from 'pdf-lib';
import type { Face } from '../print/font';
import { nearest } from '../print/measures';
import { trueTypeOf } from '../print/woff';

/** A character map may have no more entries in one section. */
const SECTION_ENTRIES = 100;
const NONSYMBOLIC = 32;

export const hexOf = (code: number): string => code.toString(16).padStart(4, '0');
const thousandths = (ems: number): number => nearest(ems * 1000);

/** Puts a file of the font into a PDF, with the width and the character of each glyph that was used. */
export function embedFace(
  context: PDFContext,
  ref: PDFRef,
  face: Face,
  used: ReadonlyMap<number, { code: number; ems: number }>,
): void {
  const file = trueTypeOf(face.woff);
  const descriptor = context.obj({
    ...{ Type: 'FontDescriptor', FontName: face.name, Flags: NONSYMBOLIC, ItalicAngle: 0, StemV: 80 },
    ...{ Ascent: thousandths(face.ascent), Descent: thousandths(face.descent), CapHeight: 660 },
    FontBBox: face.box.map(thousandths),
    FontFile2: context.register(context.flateStream(file, { Length1: file.length })),
  });
  const glyphs = context.obj({
    ...{ Type: 'Font', Subtype: 'CIDFontType2', BaseFont: face.name, CIDToGIDMap: 'Identity' },
    CIDSystemInfo: { Registry: PDFString.of('Adobe'), Ordering: PDFString.of('Identity'), Supplement: 0 },
    FontDescriptor: context.register(descriptor),
    W: [...used].flatMap(([id, { ems }]) => [id, [thousandths(ems)]]),
  });
  const characters = characterMap([...used].map(([id, { code }]) => `<${hexOf(id)}> <${hexOf(code)}>`));
  const font = context.obj({
    ...{ Type: 'Font', Subtype: 'Type0', BaseFont: face.name, Encoding: 'Identity-H' },
    DescendantFonts: [context.register(glyphs)],
    ToUnicode: context.register(context.flateStream(characters)),
  });
  context.assign(ref, font);
}

/** Lets a reader search and copy the text. */
function characterMap(entries: readonly string[]): string {
  const lines = [
    '/CIDInit /ProcSet findresource begin 12 dict begin begincmap',
    '/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def',
    '/CMapName /Adobe-Identity-UCS def /CMapType 2 def',
    '1 begincodespacerange <0000> <ffff> endcodespacerange',
  ];
  for (let first = 0; first < entries.length; first += SECTION_ENTRIES) {
    const section = entries.slice(first, first + SECTION_ENTRIES);
    lines.push(`${section.length} beginbfchar`, ...section, 'endbfchar');
  }
  return [...lines, 'endcmap CMapName currentdict /CMap defineresource pop end end'].join('\n');
}

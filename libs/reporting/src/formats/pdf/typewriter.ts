import { deflateSync } from 'node:zlib';
import { present } from '@pecan/kernel';
import { PDFArray, type PDFContext, PDFDict, PDFName, type PDFPageLeaf, type PDFRef } from 'pdf-lib';
import { type Face, type Glyph, glyphsAt } from '../print/font';
import { COLOURS, nearest, type Paper } from '../print/measures';
import type { Typed, Typing } from '../print/typing';
import { embedFace, hexOf } from './embed-face';

const POINTS_PER_PIXEL = 0.75;

const rounded = (number: number): number => nearest(number, 1000);
const channels = (colour: string): string =>
  [1, 3, 5].map((at) => rounded(Number.parseInt(colour.slice(at, at + 2), 16) / 255)).join(' ');
const FILLS = Object.fromEntries(Object.entries(COLOURS).map(([name, colour]) => [name, `${channels(colour)} rg\n`]));

interface Font {
  readonly name: string;
  readonly ref: PDFRef;
  readonly used: Map<number, { code: number; ems: number }>;
}

/** Types rows and forms onto stationery. Their places are known, so this needs no browser, and is many times faster than one. */
export class Typewriter {
  private readonly fonts = new Map<Face, Font>();
  private readonly codes = new Map<Glyph, string>();

  constructor(private readonly context: PDFContext) {}

  /** The drawing of one page's rows or form, to follow that of its stationery. */
  type({ texts, boxes }: Typing, paper: Paper): PDFRef {
    // As in the browser, lengths are pixels and run down from the top.
    let drawing = `Q ${POINTS_PER_PIXEL} 0 0 ${-POINTS_PER_PIXEL} 0 ${paper.height * POINTS_PER_PIXEL} cm\n`;
    let fill = '';
    for (const { left, top, width, height, colour } of boxes) {
      if (colour !== fill) drawing += FILLS[(fill = colour)] ?? '';
      drawing += `${rounded(left)} ${top} ${rounded(width)} ${height} re f\n`;
    }
    drawing += `BT\n${this.drawn(texts)}ET`;
    const packed = deflateSync(Buffer.from(drawing, 'latin1'), { level: 3 });
    // A copy, since the result holds on to all of a larger buffer.
    return this.context.register(this.context.stream(Uint8Array.from(packed), { Filter: 'FlateDecode' }));
  }

  /** A page that shares the stationery's drawing, and adds its own. */
  onto(stationery: PDFPageLeaf, typed: PDFRef): PDFPageLeaf {
    const fonts = present(stationery.Resources(), "a page's resources").lookup(PDFName.of('Font'), PDFDict);
    for (const { name, ref } of this.fonts.values()) fonts.set(PDFName.of(name), ref);
    const own = stationery.get(PDFName.Contents);
    const streams = own instanceof PDFArray ? own.asArray() : [own];
    const page = stationery.clone();
    page.set(PDFName.Contents, this.context.obj([this.context.getPushGraphicsStateContentStream(), ...streams, typed]));
    return page;
  }

  close(): void {
    for (const [face, { ref, used }] of this.fonts) embedFace(this.context, ref, face, used);
  }

  private drawn(texts: readonly Typed[]): string {
    let drawing = '';
    let [face, size, colour]: [Face | undefined, number, string] = [undefined, 0, ''];
    for (const typed of texts) {
      const { text, type } = typed;
      const glyphs = glyphsAt(typed.bold);
      const first = glyphs[text.charCodeAt(0)]?.face;
      if (!first) continue;
      if (typed.colour !== colour) drawing += FILLS[(colour = typed.colour)] ?? '';
      drawing += `1 0 0 -1 ${rounded(typed.left)} ${baselineOf(typed, first)} Tm `;
      let run = '';
      for (let at = 0; at < text.length; at++) {
        const glyph = present(glyphs[text.charCodeAt(at)], 'a character of the font');
        if (glyph.face !== face || type.size !== size) {
          [face, size] = [glyph.face, type.size];
          drawing += `${run && `<${run}> Tj `}/${this.fontOf(face).name} ${rounded(size)} Tf `;
          run = '';
        }
        run += this.codes.get(glyph) ?? this.use(glyph, text.charCodeAt(at));
      }
      drawing += `<${run}> Tj\n`;
    }
    return drawing;
  }

  private use(glyph: Glyph, code: number): string {
    const { used } = this.fontOf(glyph.face);
    // Where characters share a glyph, as two kinds of space do, it is copied as the plainer.
    used.set(glyph.id, { code: Math.min(code, used.get(glyph.id)?.code ?? code), ems: glyph.ems });
    this.codes.set(glyph, hexOf(glyph.id));
    return hexOf(glyph.id);
  }

  private fontOf(face: Face): Font {
    const font = this.fonts.get(face) ?? {
      name: `Typed${this.fonts.size}`,
      ref: this.context.nextRef(),
      used: new Map(),
    };
    this.fonts.set(face, font);
    return font;
  }
}

/** A browser centres the font's whole height on the line, in whole pixels. */
function baselineOf({ top, type }: Typed, face: Face): number {
  const [above, below] = [nearest(face.ascent * type.size), nearest(-face.descent * type.size)];
  return top + above + Math.floor((type.line - above - below) / 2);
}

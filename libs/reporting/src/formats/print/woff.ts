import { inflateSync } from 'node:zlib';
import { present } from '@pecan/kernel';

/** Lengths are in ems. */
export interface Metrics {
  /** By code point: the glyph, and how far it moves the pen. */
  readonly glyphs: ReadonlyMap<number, { readonly id: number; readonly ems: number }>;
  readonly ascent: number;
  /** Negative. */
  readonly descent: number;
  /** Left, bottom, right and top of all the glyphs together. */
  readonly box: readonly number[];
}

/** The measures of a WOFF 1 font. */
export function metricsOf(woff: Buffer): Metrics {
  const [head, hhea, hmtx] = [tableOf(woff, 'head'), tableOf(woff, 'hhea'), tableOf(woff, 'hmtx')];
  const unitsPerEm = head.readUInt16BE(18);
  const lastMetric = hhea.readUInt16BE(34) - 1;
  const glyphs = new Map<number, { id: number; ems: number }>();
  for (const [codePoint, id] of glyphsOf(tableOf(woff, 'cmap'))) {
    if (id !== 0) glyphs.set(codePoint, { id, ems: hmtx.readUInt16BE(4 * Math.min(id, lastMetric)) / unitsPerEm });
  }
  return {
    glyphs,
    ascent: hhea.readInt16BE(4) / unitsPerEm,
    descent: hhea.readInt16BE(6) / unitsPerEm,
    box: [36, 38, 40, 42].map((offset) => head.readInt16BE(offset) / unitsPerEm),
  };
}

/** The same font as a plain TrueType file: a header, a directory, and the tables unpacked. */
export function trueTypeOf(woff: Buffer): Buffer {
  const entries = directoryOf(woff);
  const header = Buffer.alloc(12 + 16 * entries.length);
  const levels = Math.floor(Math.log2(entries.length));
  woff.copy(header, 0, 4, 8);
  [entries.length, 16 << levels, levels, 16 * entries.length - (16 << levels)].forEach((value, index) =>
    header.writeUInt16BE(value, 4 + 2 * index),
  );
  let offset = header.length;
  const tables = entries.map((entry, index) => {
    const table = unpacked(woff, entry);
    const [tag, checksum] = [entry.readUInt32BE(0), entry.readUInt32BE(16)];
    [tag, checksum, offset, table.length].forEach((value, field) =>
      header.writeUInt32BE(value, 12 + 16 * index + 4 * field),
    );
    const aligned = Buffer.concat([table], Math.ceil(table.length / 4) * 4);
    offset += aligned.length;
    return aligned;
  });
  return Buffer.concat([header, ...tables]);
}

/** An entry for each table: its tag, offset, stored length, full length and checksum, in four bytes each. */
function directoryOf(woff: Buffer): Buffer[] {
  return Array.from({ length: woff.readUInt16BE(12) }, (_, index) => woff.subarray(44 + 20 * index));
}

function tableOf(woff: Buffer, tag: string): Buffer {
  const entry = directoryOf(woff).find((candidate) => candidate.toString('latin1', 0, 4) === tag);
  return unpacked(woff, present(entry, `a ${tag} table in the report font`));
}

function unpacked(woff: Buffer, entry: Buffer): Buffer {
  const start = entry.readUInt32BE(4);
  const stored = woff.subarray(start, start + entry.readUInt32BE(8));
  return stored.length < entry.readUInt32BE(12) ? inflateSync(stored) : stored;
}

/** Reads a character map of format 4: four parallel arrays that describe ranges of code points. */
function* glyphsOf(cmap: Buffer): Generator<[codePoint: number, glyph: number]> {
  const maps = Array.from({ length: cmap.readUInt16BE(2) }, (_, index) =>
    cmap.subarray(cmap.readUInt32BE(8 + 8 * index)),
  );
  const map = present(
    maps.find((candidate) => candidate.readUInt16BE(0) === 4),
    'a character map in the report font',
  );
  const arrayBytes = map.readUInt16BE(6);
  for (let range = 0; range < arrayBytes; range += 2) {
    const last = map.readUInt16BE(14 + range);
    const first = map.readUInt16BE(16 + arrayBytes + range);
    const delta = map.readUInt16BE(16 + 2 * arrayBytes + range);
    const offsetAt = 16 + 3 * arrayBytes + range;
    const offset = map.readUInt16BE(offsetAt);
    for (let codePoint = first; codePoint <= last; codePoint++) {
      const base = offset === 0 ? codePoint : map.readUInt16BE(offsetAt + offset + 2 * (codePoint - first));
      yield [codePoint, base === 0 ? 0 : (base + delta) % 0x10000];
    }
  }
}

import { inflateSync } from 'node:zlib';
import { present } from '@pecan/kernel';

/** How far each character of a WOFF 1 font moves the pen, in ems, by code point. */
export function advancesOf(woff: Buffer): Map<number, number> {
  const unitsPerEm = tableOf(woff, 'head').readUInt16BE(18);
  const lastMetric = tableOf(woff, 'hhea').readUInt16BE(34) - 1;
  const metrics = tableOf(woff, 'hmtx');
  const advances = new Map<number, number>();
  for (const [codePoint, glyph] of glyphsOf(tableOf(woff, 'cmap'))) {
    if (glyph !== 0) advances.set(codePoint, metrics.readUInt16BE(4 * Math.min(glyph, lastMetric)) / unitsPerEm);
  }
  return advances;
}

function tableOf(woff: Buffer, tag: string): Buffer {
  const directory = Array.from({ length: woff.readUInt16BE(12) }, (_, index) => woff.subarray(44 + 20 * index));
  const entry = present(
    directory.find((candidate) => candidate.toString('latin1', 0, 4) === tag),
    `a ${tag} table in the report font`,
  );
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

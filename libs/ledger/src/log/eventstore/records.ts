import { createHash } from 'node:crypto';
import { jsonObjectIn, newerRelease } from '@pecan/kernel';
import type { StoredCommit } from '../event-log';

/** One EventStoreDB event. Its data is bytes, because the client would rewrite JSON, and the hashes cover bytes. */
export interface StreamRecord {
  readonly id: string;
  readonly type: string;
  readonly data: Uint8Array;
}

const COMMIT = 'PecanCommit';
const PART = 'PecanCommitPart';
const LAYOUT = 1;

/** Half of the 1 MiB that a server takes in one append by default, which also has to hold the type and the metadata. */
export const PART_BYTES = 512 * 1024;
// Finding the head reads one closing record whole, so those stay small.
const INLINE_BYTES = 64 * 1024;

/** The first line of a closing record. The events follow it, or are in that many parts. */
interface Frame {
  readonly layout: number;
  readonly hash: string;
  readonly header: string;
  readonly parts: number;
}

export interface Closing extends Frame {
  readonly inline: Uint8Array;
}

/** The server knows a repeated append by its event ids, so they come from the commit and not from chance. */
function idOf(hash: string, part: string | number): string {
  const hex = createHash('sha256').update(`${hash} ${part}`).digest('hex');
  return `${hex.slice(0, 8)}-${hex.slice(8, 12)}-8${hex.slice(13, 16)}-8${hex.slice(17, 20)}-${hex.slice(20, 32)}`;
}

/** Named by the commit's hash, so that writers who race never meet in one. No district's name holds a dot. */
export function partsStream(stream: string, hash: string): string {
  return `${stream}.${hash}`;
}

export function recordsOf({ hash, header, events }: StoredCommit): { closing: StreamRecord; parts: StreamRecord[] } {
  const body = Buffer.concat(events.map((event) => Buffer.from(`${event}\n`)));
  const count = body.length > INLINE_BYTES ? Math.ceil(body.length / PART_BYTES) : 0;
  const frame: Frame = { layout: LAYOUT, hash, header, parts: count };
  const data = Buffer.concat([Buffer.from(`${JSON.stringify(frame)}\n`), count === 0 ? body : Buffer.alloc(0)]);
  return {
    closing: { id: idOf(hash, 'closing'), type: COMMIT, data },
    parts: Array.from({ length: count }, (_, part) => ({
      id: idOf(hash, part),
      type: PART,
      data: body.subarray(part * PART_BYTES, (part + 1) * PART_BYTES),
    })),
  };
}

/** Whatever is not a closing record comes back as an empty one, which then fails the chain at its own number. */
export function closingOf({ type, data }: StreamRecord): Closing {
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.length);
  const end = bytes.indexOf('\n');
  const frame = type === COMMIT ? jsonObjectIn<Frame>(bytes.toString('utf8', 0, end)) : undefined;
  const { layout = LAYOUT, hash, header, parts } = frame ?? {};
  if (layout > LAYOUT) throw newerRelease(`The log in EventStoreDB, in layout ${layout},`);
  if (typeof hash !== 'string' || typeof header !== 'string' || typeof parts !== 'number') {
    return { layout, hash: '', header: '', parts: 0, inline: Buffer.alloc(0) };
  }
  return { layout, hash, header, parts, inline: bytes.subarray(end + 1) };
}

export function eventsIn(pieces: readonly Uint8Array[]): string[] {
  const body = Buffer.concat(pieces);
  const events: string[] = [];
  for (let start = 0; start < body.length;) {
    const found = body.indexOf(0x0a, start);
    const end = found < 0 ? body.length : found;
    events.push(body.toString('utf8', start, end));
    start = end + 1;
  }
  return events;
}

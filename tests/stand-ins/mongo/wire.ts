import { BSON, type Document } from 'mongodb';

export const MAX_DOCUMENT = 16 * 1024 * 1024;
export const MAX_MESSAGE = 48_000_000;
export const MAX_WRITE_BATCH = 100_000;

const OP_REPLY = 1;
const OP_QUERY = 2004;
const OP_MSG = 2013;
const HEADER = 16;
const CHECKSUM_PRESENT = 1;
const MORE_TO_COME = 2;

/** A command that the server turns down. */
export class CommandError extends Error {
  constructor(
    readonly code: number,
    readonly codeName: string,
    message: string,
  ) {
    super(message);
  }
}

export const unsupported = (what: string): CommandError =>
  new CommandError(115, 'CommandNotSupported', `The stand-in does not support ${what}.`);

export interface Request {
  readonly id: number;
  readonly legacy: boolean;
  readonly wantsReply: boolean;
  /** With plain numbers, to compare. */
  readonly command: Document;
  /** With Int32, Long and Double, to store. */
  typed(): Document;
}

export const plainIn = (bytes: Uint8Array): Document => BSON.deserialize(bytes);
export const typedIn = (bytes: Uint8Array): Document => BSON.deserialize(bytes, { promoteValues: false });

export function bytesOf(document: Document): Uint8Array {
  const bytes = Buffer.alloc(BSON.calculateObjectSize(document));
  BSON.setInternalBufferSize(bytes.length);
  BSON.serializeWithBufferAndIndex(document, bytes);
  return bytes;
}

/** Cuts a connection's bytes into messages. */
export class Framer {
  private chunks: Buffer[] = [];
  private size = 0;
  private needed = 4;

  *take(chunk: Buffer): Iterable<Buffer> {
    this.chunks.push(chunk);
    this.size += chunk.length;
    while (this.size >= this.needed) {
      const bytes = Buffer.concat(this.chunks);
      const length = bytes.readInt32LE(0);
      if (length < HEADER || length > MAX_MESSAGE) throw new Error(`A message cannot have ${length} bytes.`);
      const whole = bytes.length >= length;
      this.chunks = [whole ? bytes.subarray(length) : bytes];
      this.size -= whole ? length : 0;
      this.needed = whole ? 4 : length;
      if (whole) yield bytes.subarray(0, length);
    }
  }
}

const sizedAt = (message: Buffer, at: number): Buffer => message.subarray(at, at + message.readInt32LE(at));

function sectionsIn(message: Buffer, parse: (bytes: Uint8Array) => Document): Document {
  const end = message.length - (message.readUInt32LE(HEADER) & CHECKSUM_PRESENT ? 4 : 0);
  let body: Document = {};
  const sequences: Record<string, Document[]> = {};
  for (let at = HEADER + 4; at < end;) {
    const section = sizedAt(message, at + 1);
    if (message[at] === 0) body = parse(section);
    else {
      const nameEnd = section.indexOf(0, 4);
      const documents: Document[] = (sequences[section.toString('utf8', 4, nameEnd)] = []);
      for (let next = nameEnd + 1; next < section.length; next += section.readInt32LE(next)) {
        documents.push(parse(sizedAt(section, next)));
      }
    }
    at += 1 + section.length;
  }
  return { ...body, ...sequences };
}

export function requestIn(message: Buffer): Request {
  const id = message.readInt32LE(4);
  const opCode = message.readInt32LE(12);
  if (opCode === OP_QUERY) {
    // The flags, the namespace, and the numbers to skip and to return come before the command.
    const command = plainIn(sizedAt(message, message.indexOf(0, HEADER + 4) + 9));
    return { id, legacy: true, wantsReply: true, command, typed: () => command };
  }
  if (opCode !== OP_MSG) throw new Error(`Operation ${opCode} is unknown.`);
  const wantsReply = (message.readUInt32LE(HEADER) & MORE_TO_COME) === 0;
  const command = sectionsIn(message, plainIn);
  return { id, legacy: false, wantsReply, command, typed: () => sectionsIn(message, typedIn) };
}

export function replyTo({ id, legacy }: Request, reply: Document): Buffer {
  const body = bytesOf(reply);
  const head = Buffer.alloc(HEADER + (legacy ? 20 : 5));
  head.writeInt32LE(head.length + body.length, 0);
  head.writeInt32LE(id, 8);
  head.writeInt32LE(legacy ? OP_REPLY : OP_MSG, 12);
  if (legacy) head.writeInt32LE(1, HEADER + 16);
  return Buffer.concat([head, body]);
}

import { EventEmitter } from 'node:events';

/** Its revision is its place in the stream's array. */
export interface StoredEvent {
  id: string;
  type: string;
  contentType: string;
  data: Buffer;
  metadata: Buffer;
}

export type Expected = number | 'no_stream' | 'any' | 'stream_exists';

export interface Append {
  readonly stream: string;
  readonly expected: Expected;
  readonly events: StoredEvent[];
}

/** A revision of -1 means that there is no stream. */
export type Outcome =
  | { readonly kind: 'success' | 'wrong-expected-version'; readonly revision: number }
  | { readonly kind: 'stream-deleted' | 'too-large' };

const sizeOf = ({ type, data, metadata }: StoredEvent): number =>
  Buffer.byteLength(type) + data.length + metadata.length;

/** The one set of data behind all nodes, and the server's rules for an append. It emits 'change'. */
export class Streams extends EventEmitter {
  readonly events = new Map<string, StoredEvent[]>();
  readonly tombstones = new Set<string>();
  private replicated: Map<string, number> | undefined;

  constructor(readonly maxAppendSize: number) {
    super();
    this.setMaxListeners(0);
  }

  append({ stream, expected, events }: Append): Outcome {
    if (events.reduce((size, event) => size + sizeOf(event), 0) > this.maxAppendSize) return { kind: 'too-large' };
    if (this.tombstones.has(stream)) return { kind: 'stream-deleted' };
    const stored = this.events.get(stream) ?? [];
    const wrong = { kind: 'wrong-expected-version', revision: stored.length - 1 } as const;
    if (expected === 'stream_exists' && stored.length === 0) return wrong;
    const place = this.placeOf(stored, expected, events);
    if (place !== stored.length) {
      // A repeat is known by its ids alone, each where the first try put it. Bodies are not compared.
      const repeat = events.length > 0 && events.every(({ id }, index) => stored[place + index]?.id === id);
      return repeat ? { kind: 'success', revision: place + events.length - 1 } : wrong;
    }
    stored.push(...events);
    if (stored.length > 0) this.events.set(stream, stored);
    this.emit('change');
    return { kind: 'success', revision: stored.length - 1 };
  }

  seenBy(role: 'leader' | 'follower', stream: string): readonly StoredEvent[] {
    const stored = this.events.get(stream) ?? [];
    return role === 'follower' && this.replicated ? stored.slice(0, this.replicated.get(stream) ?? 0) : stored;
  }

  lag(lagging: boolean): void {
    this.replicated = lagging ? new Map([...this.events].map(([name, { length }]) => [name, length])) : undefined;
    this.emit('change');
  }

  private placeOf(stored: readonly StoredEvent[], expected: Expected, events: readonly StoredEvent[]): number {
    if (expected === 'no_stream') return 0;
    if (typeof expected === 'number') return expected + 1;
    // With no revision to go by, a server promises nothing. This one remembers only the latest append.
    const last = stored.length - events.length;
    return events.length > 0 && stored[last]?.id === events[0]?.id ? last : stored.length;
  }
}

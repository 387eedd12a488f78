import { indexBy, newerRelease, type Notice, type Permission } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';

export interface LedgerEvent<D = unknown> {
  readonly type: string;
  readonly version: number;
  readonly data: D;
}

/** The data of an event that adds something (no `before`), changes it, or takes it away (no `after`). */
export interface Changed<D> {
  readonly before?: D;
  readonly after?: D;
}

/**
 * How an event is taken back. Subjects are names such as `pay/000123`: a later commit rests on an earlier one when it
 * rests on a subject that the earlier one provides.
 */
export interface Undoing<D> {
  provides(data: D): readonly string[];
  restsOn(data: D): readonly string[];
  inverse(data: D): readonly LedgerEvent[];
  /** For what has left the building, and so cannot be taken back in the ledger alone. */
  caution?(data: D): Notice;
  /** What the user should know of taking it back, or of bringing it back, as the ledger now stands. */
  remark?(data: D, snapshot: Snapshot): Promise<Notice | undefined>;
}

/** An event in the clerks' words, with before and after. Secrets are masked. */
export interface Story {
  /** `Job 2026 000003 1001` */
  readonly subject: string;
  readonly employee?: string;
  /** Who may be told. */
  readonly permission: Permission;
  readonly action?: 'added' | 'changed' | 'removed';
  readonly changes: readonly { readonly label: string; readonly before?: string; readonly after?: string }[];
}

export function changesText(changes: Story['changes']): string {
  return changes
    .map(({ label, before = 'blank', after = 'blank' }) => `${label} from ${before} to ${after}`)
    .join('; ');
}

export function storyText({ subject, action, changes }: Story): string {
  return action === 'changed' ? `${subject}: ${changesText(changes)}` : [subject, action].filter(Boolean).join(' ');
}

export interface EventType<D = unknown> {
  readonly name: string;
  /** The first turns version 1 data into version 2, and so on. Stored events are never rewritten. */
  readonly upcasters: readonly ((old: never) => unknown)[];
  /** Absent when the event stands even after its commit is undone, like the use of a check number. */
  readonly undoing?: Undoing<D>;
  story?(data: D): Story;
  of(data: D): LedgerEvent<D>;
  is(event: LedgerEvent): event is LedgerEvent<D>;
  /** The data of each event of this type. */
  in(events: readonly LedgerEvent[]): D[];
}

/** The first sentence of the comment on its const is the event's meaning in docs/reference/events.md. */
export function defineEvent<D>(
  name: string,
  { upcasters = [], ...rest }: Partial<Pick<EventType<D>, 'undoing' | 'upcasters' | 'story'>> = {},
): EventType<D> {
  const is = (event: LedgerEvent): event is LedgerEvent<D> => event.type === name;
  return {
    name,
    upcasters,
    ...rest,
    is,
    of: (data) => ({ type: name, version: upcasters.length + 1, data }),
    in: (events) => events.filter(is).map((event) => event.data),
  };
}

/** Every event type that this release knows. */
export class EventCatalogue {
  private readonly types: ReadonlyMap<string, EventType>;

  constructor(types: readonly EventType[]) {
    this.types = indexBy(types, (type) => type.name);
    if (this.types.size !== types.length) throw new Error('Two event types have the same name.');
  }

  typeOf(event: LedgerEvent): EventType {
    const type = this.types.get(event.type);
    if (type && event.version <= type.upcasters.length + 1) return type;
    throw newerRelease(`The event ${event.type}, version ${event.version},`);
  }

  /** The event in today's shape. */
  upcast(event: LedgerEvent): LedgerEvent {
    const type = this.typeOf(event);
    if (event.version > type.upcasters.length) return event;
    return type.of(type.upcasters.slice(event.version - 1).reduce((data, step) => step(data as never), event.data));
  }
}

import { jsonObjectIn, newerRelease, Refusal } from '@pecan/kernel';
import type { Head } from './commit';
import { EVENTS_AT_A_TIME, type Projection } from './projection';

/** What a checkpoint says of the projections that made the store. When it differs from today's, they are rebuilt. */
interface Layout {
  readonly versions?: Readonly<Record<string, number>>;
  readonly collections?: unknown;
  /** It can decide the order of a document's fields, which a verification compares. */
  readonly eventsAtATime?: number;
  /** A restore is writing the log up to this head, and nothing else may use the ledger yet. */
  readonly restoring?: Head;
}

export function layoutOf(projections: readonly Projection[]): string {
  return JSON.stringify({
    eventsAtATime: EVENTS_AT_A_TIME,
    versions: Object.fromEntries(projections.map(({ name, version }) => [name, version])),
    collections: projections.flatMap(({ collections }) =>
      collections.map(({ name, key, indexes }) => [name, key, indexes]),
    ),
  } satisfies Layout);
}

export function restoringLayout({ number, hash }: Head): string {
  return JSON.stringify({ restoring: { number, hash } } satisfies Layout);
}

// Projections that nobody can account for are simply built again.
const parsed = (layout: string | undefined): Layout => jsonObjectIn<Layout>(layout) ?? {};

export function restoreUnderWay(layout: string | undefined): Head | undefined {
  return parsed(layout).restoring;
}

export function refuseDuringRestore(layout: string | undefined): void {
  const head = restoreUnderWay(layout);
  if (!head) return;
  const cause = `A restore of ${head.number} commits has begun here and has not finished.`;
  throw new Refusal('RESTORE_UNFINISHED', `${cause} Wait for it, or run pecan restore again with the same file.`);
}

/** An older release must not quietly rebuild what a newer one is using. */
export function refuseNewerLayout(layout: string | undefined, projections: readonly Projection[]): void {
  for (const [name, version] of Object.entries(parsed(layout).versions ?? {})) {
    const ours = projections.find((projection) => projection.name === name)?.version ?? version;
    if (version > ours) throw newerRelease(`The projection ${name}, version ${version},`);
  }
}

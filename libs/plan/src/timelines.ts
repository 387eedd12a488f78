import { by, distinct, indexBy } from '@pecan/kernel';
import { commitEntries, type CommitEntry } from '@pecan/ledger';
import { type Collection, keyText, type Snapshot, type Version, type Where } from '@pecan/read-store';

export interface StandingVersion<R extends object> extends Version<R> {
  readonly entry: CommitEntry;
}

export const agreeIn = <R extends object>(fields: readonly (keyof R)[], a?: R | null, b?: R | null): boolean =>
  fields.every((field) => a?.[field] === b?.[field] || JSON.stringify(a?.[field]) === JSON.stringify(b?.[field]));

/** The life of one record. What was undone never happened, and neither did its undo. */
export class Timeline<R extends object> {
  constructor(readonly versions: readonly StandingVersion<R>[]) {}

  get now(): R | undefined {
    return this.versions.at(-1)?.document ?? undefined;
  }

  get changedIn(): number {
    return this.versions.at(-1)?.since ?? 0;
  }

  /** The commit that last added it. */
  get addedIn(): number {
    return this.versions.findLast(({ document }, at) => document && !this.versions[at - 1]?.document)?.since ?? 0;
  }

  at(commit: number): R | undefined {
    return this.versions.findLast(({ since }) => since <= commit)?.document ?? undefined;
  }

  /** The commit that gave these fields their present values. */
  setIn(fields: readonly (keyof R)[]): number {
    const last = this.versions.findLastIndex(({ document }) => !document || !agreeIn(fields, document, this.now));
    return this.versions[last + 1]?.since ?? this.changedIn;
  }
}

/** By the text of the key. */
export async function loadTimelines<R extends object>(
  snapshot: Snapshot,
  collection: Collection<R>,
  where: Where,
): Promise<Map<string, Timeline<R>>> {
  const versions = await snapshot.history(collection, where);
  if (versions.length === 0) return new Map();
  const entries = await snapshot.find(commitEntries, { number: distinct(versions.map(({ since }) => since)) });
  const standing = indexBy(
    entries.filter(({ undoneBy, undoes, restores }) => !undoneBy && undoes.length + restores.length === 0),
    ({ number }) => number,
  );
  const kept = versions.flatMap((version) => {
    const entry = standing.get(version.since);
    return entry ? { ...version, entry } : [];
  });
  const lives = Map.groupBy(kept.sort(by(({ since }) => since)), ({ key }) => keyText(key));
  return new Map([...lives].map(([key, own]) => [key, new Timeline(own)]));
}

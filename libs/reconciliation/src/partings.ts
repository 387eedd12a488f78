import { indexBy } from '@pecan/kernel';
import type { CommitEntry } from '@pecan/ledger';
import type { Snapshot } from '@pecan/read-store';
import { type Comparison, type Gap, placeText } from './comparison';

/** A commit that moved one record and not the other, and by how much. */
export interface Parting {
  readonly gap: Gap;
  readonly commit: number;
  readonly by: number;
}

const widthOf = (gap?: Gap): number => (gap ? gap.first - gap.second : 0);

/**
 * The commits that opened each gap since it was last closed. They add up to it. History is halved until a change lies
 * between two neighbours, so each costs a few readings however long the log is.
 */
export async function partingsOf(
  comparison: Pick<Comparison, 'gaps' | 'gapsAt'>,
  snapshot: Snapshot,
  commits: ReadonlyMap<number, CommitEntry>,
): Promise<Parting[]> {
  const unexplained = indexBy(comparison.gaps, placeText);
  const found: Parting[] = [];
  const readingAt = async (commit: number): Promise<Reading> => ({
    commit,
    gaps: indexBy(commit > 0 ? await comparison.gapsAt(snapshot.asOf(commit)) : [], placeText),
  });

  async function search(early: Reading, late: Reading): Promise<void> {
    const change = (place: string): number => widthOf(late.gaps.get(place)) - widthOf(early.gaps.get(place));
    const moved = [...unexplained].filter(([place]) => change(place) !== 0);
    if (moved.length === 0) return;
    if (late.commit - early.commit > 1) {
      const middle = await readingAt(Math.floor((early.commit + late.commit) / 2));
      await search(middle, late);
      return search(early, middle);
    }
    for (const [place, gap] of moved) {
      found.push({ gap, commit: late.commit, by: change(place) });
      if (!early.gaps.has(place)) unexplained.delete(place);
    }
  }

  // A gap that an undo closed and a later commit opened again looks unchanged from afar, so each undo is a stop.
  const undos = [...commits.values()].filter(({ undoes }) => undoes.length > 0).map(({ number }) => number);
  let late: Reading = { commit: snapshot.commit, gaps: new Map(unexplained) };
  for (const stop of [0, ...undos].reverse()) {
    if (unexplained.size === 0) break;
    const early = await readingAt(stop);
    await search(early, late);
    late = early;
  }
  return [...Map.groupBy(found.reverse(), ({ gap }) => gap).values()].flatMap((own) => withoutUndone(own, commits));
}

interface Reading {
  readonly commit: number;
  readonly gaps: ReadonlyMap<string, Gap>;
}

/** A commit and the undo that cancelled it explain nothing. */
function withoutUndone(partings: readonly Parting[], commits: ReadonlyMap<number, CommitEntry>): Parting[] {
  const left = new Set(partings);
  for (const one of partings) {
    const undo = [...left].find(({ commit, by }) => by === -one.by && commits.get(commit)?.undoes.includes(one.commit));
    if (undo && left.delete(one)) left.delete(undo);
  }
  return [...left];
}

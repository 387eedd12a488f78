import { indexBy, Refusal } from '@pecan/kernel';
import type { Sources } from '../commands/command';
import type { Commit } from '../commit';
import { type CommitEntry, commitEntries, unknownCommit } from './commit-index';
import { Footprint } from './footprint';

export interface UndoPlan {
  readonly target: CommitEntry;
  /** Whether the commits are taken back, or brought back because the target was their undo. */
  readonly action: 'undo' | 'restore';
  /** Oldest first, and with everything that a cascade would take. */
  readonly commits: readonly Commit[];
  /** The later work that stands in the way. */
  readonly obstacles: readonly CommitEntry[];
}

type Entries = ReadonlyMap<number, CommitEntry>;

export const isUndo = (entry: CommitEntry): boolean => entry.undoes.length > 0;
const stands = (entry: CommitEntry | undefined): entry is CommitEntry =>
  entry !== undefined && !isUndo(entry) && entry.undoneBy === undefined;

export async function planUndo(number: number, sources: Sources): Promise<UndoPlan> {
  const entries = await entriesAsOf(sources.snapshot.commit, sources);
  const target = entries.get(number);
  if (!target) throw unknownCommit(number, sources.snapshot);
  if (target.undoneBy !== undefined) throw alreadyUndone(number, `by commit ${target.undoneBy}`);
  if (isUndo(target) && target.restores.length === 0) return planRestore(target, entries, sources);
  const roots = (isUndo(target) ? target.restores : [number]).filter((root) => stands(entries.get(root)));
  if (roots.length === 0) throw alreadyUndone(number, 'piece by piece');
  return planTakingBack(target, roots, entries, sources);
}

async function planTakingBack(
  target: CommitEntry,
  roots: readonly number[],
  entries: Entries,
  sources: Sources,
): Promise<UndoPlan> {
  const taken = new Footprint();
  const commits: Commit[] = [];
  const obstacles: CommitEntry[] = [];
  for await (const commit of sources.commitsFrom(Math.min(...roots))) {
    const entry = entries.get(commit.number);
    if (!stands(entry)) continue;
    const footprint = Footprint.of(commit, sources.catalogue);
    if (!roots.includes(commit.number)) {
      if (!footprint.restsOn(taken)) continue;
      obstacles.push(entry);
    }
    taken.include(footprint);
    commits.push(commit);
  }
  return { target, action: 'undo', commits, obstacles };
}

// Old events may only return to a ledger that, wherever they touch it, is as their undo left it.
async function planRestore(target: CommitEntry, entries: Entries, sources: Sources): Promise<UndoPlan> {
  const restored = new Footprint();
  const commits: Commit[] = [];
  for (const { number } of [...entries.values()].filter(
    (entry) => entry.undoneBy === target.number && !isUndo(entry),
  )) {
    const commit = await sources.commit(number);
    restored.include(Footprint.of(commit, sources.catalogue));
    commits.push(commit);
  }
  const then = await entriesAsOf(target.number, sources);
  const obstacles: CommitEntry[] = [];
  for (const entry of entries.values()) {
    if (stands(entry) === stands(then.get(entry.number))) continue;
    const footprint = Footprint.of(await sources.commit(entry.number), sources.catalogue);
    if (footprint.restsOn(restored) || restored.restsOn(footprint)) obstacles.push(entry);
  }
  return { target, action: 'restore', commits, obstacles };
}

async function entriesAsOf(commit: number, { snapshot }: Sources): Promise<Entries> {
  return indexBy(await snapshot.asOf(commit).find(commitEntries), (entry) => entry.number);
}

function alreadyUndone(number: number, how: string): Refusal {
  return new Refusal('ALREADY_UNDONE', `Commit ${number} has been undone ${how}. See pecan log.`);
}

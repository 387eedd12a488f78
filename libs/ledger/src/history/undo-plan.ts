import { counted, indexBy, Refusal, reportProgress, roomFor, sumOf } from '@pecan/kernel';
import type { Sources } from '../commands/command';
import type { Commit } from '../commit';
import { type CommitEntry, commitEntries, unknownCommit } from './commit-index';
import { Footprint } from './footprint';

export interface UndoPlan {
  readonly target: CommitEntry;
  /** Whether the commits are taken back, or brought back because the target was their undo. */
  readonly action: 'undo' | 'restore';
  /** Oldest first. The obstacles are among them only in a cascade. */
  readonly commits: readonly Commit[];
  /** The later work that stands in the way. */
  readonly obstacles: readonly CommitEntry[];
}

type Entries = ReadonlyMap<number, CommitEntry>;

// Enough for a paycheck, its inverse, and what that changes in the projections.
const MOST_EVENTS = roomFor(10_000);

export const isUndo = (entry: CommitEntry): boolean => entry.undoes.length > 0;
const stands = (entry: CommitEntry | undefined): entry is CommitEntry =>
  entry !== undefined && !isUndo(entry) && entry.undoneBy === undefined;

export async function planUndo(number: number, cascade: boolean, sources: Sources): Promise<UndoPlan> {
  const entries = await entriesAsOf(sources.snapshot.commit, sources);
  const target = entries.get(number);
  if (!target) throw unknownCommit(number, sources.snapshot);
  if (target.undoneBy !== undefined) throw alreadyUndone(number, `by commit ${target.undoneBy}`);
  if (isUndo(target) && target.restores.length === 0) return planRestore(target, entries, sources);
  const roots = (isUndo(target) ? target.restores : [number]).filter((root) => stands(entries.get(root)));
  if (roots.length === 0) throw alreadyUndone(number, 'piece by piece');
  return planTakingBack(target, roots, cascade, entries, sources);
}

async function planTakingBack(
  target: CommitEntry,
  roots: readonly number[],
  cascade: boolean,
  entries: Entries,
  sources: Sources,
): Promise<UndoPlan> {
  const taken = new Footprint();
  const commits: Commit[] = [];
  const obstacles: CommitEntry[] = [];
  const first = Math.min(...roots);
  for await (const commit of sources.commitsFrom(first)) {
    reportProgress('Looking for later work that rests on it', commit.number - first, entries.size - first + 1);
    const entry = entries.get(commit.number);
    if (!stands(entry)) continue;
    const footprint = Footprint.of(commit, sources.catalogue);
    const isRoot = roots.includes(commit.number);
    if (!isRoot && !footprint.restsOn(taken)) continue;
    taken.include(footprint);
    if (!isRoot) obstacles.push(entry);
    if (isRoot || cascade) commits.push(commit);
    if (!isRoot && cascade && sumOf(commits, ({ eventCount }) => eventCount) > MOST_EVENTS) throw tooMuch(target);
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

function tooMuch({ number }: CommitEntry): Refusal {
  const cause = `Commit ${number} and what rests on it have more than ${counted(MOST_EVENTS, 'event')}, which is all that Pecan's memory here can hold.`;
  const remedy = 'Without --cascade, undo lists the later commits. Undo them a few at a time, newest first.';
  return new Refusal('TOO_MUCH_TO_UNDO', `${cause} ${remedy}`);
}

function alreadyUndone(number: number, how: string): Refusal {
  return new Refusal('ALREADY_UNDONE', `Commit ${number} has been undone ${how}. See pecan log.`);
}

/** A commit as it is kept: lines of JSON that an adapter hands back byte for byte, because the hashes cover them. */
export interface StoredCommit {
  readonly number: number;
  readonly header: string;
  readonly hash: string;
  readonly events: readonly string[];
}

export type StoredHead = Omit<StoredCommit, 'events'>;

/** The port to one district's log. Commits are numbered from 1, with no gaps, and never change. */
export interface EventLog {
  /** The newest commit, without its events. */
  head(): Promise<StoredHead | undefined>;
  /**
   * Stores the whole commit durably, or none of it. It is a conflict unless the head is the commit just before.
   * Appending the very same commit again is no conflict, so that a call whose reply was lost can be repeated.
   * A refusal means that nothing was stored, unless its code is OUTCOME_UNKNOWN.
   */
  append(commit: StoredCommit): Promise<'appended' | 'conflict'>;
  /** The commits from that number on, one in memory at a time. */
  read(from: number): AsyncIterable<StoredCommit>;
  /** Like `read`, and then each new commit as it comes, until the signal. */
  subscribe(from: number, signal: AbortSignal): AsyncIterable<StoredCommit>;
  close(): Promise<void>;
}

import type { Permission } from '@pecan/kernel';
import type { Collection, Draft } from '@pecan/read-store';
import type { Commit } from './commit';
import type { LedgerEvent } from './events';

/** So few that they are garbage again before the collector has to move them, however large their commit. */
export const EVENTS_AT_A_TIME = 200;

/** An event with the stored text of its data, unless it was upcast. A projection that keeps it whole can reuse that. */
export interface ReadEvent extends LedgerEvent {
  readonly json?: string;
}

/** Folds commits into documents. It adds up recorded results: it never refuses, recalculates or reads a clock. */
export interface Projection {
  readonly name: string;
  /** Raise it when the documents change, and every ledger rebuilds its projections on first use. */
  readonly version: number;
  readonly collections: readonly Collection[];
  /** Who may query its documents as they are. With none, it is for those who may read the log. */
  readonly needs?: Permission;
  /** A large commit comes in several calls, each with its next few events, and all with the same draft. */
  project(
    commit: Omit<Commit, 'events'> & { readonly events: readonly ReadEvent[] },
    draft: Draft,
  ): Promise<void> | void;
}

export function readEvent({ type, version, data }: LedgerEvent, line: string): ReadEvent {
  const opening = `{"type":"${type}","version":${version},"data":`;
  return { type, version, data, json: line.startsWith(opening) ? line.slice(opening.length, -1) : undefined };
}

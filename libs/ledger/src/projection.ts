import type { Collection, Draft } from '@pecan/read-store';
import type { Commit } from './commit';

/** So few that they are garbage again before the collector has to move them, however large their commit. */
export const EVENTS_AT_A_TIME = 200;

/** Folds commits into documents. It adds up recorded results: it never refuses, recalculates or reads a clock. */
export interface Projection {
  readonly name: string;
  /** Raise it when the documents change, and every ledger rebuilds its projections on first use. */
  readonly version: number;
  readonly collections: readonly Collection[];
  /** A large commit comes in several calls, each with its next few events, and all with the same draft. */
  project(commit: Commit, draft: Draft): Promise<void> | void;
}

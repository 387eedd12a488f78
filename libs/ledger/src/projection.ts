import type { Collection, Draft } from '@pecan/read-store';
import type { Commit } from './commit';

/** Folds commits into documents. It adds up recorded results: it never refuses, recalculates or reads a clock. */
export interface Projection {
  readonly name: string;
  /** Raise it when the documents change, and every ledger rebuilds its projections on first use. */
  readonly version: number;
  readonly collections: readonly Collection[];
  project(commit: Commit, draft: Draft): Promise<void> | void;
}

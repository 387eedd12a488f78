import { indexBy } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import type { MassUpdate } from '../header';

/** One value that an update changed. */
export interface Difference {
  readonly employee: string;
  readonly record: string;
  readonly column: string;
  readonly from?: string;
  readonly to?: string;
}

export type Change = Omit<Difference, 'employee' | 'record'>;

/** The ledger just before an update's commit, and just after it. */
export interface Comparison {
  readonly update: MassUpdate;
  readonly before: Snapshot;
  readonly after: Snapshot;
  readonly employee?: readonly string[];
}

export interface Pair<R> {
  /** The newer of the two. */
  readonly record: R;
  readonly before?: R;
  readonly after?: R;
}

export function paired<R>(before: readonly R[], after: readonly R[], keyOf: (record: R) => string): Pair<R>[] {
  const [old, now] = [indexBy(before, keyOf), indexBy(after, keyOf)];
  return [...new Map([...old, ...now])].map(([key, record]) => ({ record, before: old.get(key), after: now.get(key) }));
}

/** A record that comes or goes says so before its values. */
export function presence({ before, after }: Pair<unknown>): Change[] {
  return before && after ? [] : [{ column: 'Record', to: before ? 'Deleted' : 'Added' }];
}

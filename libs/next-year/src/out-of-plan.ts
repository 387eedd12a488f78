import type { LedgerEvent } from '@pecan/ledger';
import { plannedOf } from '@pecan/plan';
import type { Table } from '@pecan/records';

/** What has been moved leaves the plan, so the plan always holds what is still to move. */
export const outOfPlan = <R extends object>(table: Table<R>, records: readonly R[]): LedgerEvent[] =>
  records.map((before) => plannedOf(table).Removed.of({ before }));

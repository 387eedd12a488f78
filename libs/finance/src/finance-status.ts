import { type Cents } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import { debitsOf, type Journal, sourceOf } from './journal';
import { deletedEntries, journalsIn, pendingEntries, type PendingEntry } from './ledger-entries';
import { type AccountingPeriods, fiscalYearOf, loadFiscalCalendar } from './periods';
import { loadPeriodRows, type PeriodRow } from './reports/periods.report';

interface Waiting extends Journal {
  readonly debits: Cents;
  /** Its date is in a closed period, so it will go to the current one. */
  readonly isLate: boolean;
}

export interface FinanceStatus extends Partial<Omit<AccountingPeriods, 'closedUnder'>> {
  /** That of the current period, or else of the last one that holds entries. */
  readonly fiscalYear?: number;
  readonly periods: readonly PeriodRow[];
  readonly pending: readonly Waiting[];
  readonly deleted: readonly Waiting[];
}

/** Where the books stand, and what waits to go into them. */
export async function loadFinanceStatus(snapshot: Snapshot): Promise<FinanceStatus> {
  const calendar = await loadFiscalCalendar(snapshot);
  const { current, next, hold } = calendar.periods ?? {};
  const rows = await loadPeriodRows(snapshot);
  const fiscalYear = current ? fiscalYearOf(current, calendar) : rows.at(-1)?.fiscalYear;
  const listed = (found: readonly PendingEntry[]): Waiting[] =>
    journalsIn(found).map(({ journal, entries }) => ({
      ...journal,
      source: sourceOf(journal),
      debits: debitsOf(entries),
      isLate: journal.date < (current ?? ''),
    }));
  return {
    ...{ current, next, hold, fiscalYear },
    periods: rows.filter((row) => row.fiscalYear === fiscalYear),
    pending: listed(await snapshot.find(pendingEntries)),
    deleted: listed(await snapshot.find(deletedEntries)),
  };
}

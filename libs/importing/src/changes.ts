import { counted } from '@pecan/kernel';
import { changesText, type Details, type LedgerEvent } from '@pecan/ledger';
import { keyInWords, rowsOf, storyOf, type Table } from '@pecan/records';

function columnsChanged(table: Table, before: object, after: object): string {
  const [old, now] = [rowsOf(before), rowsOf(after)];
  if (old.length !== now.length) return `${counted(old.length, 'row')} replaced by ${now.length}`;
  return changesText(storyOf(table, after, before, after).changes);
}

/** Counts by table, and how each stored record changes. */
export function describeChanges(events: readonly LedgerEvent[], tables: readonly Table[]): Details {
  const byType = Map.groupBy(events, (event) => event.type);
  const counts = [];
  const changes = [];
  for (const table of tables) {
    const saved = table.Saved.in(byType.get(table.Saved.name) ?? []);
    const removed = table.Removed.in(byType.get(table.Removed.name) ?? []);
    if (saved.length + removed.length === 0) continue;
    const added = saved.filter(({ before }) => !before).length;
    counts.push({ table: table.name, added, changed: saved.length - added, removed: removed.length });
    const line = (record: object, change: string): Record<string, string> => ({
      table: table.name,
      record: keyInWords(table, table.keyOf(record)),
      change,
    });
    for (const { before, after } of saved) if (before) changes.push(line(after, columnsChanged(table, before, after)));
    for (const { before } of removed) changes.push(line(before, 'removed'));
  }
  return { tables: counts, changes };
}

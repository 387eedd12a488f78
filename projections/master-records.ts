import { AccountOpened, accounts } from '@pecan/district';
import { indexBy } from '@pecan/kernel';
import type { Projection } from '@pecan/ledger';
import type { Removal, Saving, Table } from '@pecan/records';

/** A collection for each table, holding its records as they were last saved. */
export function masterRecords(tables: readonly Table[]): Projection {
  const saves = indexBy(tables, (table) => table.Saved.name);
  const removals = indexBy(tables, (table) => table.Removed.name);
  return {
    name: 'master-records',
    version: 1,
    collections: tables,
    project({ events }, draft) {
      for (const event of events) {
        const saved = saves.get(event.type);
        const removed = removals.get(event.type);
        if (saved) draft.put(saved, (event.data as Saving<object>).after);
        else if (removed) draft.remove(removed, removed.keyOf((event.data as Removal<object>).before));
        else if (AccountOpened.is(event)) draft.put(accounts, event.data);
      }
    },
  };
}

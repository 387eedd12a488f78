import { AccountOpened, accounts } from '@pecan/district';
import type { Projection } from '@pecan/ledger';
import type { Table } from '@pecan/records';
import { kept, mirror } from './mirror';

/** A collection for each table, holding its records as they were last saved. */
export function masterRecords(tables: readonly Table[]): Projection {
  return {
    name: 'master-records',
    version: 1,
    ...mirror(
      ...tables.map((table) => kept(table, { change: [table.Saved, table.Removed] })),
      kept(accounts, { put: [AccountOpened] }),
    ),
  };
}

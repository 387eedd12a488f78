import { payeeColumns } from '@pecan/district';
import { indexBy, required, types } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import { defineTable, type RecordOf } from '@pecan/records';

/** Employees' banks. An account may be at a bank that is not here. */
export const banks = defineTable({
  name: 'banks',
  noun: 'bank',
  topic: 'tables',
  columns: { routing: required('Routing Nbr', types.routingNumber), ...payeeColumns },
  key: ['routing'],
  removable: true,
});

export type Bank = RecordOf<typeof banks>;

export const unnamedBank = (routing: string): string => `Bank ${routing}`;

export async function loadBanks(snapshot: Snapshot): Promise<(routing: string) => Bank> {
  const known = indexBy(await snapshot.find(banks), (bank) => bank.routing);
  return (routing) => known.get(routing) ?? ({ routing, name: unnamedBank(routing) } as Bank);
}

import { groupBy, type Thousandths } from '@pecan/kernel';
import { leaveBalances, leaveLeft } from '@pecan/leave';
import { leaveToDate } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';

/** What each employee has left, by leave type. */
export async function leaveBalancesOf(
  snapshot: Snapshot,
  employee: readonly string[],
): Promise<Map<string, Map<string, Thousandths>>> {
  const balances = groupBy(await snapshot.find(leaveBalances, { employee }), (row) => row.employee);
  const taken = groupBy(await snapshot.find(leaveToDate, { employee }), (row) => row.employee);
  return new Map(employee.map((own) => [own, leaveLeft(balances.get(own) ?? [], taken.get(own) ?? [])]));
}

import { deductionCodes } from '@pecan/district';
import type { Snapshot } from '@pecan/read-store';
import { subjectOf } from '@pecan/records';
import { deductions } from '@pecan/staff';
import { deductionRefunds } from '../../transmittals';
import type { Orders, Side } from './reasons';

/** By employee, as they stood when these paychecks, all of one pay date, were calculated. */
export async function loadOrders(snapshot: Snapshot, sides: readonly Side[]): Promise<Map<string, Orders>> {
  const orders = new Map<string, Orders>();
  const checks = sides.map(({ check }) => check);
  for (const [commit, own] of Map.groupBy(checks, (check) => check.calculatedIn)) {
    const then = snapshot.asOf(commit);
    const employee = own.map((check) => check.employee);
    const code = (await then.find(deductionCodes)).flatMap((row) => (row.garnishment ? row.code : []));
    const held = Map.groupBy(await then.find(deductions, { employee, code }), (row) => row.employee);
    const entered = Map.groupBy(await then.find(deductionRefunds, { payDate: own[0]?.payDate }), (row) => row.employee);
    for (const { employee, transmittals } of own) {
      const refunds = (entered.get(employee) ?? []).filter((refund) =>
        transmittals.includes(subjectOf(deductionRefunds, deductionRefunds.keyOf(refund))),
      );
      orders.set(employee, { garnishments: held.get(employee) ?? [], refunds });
    }
  }
  return orders;
}

import { addTo, by, type Cents, clamp, type DecimalText, exact, roundDollars, type Thousandths } from '@pecan/kernel';
import { type CodeToDate, type Line, total } from '@pecan/postings';
import type { LeaveBalance, LeaveTransmittal, LeaveType } from './tables';

/** Leave that no balance covers. */
export interface Shortfall {
  readonly asked: LeaveType;
  readonly date: string;
  readonly units: Thousandths;
  readonly job?: string;
}

/** What an employee has left of each type. */
export function leaveLeft(balances: readonly LeaveBalance[], taken: readonly CodeToDate[]): Map<string, Thousandths> {
  const left = new Map(balances.map(({ code, beginning }) => [code, beginning]));
  for (const { code, totals } of taken) addTo(left, code, -total(totals, 'leaveUsed'));
  return left;
}

/** In date order, draws on the type asked for and then on its sequence. No balance goes below zero. */
export function takeLeave(
  transmittals: readonly LeaveTransmittal[],
  balances: ReadonlyMap<string, Thousandths>,
  typeOf: (code: string) => LeaveType,
): { used: Line[]; shortfalls: Shortfall[] } {
  const left = new Map(balances);
  const used: Line[] = [];
  const shortfalls: Shortfall[] = [];
  for (const { leaveDate: date, code: askedCode, rows } of transmittals.toSorted(by((entry) => entry.leaveDate))) {
    const asked = typeOf(askedCode);
    for (const row of rows) {
      let units = row.units;
      for (const code of [asked.code, ...asked.sequence]) {
        const amount = clamp(left.get(code) ?? 0, 0, units);
        if (amount > 0) used.push({ kind: 'leaveUsed', amount, code, date });
        addTo(left, code, -amount);
        units -= amount;
      }
      if (units > 0) shortfalls.push({ asked, date, units, job: row.job });
    }
  }
  return { used, shortfalls };
}

export const DOCK_FACTORS = { F: '1', H: '0.5' };

export function dockFor({ asked, units }: Shortfall, dockRate: DecimalText): Cents {
  return roundDollars(exact(units).dividedBy(1000).times(dockRate).times(DOCK_FACTORS[asked.dockType]));
}

import type { Thousandths } from '@pecan/kernel';
import { type LeaveStanding, leaveStandings } from '@pecan/leave';
import type { Snapshot } from '@pecan/read-store';
import { sumOfKind } from '@pecan/postings';
import type { Paycheck } from '../paycheck';

export interface StatementLeave extends LeaveStanding {
  readonly usedNow: Thousandths;
}

/** Gives the leave under each of these paychecks, in stub order. `then` is the moment when they were posted. */
export async function loadStatementLeave(
  then: Snapshot,
  employee: readonly string[],
): Promise<(check: Paycheck) => StatementLeave[]> {
  const standings = Map.groupBy(await leaveStandings(then, employee), (row) => row.employee);
  return (check) =>
    (standings.get(check.employee) ?? [])
      .map((row) => {
        const lines = check.lines.filter(({ code }) => code === row.code);
        return { ...row, usedNow: sumOfKind(lines, 'leaveUsed') + sumOfKind(lines, 'leavePaidOut') };
      })
      // To have been docked under a type is not to hold it.
      .filter((row) => row.docked === 0 || [row.beginning, row.earned, row.adjusted, row.used].some(Boolean));
}

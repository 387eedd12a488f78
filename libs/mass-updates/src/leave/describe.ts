import { plainUnits } from '@pecan/kernel';
import { LeaveUpdated, movesSinceZeroing, movesOf, netMove } from '@pecan/leave';
import type { Details, LedgerEvent } from '@pecan/ledger';
import { totalsOf, withoutZeros } from '@pecan/postings';

/** By how much each employee's figures move. */
export function describeLeave(events: readonly LedgerEvent[]): Details {
  const leave = LeaveUpdated.in(events).flatMap(({ employee, lines }) =>
    [...Map.groupBy(withoutZeros(lines), (line) => line.code)].map(([leaveType, own]) => {
      const totals = totalsOf(own);
      const { earned, used } = movesSinceZeroing(totals);
      return {
        ...{ employee, leaveType },
        earnedChange: plainUnits(earned),
        usedChange: plainUnits(used),
        balanceChange: plainUnits(netMove(movesOf(totals))),
      };
    }),
  );
  return leave.length > 0 ? { leave } : {};
}

import {
  absenceEntries,
  absenceKey,
  absences,
  incrementsGiven,
  LeaveAdjusted,
  leaveAdjustments,
  LeaveAdjustmentWithdrawn,
  LeaveUpdated,
  netted,
  tiersToDate,
} from '@pecan/leave';
import type { Projection } from '@pecan/ledger';
import { LEAVE_UNITS, leaveToDate, postingsIn } from '@pecan/postings';
import { byCode } from './balances';
import { kept, mirror } from './mirror';
import { among, tally } from './tally';

const balances = tally({ collection: leaveToDate, ...byCode, takes: among(...LEAVE_UNITS) });

const tiers = tally({
  collection: tiersToDate,
  takes: among('leaveDocked'),
  keyOf: ({ employee, periods }, { dockYear = periods.schoolYear, code = '', tier = 0 }) =>
    dockYear === undefined ? undefined : [dockYear, employee, code, tier],
  together: () => false,
});

const increments = tally({
  collection: incrementsGiven,
  takes: among('leaveEarned'),
  keyOf: ({ employee }, { date = '', code = '' }) => [date, employee, code],
  together: byCode.together,
});

/** What stands of each absence, which is the most that a refund can give back. */
const standingAbsences: Projection = {
  name: absences.name,
  version: 1,
  needs: 'read pay',
  collections: [absences],
  project: ({ events }, draft) =>
    draft.fold(absences, postingsIn(events).flatMap(absenceEntries), absenceKey, (before, entry) => {
      const { employee, leaveDate, asked } = entry;
      const parts = netted([...(before?.parts ?? []), entry.part]);
      return parts.length > 0 ? { employee, leaveDate, asked, parts } : undefined;
    }),
};

/** An adjustment that is undone leaves the list. */
const adjustments: Projection = {
  name: leaveAdjustments.name,
  version: 1,
  needs: 'read staff',
  ...mirror(kept(leaveAdjustments, { put: [LeaveAdjusted, LeaveUpdated], remove: [LeaveAdjustmentWithdrawn] })),
};

export const leave: Projection[] = [balances, tiers, increments, standingAbsences, adjustments];

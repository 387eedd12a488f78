import type { ImportRule } from '@pecan/importing';
import { plainUnits } from '@pecan/kernel';
import { leaveToDate, total } from '@pecan/postings';
import { leaveBalances, leaveTypes } from './tables';

export const checkLeaveBalances: ImportRule = async (review) => {
  const changes = review.changesTo(leaveBalances);
  const keys = changes.map(({ record }) => leaveBalances.keyOf(record));
  const taken = await review.snapshot.getEach(leaveToDate, keys);
  changes.forEach((change, index) => {
    const used = total(taken[index]?.totals, 'leaveUsed');
    const beginning = change.after?.beginning ?? 0;
    const most = review.find(leaveTypes, change.record.code)?.maxBalance;
    const left = `${plainUnits(used)} of it has been used, which leaves ${plainUnits(beginning - used)}.`;
    if (beginning < used) review.refuse(change, 'beginning', `This is the beginning balance, and ${left} Give more.`);
    else if (used > 0) review.warn(change, 'LEAVE_BALANCE_CHANGED', `This is the beginning balance: ${left}`);
    if (most && beginning - used > most) {
      review.warn(change, 'LEAVE_ABOVE_MAXIMUM', `The balance is above the type's maximum of ${plainUnits(most)}.`);
    }
  });
};

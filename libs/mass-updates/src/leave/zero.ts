import { defaulted, distinct, negate, optional, printedSchoolYear, types } from '@pecan/kernel';
import { leaveBalances, leaveTypeCode, printedLeave } from '@pecan/leave';
import { forNewYear, refuseInput } from '../inputs';
import { defineMassUpdate } from '../mass-update';
import { clearing, hasMoved, loadHeldLeave, loadYearsUpdates } from './held-leave';

const codes = types.listOf(leaveTypeCode);

export const zeroLeave = defineMassUpdate({
  name: 'leave-zero',
  title: 'Zero leave values',
  description: 'Clear leave earned and used, and roll each ending balance into the new year or set it to zero',
  inputs: {
    ...forNewYear,
    leaveType: optional('Leave Type', codes, 'those whose ending balance becomes the beginning one'),
    zeroBalance: optional('Zero Balance', codes, 'the leave types that carry nothing forward'),
    again: defaulted('Again', types.yesNo, false, 'also for those who have been zeroed or incremented for that year'),
  },
  async work({ leaveType = [], zeroBalance = [], again }, scope, changes) {
    const named = distinct([...leaveType, ...zeroBalance]);
    if (named.length === 0) refuseInput('Leave Type', 'No leave type is named. Give some here, or under Zero Balance.');
    const held = await loadHeldLeave(scope, named);
    const { incrementOf, zeroingOf } = await loadYearsUpdates(scope);
    const year = printedSchoolYear(scope.schoolYear);
    for (const { person } of scope.members)
      for (const code of named) {
        const { employee } = person;
        const standing = held.figuresOf(employee, code);
        if (!standing) continue;
        const [type, given, zeroed] = [held.typeOf(code), incrementOf(employee, code), zeroingOf(employee, code)];
        const lost = zeroBalance.includes(code) ? standing.ending : 0;
        if (given && !again) {
          const cause = `Leave type ${code} was given for ${year} in commit ${given}, and is left as it is.`;
          changes.warn(person, 'ALREADY_INCREMENTED', `${cause} Undo that commit first, or give Again.`);
        } else if (zeroed && hasMoved(standing) && !again) {
          const cause = `Leave type ${code} was zeroed for ${year} in commit ${zeroed}, so its figures are the new year's, and stay.`;
          changes.warn(person, 'ALREADY_ZEROED', `${cause} To clear them too, give Again.`);
        } else if (lost > 0 && type.compTimeCap) {
          const cause = `The ${printedLeave(lost, type)} of comp time in type ${code} are wages owed, and are left as they are.`;
          changes.warn(person, 'COMP_TIME_OWED', `${cause} Pay them out first.`);
        } else {
          const lines = clearing(standing, negate(lost));
          changes.post(person, lines.length > 0 || zeroed ? lines : [{ kind: 'clearedUsed', amount: 0, code }]);
          // Without a record, a balance that comes to nothing would take the type with it.
          if (standing.opening === undefined && held.standingOf(employee, code))
            changes.record(person, leaveBalances, leaveBalances.Saved.of({ after: { employee, code, beginning: 0 } }));
        }
      }
  },
});

import { defaulted, plainUnits, required, types } from '@pecan/kernel';
import { inactiveLeaveType, leaveBalances, leaveTypeCode, maximumOf, printedLeave } from '@pecan/leave';
import { withoutZeros } from '@pecan/postings';
import { refuseInput } from '../inputs';
import { withoutLeavers } from '../leavers';
import { defineMassUpdate } from '../mass-update';
import { clearing, loadHeldLeave } from './held-leave';

const leaveType = required('Leave Type', leaveTypeCode);

export const addLeave = defineMassUpdate({
  name: 'leave-add',
  title: 'Add a leave type',
  description: 'Give a leave type to those of a group who do not have it',
  inputs: {
    leaveType,
    beginBalance: defaulted('Begin Balance', types.units, 0),
    earned: defaulted('Leave Earned', types.units, 0),
    used: defaulted('Leave Used', types.units, 0),
  },
  async work({ leaveType: code, beginBalance: beginning, earned, used }, scope, changes) {
    const held = await loadHeldLeave(scope, [code]);
    const type = held.typeOf(code);
    if (type.status === 'Inactive') throw inactiveLeaveType(type);
    const [ending, most = Infinity] = [beginning + earned - used, maximumOf(type)];
    if (ending < 0) refuseInput('Leave Used', 'It is more than the Begin Balance and the Leave Earned. Give less.');
    if (ending > most)
      refuseInput('Begin Balance', `The balance would pass the type's maximum of ${plainUnits(most)}. Give less.`);
    const lines = withoutZeros([
      { kind: 'leaveEarned', amount: earned, code },
      { kind: 'leaveUsed', amount: used, code },
    ]);
    for (const { person } of withoutLeavers(scope, changes)) {
      if (held.standingOf(person.employee, code)) continue;
      changes.save(person, leaveBalances, undefined, { employee: person.employee, code, beginning });
      changes.post(person, lines);
    }
  },
});

export const deleteLeave = defineMassUpdate({
  name: 'leave-delete',
  title: 'Delete a leave type',
  description: 'Take a leave type from a group',
  inputs: { leaveType, forfeit: defaulted('Forfeit', types.yesNo, false, 'also from those who have some of it left') },
  async work({ leaveType: code, forfeit }, scope, changes) {
    const held = await loadHeldLeave(scope, [code]);
    const type = held.typeOf(code);
    for (const { person } of scope.members) {
      const { employee } = person;
      const standing = held.standingOf(employee, code);
      if (!standing) continue;
      const { opening, ending } = standing;
      const cause = `Leave type ${code} has ${printedLeave(ending, type)} left, and stays.`;
      if (ending > 0 && type.compTimeCap) changes.warn(person, 'COMP_TIME_OWED', `${cause} Pay it out first.`);
      else if (ending !== 0 && !forfeit) changes.warn(person, 'LEAVE_LEFT', `${cause} To take it too, give Forfeit.`);
      else {
        // The record takes the opening balance with it, so what is posted must come to nothing.
        changes.post(person, clearing(standing, (opening ?? 0) - ending));
        if (opening !== undefined)
          changes.record(
            person,
            leaveBalances,
            leaveBalances.Removed.of({ before: { employee, code, beginning: opening } }),
          );
      }
    }
  },
});

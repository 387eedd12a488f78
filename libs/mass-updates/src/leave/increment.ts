import {
  counted,
  defaulted,
  distinct,
  type FieldType,
  plainUnits,
  printedSchoolYear,
  required,
  type Thousandths,
  types,
  Unreadable,
} from '@pecan/kernel';
import { atMaximum, inactiveLeaveType, leaveTypeCode, withinMaximum } from '@pecan/leave';
import { payrolls } from '@pecan/payroll';
import { forNewYear, refuseInput } from '../inputs';
import { withoutLeavers } from '../leavers';
import { defineMassUpdate } from '../mass-update';
import { hasMoved, loadHeldLeave, loadYearsUpdates } from './held-leave';

const increment: FieldType<{ readonly code: string; readonly units: Thousandths }> = {
  hint: 'type=units',
  show: ({ code, units }) => `${code}=${plainUnits(units)}`,
  parse(given) {
    const [, code = '', amount = ''] = /^([^=]+)=([^=]+)$/.exec(given) ?? [];
    const units = code ? types.units.parse(amount) : 0;
    if (units === 0) throw new Unreadable('is not a leave type and its units. Write it like 08=5.');
    return { code: leaveTypeCode.parse(code), units };
  },
};

export const incrementLeave = defineMassUpdate({
  name: 'leave-increment',
  title: 'Increment leave earned',
  description: "Give a group its year's leave, up to each type's maximum",
  inputs: {
    ...forNewYear,
    increment: required('Increment', types.listOf(increment), 'like 01=5,08=5'),
    again: defaulted('Again', types.yesNo, false, 'also for those who have had that type for that year'),
  },
  async work({ increment: increments, again }, scope, changes) {
    const codes = increments.map(({ code }) => code);
    if (distinct(codes).length < codes.length) refuseInput('Increment', 'A leave type is listed twice. Keep one.');
    const held = await loadHeldLeave(scope, codes);
    const { incrementOf, zeroingOf } = await loadYearsUpdates(scope);
    const members = withoutLeavers(scope, changes);
    const year = printedSchoolYear(scope.schoolYear);
    const runs = (await scope.snapshot.find(payrolls)).filter(({ periods }) => periods.schoolYear === scope.schoolYear);
    for (const { code, units } of increments) {
      const type = held.typeOf(code);
      if (type.status === 'Inactive') throw inactiveLeaveType(type);
      if (runs.some((run) => run.increments?.some((other) => other.code === code))) {
        const cause = `A payroll of ${year} has incremented leave type ${code} too.`;
        changes.note('INCREMENTED_BY_PAYROLL', `${cause} Check that both are meant.`);
      }
      let [lacking, unzeroed] = [0, 0];
      for (const { person } of members) {
        const [standing, given] = [held.standingOf(person.employee, code), incrementOf(person.employee, code)];
        if (!standing) lacking++;
        else if (given && !again) {
          const cause = `Leave type ${code} was given for ${year} in commit ${given}, and is not given twice.`;
          changes.warn(person, 'ALREADY_INCREMENTED', `${cause} To add more, give Again.`);
        } else {
          const amount = withinMaximum(units, standing.ending, type);
          if (amount < units) changes.warn(person, 'LEAVE_AT_MAXIMUM', atMaximum(amount, units, type));
          if (hasMoved(standing) && !zeroingOf(person.employee, code) && !again) unzeroed++;
          changes.post(person, [{ kind: 'leaveEarned', amount, code }]);
        }
      }
      if (lacking > 0) {
        const cause = `Leave type ${code} is not held by ${counted(lacking, 'employee')} of the selection.`;
        changes.note('LEAVE_NOT_HELD', `${cause} To give it to them, use mass leave-add first.`);
      }
      if (unzeroed > 0) {
        const cause = `Leave type ${code} has not been zeroed for ${year} for ${counted(unzeroed, 'employee')}, whose earned and used would add to the old year's.`;
        changes.note('LEAVE_NOT_ZEROED', `${cause} Use mass leave-zero first.`);
      }
    }
  },
});

import { extraDutyCode, extraDutyCodes } from '@pecan/district';
import { indexBy, optional, printedMoney, printedSchoolYear, Refusal, required, types } from '@pecan/kernel';
import { dutiesToDate, total } from '@pecan/postings';
import { extraDuties, jobs } from '@pecan/staff';
import { action, checkAction, filledIn, plannable, refuseInput } from '../inputs';
import { loadAccountCheck, recordsOf } from '../jobs/records';
import { withoutLeavers } from '../leavers';
import { defineMassUpdate } from '../mass-update';

const USUAL = { annualAmount: 0, payments: 12, beginDate: undefined, account: undefined };

export const updateExtraDuty = defineMassUpdate({
  name: 'extra-duty',
  title: 'Update extra duty',
  description: 'Add a stipend to a group, change it, or delete it',
  inputs: {
    action,
    code: required('Extra Duty Code', extraDutyCode),
    annualAmount: optional('Annual Amount', types.money),
    payments: optional('Payments', types.wholeNumber(1, 27), 'for a new one, blank is 12'),
    firstPayDate: optional('First Pay Date', types.date),
    account: optional('Account Code', types.accountCode, "for a new one, blank follows the primary job's distribution"),
    ...plannable,
  },
  async work(given, scope, changes) {
    const { current, schoolYear, employee } = scope;
    const { code, annualAmount, payments, firstPayDate: beginDate, account } = given;
    const values = filledIn({ annualAmount, payments, beginDate, account });
    checkAction(given.action, values);
    if (given.action === 'Add' && annualAmount === undefined)
      refuseInput('Annual Amount', 'A new stipend needs it. Give it.');
    if (!(await current.get(extraDutyCodes, code)))
      throw new Refusal('UNKNOWN_CODE', `There is no extra duty code ${code}. Check it.`);
    const held = await recordsOf(extraDuties, scope);
    const toDate = indexBy(
      await current.find(dutiesToDate, { year: schoolYear, employee, code }),
      (row) => row.employee,
    );
    const checkAccount = await loadAccountCheck(scope, changes);
    const employed = await recordsOf(jobs, scope);
    for (const { person } of given.action === 'Add' ? withoutLeavers(scope, changes) : scope.members) {
      const before = held.get(person.employee)?.find((row) => row.code === code);
      if ((given.action === 'Add') === (before !== undefined)) continue;
      const after = { schoolYear, employee: person.employee, code, ...USUAL, ...before, ...values };
      const isRevalued =
        given.action === 'Delete' || after.annualAmount !== before?.annualAmount || after.payments !== before.payments;
      if (!before && !employed.has(person.employee)) {
        const cause = `There is no job in ${scope.plan ? 'the plan' : printedSchoolYear(schoolYear)} for extra duty ${code} to go with, so it is not added.`;
        changes.warn(person, 'NO_JOB', `${cause} Add the job first.`);
      } else if (before && isRevalued && total(toDate.get(person.employee)?.totals, 'dutyPayments') > 0) {
        const cause = `Extra duty ${code} of ${printedMoney(before.annualAmount)} has begun to be paid, and is left as it is.`;
        changes.warn(person, 'STIPEND_BEGUN', `${cause} Change it in extra-duty.csv.`);
      } else if (before && given.action === 'Delete') changes.remove(person, extraDuties, before);
      else {
        if (account) checkAccount(person, `Extra duty ${code}`, account);
        changes.save(person, extraDuties, before, after);
      }
    }
  },
});

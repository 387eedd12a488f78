import { deductionCode, deductionCodes } from '@pecan/district';
import { distinct, indexBy, negate, optional, Refusal, required, types } from '@pecan/kernel';
import { deductionsToDate, total } from '@pecan/postings';
import {
  type Deduction,
  deductionAmount,
  DeductionCountRestarted,
  deductions,
  type Employee,
  OPEN_ENDED,
} from '@pecan/staff';
import type { Changes } from '../changes';
import { action, checkAction, filledIn, plannable, refuseInput } from '../inputs';
import { defineMassUpdate, type Scope } from '../mass-update';

const BLANK = {
  ...{ employerAmount: 0, cafeteria: false, payments: OPEN_ENDED, beginDate: undefined, endDate: undefined },
  ...{ totalOwed: undefined, caseNumber: undefined, orderDate: undefined, exemptAmount: undefined },
  ...{ supportLimit: undefined, hsaCoverage: undefined },
};

/** The importer counts afresh when the count or the Begin Date differs. Last year's 12, given again, does not differ. */
async function loadRestart(
  { current, employee }: Scope,
  code: string,
  changes: Changes,
): Promise<(person: Employee, before: Deduction, after: Deduction) => void> {
  const toDate = indexBy(await current.find(deductionsToDate, { employee, code }), (row) => row.employee);
  return (person, before, { payments, beginDate }) => {
    const taken = total(toDate.get(person.employee)?.totals, 'deductionPayments');
    if (taken === 0 || payments === OPEN_ENDED || payments !== before.payments || beginDate !== before.beginDate)
      return;
    const lines = [{ kind: 'deductionPayments', amount: negate(taken), code } as const];
    changes.record(person, deductions, DeductionCountRestarted.of({ employee: person.employee, periods: {}, lines }));
  };
}

function noteFrequencies({ members }: Scope, changes: Changes): void {
  const paid = distinct(
    members.flatMap(({ person }) => (changes.employees.has(person.employee) ? person.frequency : [])),
  );
  if (paid.length < 2) return;
  const cause = `The amount is for a paycheck, and these staff are paid in frequencies ${paid.toSorted().join(' and ')}.`;
  changes.note('FREQUENCIES_DIFFER', `${cause} For the same amount a month, update one Frequency at a time.`);
}

export const updateDeductions = defineMassUpdate({
  name: 'deductions',
  title: 'Update deductions',
  description: 'Add a deduction to a group, change its amounts, or delete it',
  needs: 'change pay',
  inputs: {
    action,
    code: required('Deduction Code', deductionCode),
    amount: optional('Amount', deductionAmount, 'for a paycheck'),
    employerAmount: optional('Employer Amount', deductionAmount),
    cafeteria: optional('Cafe 125', types.yesNo),
    payments: optional('Remaining Payments', types.wholeNumber(0, OPEN_ENDED), '99 is open-ended'),
    beginDate: optional('Begin Date', types.date, 'the first pay date'),
    endDate: optional('End Date', types.date, 'the last pay date'),
    oldAmount: optional('Old Amount', deductionAmount, 'change or delete only the deductions of this amount'),
    ...plannable,
  },
  async work(given, scope, changes) {
    const { snapshot, current, employee, members, plan } = scope;
    const { code, amount, employerAmount, cafeteria, payments, beginDate, endDate, oldAmount } = given;
    const values = filledIn({ amount, employerAmount, cafeteria, payments, beginDate, endDate });
    checkAction(given.action, values);
    if (given.action === 'Add' && amount === undefined)
      refuseInput('Amount', 'A new deduction needs it. Give it, or 0.');
    if (given.action === 'Add' && oldAmount !== undefined) refuseInput('Old Amount', 'Add has none. Leave this out.');
    if (!(await snapshot.get(deductionCodes, code)))
      throw new Refusal('UNKNOWN_DEDUCTION_CODE', `There is no deduction code ${code}. Check it.`);
    const byEmployee = (rows: Deduction[]): Map<string, Deduction> => indexBy(rows, (row) => row.employee);
    const held = byEmployee(await snapshot.find(deductions, { employee, code }));
    const inForce = byEmployee(plan ? await current.find(deductions, { employee, code }) : []);
    const restart = payments !== undefined && !plan ? await loadRestart(scope, code, changes) : undefined;
    for (const { person } of members) {
      const before = held.get(person.employee);
      if (given.action === 'Add') {
        const added = { employee: person.employee, code, amount: 0, ...BLANK, ...values };
        if (!before) changes.save(person, deductions, undefined, added);
      } else if (before && (oldAmount === undefined || JSON.stringify(before.amount) === JSON.stringify(oldAmount))) {
        if (given.action === 'Change') {
          changes.save(person, deductions, before, { ...before, ...values });
          restart?.(person, before, { ...before, ...values });
        } else if (inForce.has(person.employee)) {
          // The current year's record would show through a gap in the plan, so the plan stops it instead.
          changes.save(person, deductions, before, { ...before, payments: 0 });
        } else changes.remove(person, deductions, before);
      }
    }
    if ([amount, employerAmount].some((cents) => typeof cents === 'number' && cents > 0))
      noteFrequencies(scope, changes);
  },
});

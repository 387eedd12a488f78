import type { ImportRule } from '@pecan/importing';
import { printedMoney } from '@pecan/kernel';
import { employees } from '../employees';

export const checkEmployees: ImportRule = (review) => {
  const changes = review.changesTo(employees);
  const bySsn = Map.groupBy(changes.length > 0 ? review.all(employees) : [], (employee) => employee.ssn);
  for (const change of changes) {
    const { employee, ssn, frequency } = change.record;
    const twin = ssn && bySsn.get(ssn)?.find((other) => other.employee !== employee);
    if (twin) review.refuse(change, 'ssn', `Employee ${twin.employee} has the same SSN. Correct one of the two.`);
    if (change.before && change.before.frequency !== frequency) {
      const advice = "Move their unpaid transmittals to its pay dates, and check each job's payments.";
      review.warn(change, 'FREQUENCY_CHANGED', `Employee ${employee} moves to frequency ${frequency}. ${advice}`);
    }
    const { children = 0, otherDependents = 0, dependents } = change.record;
    const { before } = change;
    const countsDiffer = children !== (before?.children ?? 0) || otherDependents !== (before?.otherDependents ?? 0);
    if (countsDiffer && dependents === (before?.dependents ?? 0)) {
      const cause = `Employee ${employee} has new counts of dependents, but tax goes by the Dependents Amt, which stays ${printedMoney(dependents)}.`;
      review.warn(change, 'DEPENDENTS_AMT_UNCHANGED', `${cause} Give the amount in step 3 of the W-4.`);
    }
  }
};

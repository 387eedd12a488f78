import { printedDate, printedSchoolYear } from '@pecan/kernel';
import { terminationOf } from '@pecan/staff';
import type { Changes } from './changes';
import type { Member } from './group';
import type { Scope } from './mass-update';

/**
 * The members who work in the school year. Someone who left in the spring is still Active while the summer pays out
 * their contract, so Pay Status does not keep them out.
 */
export function withoutLeavers({ members, schoolYear }: Scope, changes: Changes): Member[] {
  return members.filter(({ person, jobs }) => {
    const lastDay = terminationOf(person);
    if (lastDay === undefined || lastDay >= `${schoolYear - 1}-09-01`) return true;
    if (jobs.some((job) => job.schoolYear === schoolYear && job.beginDate <= lastDay)) return true;
    if (person.payStatus === 'Active') {
      const cause = `The Termination Date of ${printedDate(lastDay)} is before any work in ${printedSchoolYear(schoolYear)}`;
      changes.warn(person, 'EMPLOYEE_LEFT', `${cause}, so they are passed over.`);
    }
    return false;
  });
}

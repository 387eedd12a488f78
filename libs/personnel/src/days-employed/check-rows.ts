import type { ImportRule } from '@pecan/importing';
import { printedDate } from '@pecan/kernel';
import { employees } from '@pecan/staff';
import { daysEmployed, type DaysEmployedRow, isReported } from './table';

const reaches = ({ endDate }: DaysEmployedRow, other: DaysEmployedRow): boolean =>
  !endDate || other.beginDate < endDate;

/** For rows that a clerk corrects, or brings from another system. */
export const checkDaysEmployed: ImportRule = (review) => {
  const changes = review.changesTo(daysEmployed);
  const sets = Map.groupBy(changes.length > 0 ? review.all(daysEmployed) : [], (row) => row.employee);
  for (const change of changes) {
    const { before, after } = change;
    if (!after) continue;
    const person = review.find(employees, after.employee);
    if (!before && person && !isReported(person))
      review.refuse(change, 'employee', 'Only Employee Status 1 to 5 and A have days employed. Give the status first.');
    if (before && before.module !== after.module)
      review.refuse(change, 'module', `It says where the row came from. Leave it as ${before.module}.`);
    const twin = sets
      .get(after.employee)
      ?.find((other) => other !== after && reaches(other, after) && reaches(after, other));
    if (!twin) continue;
    const other = `Row ${twin.row}, from ${printedDate(twin.beginDate)},`;
    if (!twin.endDate && !after.endDate)
      review.refuse(
        change,
        'endDate',
        `${other} has no End Date either, and only one row may be open. End the earlier one.`,
      );
    else
      review.refuse(
        change,
        'beginDate',
        `${other} covers some of the same days. End the earlier one on the later one's Begin Date.`,
      );
  }
};

import { description } from '@pecan/district';
import type { ImportRule } from '@pecan/importing';
import { distinct, required } from '@pecan/kernel';
import { defineTable } from '@pecan/records';
import { type Employee, employees, extractId, extractIdSubject } from '@pecan/staff';

export const extractIds = defineTable({
  name: 'extract-ids',
  noun: 'extract ID',
  topic: 'tables',
  columns: { code: required('Extract ID', extractId), description },
  key: ['code'],
  removable: true,
  aliases: ({ code }) => [extractIdSubject(code)],
});

/** A district that keeps no list may use any extract ID. */
export const checkExtractIds: ImportRule = (review) => {
  const listed = review.all(extractIds);
  if (listed.length === 0) return;
  const isUnlisted = ({ extractId: id }: Employee): boolean =>
    id !== undefined && !review.find(extractIds, id) && !review.isDoubtful(extractIds, [id]);
  for (const change of review.changesTo(employees)) {
    const id = change.record.extractId;
    if (id !== change.before?.extractId && isUnlisted(change.record))
      review.refuse(change, 'extractId', `There is no extract ID ${id}. Correct it, or add it to extract-ids.csv.`);
  }
  const [added] = review.changesTo(extractIds).filter(({ before }) => !before);
  const missing = added
    ? distinct(
        review
          .all(employees)
          .filter(isUnlisted)
          .map((person) => person.extractId),
      )
    : [];
  if (added && missing.length > 0) {
    const cause = `Employees have extract IDs that this list lacks: ${missing.sort().join(', ')}.`;
    review.warn(added, 'EXTRACT_IDS_UNLISTED', `${cause} Add them, or correct the employees.`);
  }
};

import type { ImportRule, Review } from '@pecan/importing';
import { plusDays, printedDate } from '@pecan/kernel';
import { keyText } from '@pecan/read-store';
import { changedFields, type Table } from '@pecan/records';
import { earlierEmployeeValues, earlierJobValues, type EarlierValue, employees, jobs } from '@pecan/staff';
import { loadPaySchedule } from '@pecan/payroll';

/** A file changes the newest value, which the next payroll does not read while a dated change is waiting. */
export const noticeWaitingChanges: ImportRule = async (review) => {
  await notice(review, employees, earlierEmployeeValues);
  await notice(review, jobs, earlierJobValues);
};

async function notice(
  review: Review,
  table: Table<{ readonly employee: string }>,
  earlier: Table<EarlierValue & { readonly employee: string }>,
): Promise<void> {
  const dated = new Set(review.changesTo(earlier).map(({ record }) => record.employee));
  const held = Map.groupBy(review.all(earlier), (row) => keyText(table.keyOf(row)));
  for (const change of held.size > 0 ? review.changesTo(table) : []) {
    const { before, after } = change;
    const person = review.find(employees, change.record.employee);
    if (!before || !after || !person || dated.has(person.employee)) continue;
    for (const field of changedFields(before, after)) {
      const label = table.columns[field]?.label;
      const [through] = (held.get(keyText(table.keyOf(after))) ?? [])
        .filter(({ column }) => column === label)
        .map((row) => row.through)
        .sort()
        .slice(-1);
      const [next] = through ? (await loadPaySchedule(review.snapshot, person.frequency)).coming : [];
      if (!through || !next || next.endDate > through) continue;
      const cause = `${label ?? ''} has a change from ${printedDate(plusDays(through, 1))}, so this value holds only from that day.`;
      review.warn(change, 'CHANGE_WAITING', `${cause} To change it sooner, use staff change.`);
    }
  }
}

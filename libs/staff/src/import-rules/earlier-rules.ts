import type { Change, ImportRule, Review } from '@pecan/importing';
import { distinct, printedDate } from '@pecan/kernel';
import { keyText } from '@pecan/read-store';
import { keyInWords, type Table } from '@pecan/records';
import { earlierEmployeeValues, earlierJobValues, type EarlierValue } from '../earlier-tables';
import { recordOn } from '../earlier-values';
import { employees } from '../employees';
import { jobs } from '../jobs';

/** A payroll may read any version of a record, so each must be as sound as the newest. */
export const checkEarlierValues: ImportRule = (review) => {
  checkVersions(review, employees, earlierEmployeeValues);
  checkVersions(review, jobs, earlierJobValues);
};

function checkVersions(review: Review, table: Table, earlier: Table<EarlierValue>): void {
  const keyOf = (row: object): string => keyText(table.keyOf(row));
  const held = Map.groupBy(review.all(earlier), keyOf);
  if (held.size === 0) return;
  const changes: Change[] = [...review.changesTo(earlier), ...review.changesTo(table)];
  for (const [key, change] of new Map(changes.map((one) => [keyOf(one.record), one]))) {
    const record = review.find(table, ...table.keyOf(change.record));
    const values = held.get(key) ?? [];
    for (const day of distinct(values.map(({ through }) => through))) {
      for (const problem of record ? problemsOf(review, table, recordOn(table, record, values, day)) : []) {
        const when = `Through ${printedDate(day)}, by ${earlier.name}.csv, the ${table.noun} would not be sound.`;
        review.refuse(change, undefined, `${when} ${problem}`);
      }
    }
  }
}

function* problemsOf(review: Review, table: Table, version: object): Generator<string> {
  for (const fault of table.faults?.(version) ?? [])
    if (fault) yield `${table.columns[fault[0]]?.label ?? ''}: ${fault[1]}`;
  for (const { table: other, key } of table.references?.({ ...version }) ?? []) {
    if (key.every((part) => part !== undefined) && !review.find(other, ...key) && !review.isDoubtful(other, key))
      yield `There is no ${other.noun} ${keyInWords(other, key)}. Correct it.`;
  }
}

import type { Key, Snapshot } from '@pecan/read-store';
import { keyInWords, rowsOf, subjectOf, type Table } from '@pecan/records';
import type { Row } from './cells';
import { REMOVE } from './headings';
import type { Review } from './review';

/** Whether a record has had its effect, and so can do without the records that it names. */
export type Settled = (table: Table, key: Key, snapshot: Snapshot) => Promise<boolean>;

/** Each row may name only records that will exist, whatever else is wrong with it. */
export async function checkReferences(
  table: Table,
  rows: readonly Row[],
  review: Review,
  isSettled: Settled,
): Promise<void> {
  const defaults = table.keyDefaults?.(review) ?? {};
  for (const row of rows.filter(({ values }) => values[REMOVE] !== true)) {
    const given = Object.fromEntries(Object.entries(row.values).filter(([, value]) => value !== undefined));
    for (const { column, table: other, key } of table.references?.({ ...defaults, ...given }) ?? []) {
      if (!key.every((part) => part !== undefined) || review.find(other, ...key) || review.isDoubtful(other, key))
        continue;
      if (await isSettled(table, table.keyOf({ ...defaults, ...given }), review.snapshot)) continue;
      const remedy = `Correct it, or add it to ${other.name}.csv.`;
      review.findings.refuse(row.placeOf(column), `There is no ${other.noun} ${keyInWords(other, key)}. ${remedy}`);
    }
  }
}

/** A record may go only when nothing names it any more. */
export async function checkRemovals(tables: readonly Table[], review: Review, isSettled: Settled): Promise<void> {
  const removals = tables.flatMap((table) =>
    review.changesTo(table).flatMap((change) => (change.after ? [] : [{ table, change }])),
  );
  if (removals.length === 0) return;
  const removed = new Set(removals.map(({ table, change }) => subjectOf(table, table.keyOf(change.record))));
  const namedBy = new Map<string, string>();
  const standing = new Set<string>();
  for (const table of tables) {
    for (const record of review.all(table)) {
      const name = `${table.noun} ${keyInWords(table, table.keyOf(record))}`;
      for (const alias of table.aliases?.(record) ?? []) standing.add(alias);
      for (const needed of table.needs?.(record) ?? []) namedBy.set(needed, name);
      for (const reference of rowsOf(record).flatMap((row) => table.references?.(row) ?? [])) {
        const subject = subjectOf(reference.table, reference.key as Key);
        if (removed.has(subject) && !(await isSettled(table, table.keyOf(record), review.snapshot)))
          namedBy.set(subject, name);
      }
    }
  }
  for (const { table, change } of removals) {
    const names = [subjectOf(table, table.keyOf(change.record)), ...(table.aliases?.(change.record) ?? [])];
    const user = names.map((name) => !standing.has(name) && namedBy.get(name)).find(Boolean);
    if (user) review.refuse(change, REMOVE, `The ${user} still names this ${table.noun}. Remove that as well.`);
  }
}

import { by, present } from '@pecan/kernel';
import { keyText } from '@pecan/read-store';
import { changedFields, type Table } from '@pecan/records';
import type { Row } from './cells';
import { placeText } from './findings';
import { REMOVE } from './headings';
import type { Review } from './review';
import { withSecrets } from './secrets';

type Loose = Record<string, unknown>;

/** Lays a table's rows over its stored records, and notes each difference. Returns how many records were the same. */
export function merge(table: Table, given: readonly Row[], review: Review): number {
  const defaults = table.keyDefaults?.(review) ?? {};
  const rows = given.map((row) => withKey(table, row, defaults, review)).filter((row) => row !== undefined);
  let same = 0;
  for (const group of Map.groupBy(rows, (row) => keyText(table.keyOf(row.values))).values()) {
    const first = present(group[0], 'a row');
    const key = table.keyOf(first.values);
    review.see(table, key);
    const before = review.find(table, ...key);
    const removing = first.values[REMOVE] === true;
    const after = removing ? undefined : recordOf(table, group, before, review);
    if (!belongTogether(table, group, review) || (!removing && !after)) review.doubt(table, key);
    else if (before && after ? changedFields(before, after).length === 0 : before === after) same++;
    else {
      const change = {
        before,
        after,
        record: present(after ?? before, 'a record'),
        placeOf: first.placeOf.bind(first),
      };
      const faults = [...((after && table.faults?.(after)) ?? [])].filter((fault) => fault !== false);
      for (const fault of faults) review.refuse(change, ...fault);
      // Rules across tables may then take every record that they see to be sound by itself.
      if (faults.length > 0) review.doubt(table, key);
      else review.apply(table, change);
    }
  }
  return same;
}

function withKey(table: Table, row: Row, defaults: Loose, review: Review): Row | undefined {
  const values = { ...row.values };
  const lacking = table.key.filter((field) => (values[field] ??= defaults[field]) === undefined);
  if (lacking.length === 0) return { ...row, values };
  for (const field of lacking) refuseBlank(table, row, field, review);
  review.doubt(table);
  return undefined;
}

function refuseBlank(table: Table, row: Row, field: string, review: Review): void {
  if (row.unread.includes(field)) return;
  const { label, type } = present(table.columns[field], `the column ${field}`);
  const kind = table.layout === 'options' ? 'option' : 'column';
  if (field in row.values) review.findings.refuse(row.placeOf(field), `${label} is blank. Fill it in (${type.hint}).`);
  else review.findings.refuse(row.headerPlace, `The ${kind} ${label} is missing. Add it.`);
}

function belongTogether(table: Table, [first, ...others]: readonly Row[], review: Review): boolean {
  const { source } = present(first, 'a row').placeOf();
  const clashing = others.filter(
    (row) =>
      table.layout !== 'group' ||
      row.headerPlace !== first?.headerPlace ||
      Boolean(row.values[REMOVE]) !== Boolean(first.values[REMOVE]),
  );
  for (const row of clashing) {
    const earlier = placeText(first?.placeOf() ?? { source });
    review.findings.refuse(
      row.placeOf(table.key.at(-1)),
      `This ${table.noun} is also at ${earlier}. Keep one of them.`,
    );
  }
  return clashing.length === 0;
}

/** A column that the file lacks keeps its stored value, so a file of two columns can change one of them. */
function filled(table: Table, row: Row, stored: Loose | undefined, review: Review): Loose | undefined {
  const record: Loose = table.layout === 'options' ? { id: row.values.id } : {};
  let whole = row.unread.length === 0;
  for (const [field, column] of Object.entries(table.columns)) {
    const value = field in row.values ? row.values[field] : (stored?.[field] ?? column.fallback);
    if (value !== undefined) record[field] = value;
    else if (column.required) {
      refuseBlank(table, row, field, review);
      whole = false;
    }
  }
  return whole ? record : undefined;
}

function recordOf(table: Table, group: readonly Row[], before: object | undefined, review: Review): object | undefined {
  const stored = table.layout === 'group' ? undefined : (before as Loose | undefined);
  const rows = group.map((row) => filled(table, withSecrets(table, row, before, review.findings), stored, review));
  if (!rows.every((row) => row !== undefined)) return undefined;
  if (table.layout !== 'group') return rows[0];
  const key = table.keyOf(present(rows[0], 'a row'));
  const rest = rows.map((row) =>
    Object.fromEntries(Object.entries(row).filter(([field]) => !table.key.includes(field))),
  );
  // Sorting a spreadsheet must not look like a change.
  if (!table.ordered) rest.sort(by((row) => JSON.stringify(row)));
  return { ...Object.fromEntries(table.key.map((field, at) => [field, key[at]])), rows: rest };
}

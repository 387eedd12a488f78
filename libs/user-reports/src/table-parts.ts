import { headingOf } from '@pecan/kernel';
import type { Key } from '@pecan/read-store';
import { Lookup, type Table } from '@pecan/records';
import { employees, jobs } from '@pecan/staff';
import { JOB_PARTS, JOB_RENAMES } from './job-parts';
import { type Item, itself, offered, type Offered, type Part } from './source';

type Way = Part['open'];

export function nameIn(table: Table, field: string): string {
  return (table === jobs ? JOB_RENAMES[field] : undefined) ?? table.columns[field]?.label ?? field;
}

function fieldsOf(table: Table, isWanted: (field: string) => boolean, prefix = ''): Offered[] {
  return Object.entries(table.columns)
    .filter(([field]) => isWanted(field))
    .map(([field, column]) => offered(column, (item) => item[field], prefix + nameIn(table, field)));
}

const besideKey = (table: Table, prefix?: string): Offered[] =>
  fieldsOf(table, (field) => !table.key.includes(field), prefix);

function partOf(table: Table, columns: readonly Offered[], open: Way): Part {
  return { title: headingOf(table.name), needs: `read ${table.topic}`, columns, open };
}

/** The way to the one record of a table that a row names. */
function wayTo(table: Table, keyOf: (row: Item) => readonly unknown[] | undefined): Way {
  return async (snapshot) => {
    const records = await Lookup.load(snapshot, table);
    return (row) => {
      const key = keyOf(row);
      return key && !key.includes(undefined) ? (records.get(...(key as Key)) as Item | undefined) : undefined;
    };
  };
}

function onward(first: Way, second: Way): Way {
  return async (snapshot) => {
    const [near, far] = [await first(snapshot), await second(snapshot)];
    return (row) => {
      const item = near(row);
      return item && far(item);
    };
  };
}

/** What the codes in a table stand for: `Pay Campus Name`, `Job Code Description`. */
function codeParts(table: Table): Part[] {
  return (table.references?.({}) ?? [])
    .filter(({ table: other }) => other.layout === 'row' && !other.key.includes('employee'))
    .map(({ column, table: other }) => {
      const keyOf = (item: Item): readonly unknown[] | undefined =>
        table.references?.(item).find((one) => one.column === column && one.table === other)?.key;
      return { ...partOf(other, besideKey(other, `${nameIn(table, column)} `), wayTo(other, keyOf)), repeats: true };
    });
}

const workedOutFrom = (table: Table): readonly Part[] => [...(table === jobs ? JOB_PARTS : []), ...codeParts(table)];

export function ownParts(table: Table): Part[] {
  return [
    partOf(
      table,
      fieldsOf(table, () => true),
      itself,
    ),
    ...workedOutFrom(table),
  ];
}

/**
 * The employee's records of which a row with that key has at most one. The headings must agree as well as the fields,
 * since a deduction's `code` is not a leave balance's. `isUnique` says that no two rows have the same key.
 */
export function joinedParts(
  key: Readonly<Record<string, string | undefined>>,
  tables: readonly Table[],
  employeeOf: (row: Item) => unknown,
  isUnique: boolean,
): Part[] {
  const joined = tables.filter(
    ({ layout, key: fields, columns }) =>
      layout === 'row' && fields.includes('employee') && fields.every((field) => key[field] === columns[field]?.label),
  );
  return [...joined.filter((table) => table === employees), ...joined.filter((table) => table !== employees)].flatMap(
    (table) => {
      const way = wayTo(table, (row) =>
        table.key.map((field) => (field === 'employee' ? employeeOf(row) : row[field])),
      );
      const further = workedOutFrom(table).map((part) => ({ ...part, open: onward(way, part.open) }));
      const repeats = !isUnique || table.key.length < Object.keys(key).length;
      return [partOf(table, besideKey(table), way), ...further].map((part) => ({ repeats, ...part }));
    },
  );
}

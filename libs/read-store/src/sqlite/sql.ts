import type { Collection, KeyValue } from '../collection';
import { type Grouping, isList, type Query, type Where } from '../read-store';

export interface Sql {
  readonly text: string;
  readonly values: readonly KeyValue[];
}

// Names come from definitions, never from users, and are still checked because SQL cannot bind them.
function checked(name: string): string {
  if (!/^[\w.-]+$/.test(name)) throw new Error(`${JSON.stringify(name)} cannot name a collection or a field.`);
  return name;
}

export const tableOf = (collection: Collection): string => `"docs/${checked(collection.name)}"`;
export const keyColumns = (collection: Collection): string[] => collection.key.map((_, index) => `k${index}`);

export function valuesSql(width: number, rows: number): string {
  const row = `(${Array<string>(width).fill('?').join()})`;
  return `VALUES ${Array<string>(rows).fill(row).join()}`;
}

// Each call into SQLite costs as much as a small row does.
const ROWS_AT_A_TIME = 20;

/** Runs a statement for all the rows in `values`, many at a time. Only two statements are ever compiled for it. */
export function inRuns<V>(values: readonly V[], width: number, runner: (rows: number) => (run: V[]) => void): void {
  let at = 0;
  for (const rows of [ROWS_AT_A_TIME, 1]) {
    const step = rows * width;
    if (at + step > values.length) continue;
    for (const run = runner(rows); at + step <= values.length; at += step) run(values.slice(at, at + step));
  }
}

export function schemaOf(collection: Collection): string {
  const table = tableOf(collection);
  const keys = keyColumns(collection);
  const index = (name: string, columns: readonly string[]): string =>
    `CREATE UNIQUE INDEX "${collection.name}/${name}" ON ${table} (${columns.join()}, since);`;
  const others = collection.indexes.map((field) => {
    const first = expression(collection, field);
    return index(checked(field), [first, ...keys.filter((key) => key !== first)]);
  });
  return [
    `CREATE TABLE ${table} (${keys.join()}, since INTEGER NOT NULL, document TEXT);`,
    index('by key', keys),
    ...others,
  ].join('\n');
}

function expression(collection: Collection, field: string): string {
  const index = collection.key.indexOf(field);
  return index >= 0 ? `k${index}` : `(document ->> '$.${checked(field)}')`;
}

function conditions(collection: Collection, where: Where, onKey: boolean): Sql {
  const values: KeyValue[] = [];
  let text = '';
  const add = (field: string, test: string, value: KeyValue | undefined): void => {
    if (value === undefined) return;
    text += ` AND ${expression(collection, field)} ${test}`;
    values.push(value);
  };
  for (const [field, condition] of Object.entries(where)) {
    if (collection.key.includes(field) !== onKey) continue;
    if (isList(condition)) add(field, 'IN (SELECT value FROM json_each(?))', JSON.stringify(condition));
    else if (typeof condition !== 'object') add(field, '= ?', condition);
    else {
      add(field, '>= ?', condition.from);
      add(field, '<= ?', condition.through);
    }
  }
  return { text, values };
}

const newestKeys = (collection: Collection): string[] => keyColumns(collection).map((column) => `newest_${column}`);

/**
 * The newest version of each key up to the commit. The index alone picks them, so old versions are never read, and
 * gives them in order, so a page in the key's order needs no sort of all the rest.
 */
function standing(collection: Collection, commit: number, where: Where = {}): Sql {
  const table = tableOf(collection);
  const columns = keyColumns(collection);
  const keys = conditions(collection, where, true);
  const others = conditions(collection, where, false);
  return {
    text: `FROM (SELECT rowid AS id, max(since), ${columns.map((column) => `${column} AS newest_${column}`).join()}
             FROM ${table} WHERE since <= ?${keys.text} GROUP BY ${columns.join()} ORDER BY ${columns.join()}) AS newest
           CROSS JOIN ${table} AS version ON version.rowid = newest.id
           WHERE document IS NOT NULL${others.text}`,
    values: [commit, ...keys.values, ...others.values],
  };
}

/** The document under each of so many keys, in their order. Bind the commit first. */
export function getSql(collection: Collection, keys: number): string {
  const columns = keyColumns(collection);
  const match = columns.map((column, index) => `${column} = column${index + 1}`).join(' AND ');
  return `SELECT (SELECT document FROM ${tableOf(collection)} WHERE ${match} AND since <= ? ORDER BY since DESC LIMIT 1)
    FROM (${valuesSql(columns.length, keys)})`;
}

export function findSql(collection: Collection, commit: number, query: Query): Sql {
  const { text, values } = standing(collection, commit, query.where);
  const order = (query.sort ?? []).map((by) => `${expression(collection, by.field)}${by.descending ? ' DESC' : ''}`);
  const ties = newestKeys(collection).map((column) => (query.sort?.[0]?.descending ? `${column} DESC` : column));
  return {
    // SQLite compiles a statement again each time that a bare limit is bound.
    text: `SELECT document ${text} ORDER BY ${[...order, ...ties].join()} LIMIT ? + 0 OFFSET ?`,
    values: [...values, query.limit ?? -1, query.skip ?? 0],
  };
}

export function sumSql(collection: Collection, commit: number, grouping: Grouping): Sql {
  const { text, values } = standing(collection, commit, grouping.where);
  const by = grouping.by.map((field) => expression(collection, field));
  const sums = grouping.sum.map((field) => `coalesce(sum(${expression(collection, field)}), 0)`);
  const groups = by.length > 0 ? `GROUP BY ${by.join()} ORDER BY ${by.join()}` : 'HAVING count(*) > 0';
  return { text: `SELECT ${['count(*)', ...by, ...sums].join()} ${text} ${groups}`, values };
}

export function historySql(collection: Collection, commit: number, where: Where): Sql {
  const { text, values } = conditions(collection, where, true);
  const order = `${keyColumns(collection).join()}, since`;
  return {
    text: `SELECT document, ${order} FROM ${tableOf(collection)} WHERE since <= ?${text} ORDER BY ${order}`,
    values: [commit, ...values],
  };
}

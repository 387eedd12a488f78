import type { Database, Statement } from 'better-sqlite3';

// The texts come from the program's own queries, so there are few. The bound is for a mistake.
const MOST_KEPT = 1000;
const kept = new WeakMap<Database, Map<string, Statement>>();

/** Compiles a statement once for each connection. It keeps its mode, so always `pluck` a text, or `raw`, or neither. */
export function prepared<Values extends unknown[], Row = unknown>(db: Database, sql: string): Statement<Values, Row> {
  let statements = kept.get(db);
  if (!statements || statements.size > MOST_KEPT) kept.set(db, (statements = new Map<string, Statement>()));
  let statement = statements.get(sql);
  if (!statement) statements.set(sql, (statement = db.prepare(sql)));
  return statement as Statement<Values, Row>;
}

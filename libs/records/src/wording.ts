import { capitalised, type Field, type Fields, printedAccount, shown, type Topic } from '@pecan/kernel';
import { masked, type Story } from '@pecan/ledger';
import type { Collection, Key } from '@pecan/read-store';

/** As much of a table as its wording needs. */
export interface Worded<R extends object = object> extends Collection<R> {
  readonly noun: string;
  readonly topic: Topic;
  readonly columns: Fields;
  readonly layout: 'row' | 'group' | 'options';
}

/** A record as the rows of its file. */
export function rowsOf(record: object): Record<string, unknown>[] {
  const { rows, ...shared } = record as { rows?: readonly object[] };
  return rows ? rows.map((row) => ({ ...shared, ...row })) : [shared];
}

export function keyInWords(table: Worded, key: Key): string {
  if (table.layout === 'options') return '';
  return key.map((part, at) => (table.key[at] === 'account' ? printedAccount(String(part)) : part)).join(' ');
}

/** A cell for people. A secret is masked, and a blank is nothing. */
export function cellText(column: Field<unknown>, value: unknown): string | undefined {
  if (value === undefined) return undefined;
  return column.type.secret && typeof value === 'string' ? masked(value) : shown(column, value);
}

/** Each column that differs, with before and after. A record that comes or goes leaves out what is at its default. */
export function storyOf<R extends object>(table: Worded<R>, record: R, before?: R, after?: R): Story {
  const [old, now] = [before ? rowsOf(before) : [], after ? rowsOf(after) : []];
  const count = Math.max(old.length, now.length);
  const changes = Array.from({ length: count }).flatMap((_, at) =>
    Object.entries(table.columns).flatMap(([field, column]) => {
      const [was, is] = [old[at], now[at]].map((row) => JSON.stringify(row ? row[field] : column.fallback));
      if (was === is || table.key.includes(field)) return [];
      const label = count > 1 ? `${column.label} (row ${at + 1})` : column.label;
      return { label, before: cellText(column, old[at]?.[field]), after: cellText(column, now[at]?.[field]) };
    }),
  );
  return {
    subject: `${capitalised(table.noun)} ${keyInWords(table, table.keyOf(record))}`.trim(),
    employee: table.key.includes('employee') ? (record as { employee: string }).employee : undefined,
    permission: `read ${table.topic}`,
    action: !before ? 'added' : after ? 'changed' : 'removed',
    changes,
  };
}

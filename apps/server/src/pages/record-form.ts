import type { Entry } from '@pecan/importing';
import { type Field, present, type Problem, typed } from '@pecan/kernel';
import type { Table } from '@pecan/records';
import type { Texts } from '../http/visit';
import type { Visitor } from '../http/visitor';
import { type FormField, formField } from './forms';
import { recordsOf } from './table-access';

const SPARE_ROWS = 2;
const MOST_ROWS = 200;
const MOST_SUGGESTIONS = 500;

/** A group's key is typed once, and its other columns for each row. */
const isShared = (table: Table, field: string): boolean => table.layout !== 'group' || table.key.includes(field);
const columnsWhere = (table: Table, shared: boolean): [string, Field<unknown>][] =>
  Object.entries(table.columns).filter(([field]) => isShared(table, field) === shared);

/** The rows that a form holds. A group's row with nothing typed in it is no row. */
export function entriesIn(table: Table, form: Texts): Entry[] {
  const shared = Object.fromEntries(columnsWhere(table, true).map(([field]) => [field, form[field] ?? '']));
  const rows = Array.from({ length: MOST_ROWS }, (_, at): Entry =>
    Object.fromEntries(columnsWhere(table, false).map(([field]) => [field, form[`${field}-${at}`] ?? ''])),
  ).filter((row) => Object.values(row).some((text) => text?.trim()));
  return rows.length > 0 ? rows.map((row) => ({ ...shared, ...row })) : [shared];
}

/** The codes that a column may name, from a table that is short enough to list. */
async function suggestionsFor(table: Table, visitor: Visitor): Promise<Map<string, FormField['suggestions']>> {
  const found = new Map<string, FormField['suggestions']>();
  for (const { column, table: other } of table.references?.({}) ?? []) {
    const [field = '', more] = other.key;
    if (more || field === 'employee' || !visitor.may(`read ${other.topic}`)) continue;
    const { items } = await recordsOf(other, visitor, {
      limit: MOST_SUGGESTIONS,
    });
    const options = (items as Texts[]).map((record) => ({
      value: typed(present(other.columns[field], field), record[field]),
      label: record.description ?? record.name ?? record.fullName ?? '',
    }));
    found.set(column, options);
  }
  return found;
}

/** A record's form, with an import's problems beside the fields that they are about. */
export async function recordForm(
  table: Table,
  entries: readonly Entry[],
  { isStored, problems, visitor }: { isStored: boolean; problems: readonly Problem[]; visitor: Visitor },
): Promise<{ fields: FormField[]; rows: FormField[][] }> {
  const suggestions = await suggestionsFor(table, visitor);
  const fieldOf = (
    name: string,
    [field, column]: [string, Field<unknown>],
    text: string | undefined,
    place: string,
  ): FormField => ({
    ...formField(name, column, text, problems.find((problem) => problem.place === place)?.message),
    suggestions: suggestions.get(field),
    isFixed: isStored && table.key.includes(field),
  });
  const own = columnsWhere(table, false);
  const filled = entries.filter((entry) => own.some(([field]) => entry[field]));
  return {
    fields: columnsWhere(table, true).map((pair) => fieldOf(pair[0], pair, entries[0]?.[pair[0]], pair[1].label)),
    rows: Array.from({ length: own.length > 0 ? filled.length + SPARE_ROWS : 0 }, (_, at) =>
      own.map((pair) => ({
        ...fieldOf(`${pair[0]}-${at}`, pair, filled[at]?.[pair[0]] ?? '', `${pair[1].label}, row ${at + 1}`),
        isRequired: false,
        help: at === 0 ? pair[1].help : undefined,
      })),
    ),
  };
}

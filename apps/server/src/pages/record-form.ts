import type { Entry } from '@pecan/importing';
import { type Field, type Fields, type Problem, without } from '@pecan/kernel';
import type { Table } from '@pecan/records';
import type { Texts } from '../http/visit';
import type { Visitor } from '../http/visitor';
import { formGroups } from './field-groups';
import { type FormField, formField } from './forms';
import { withSuggestions } from './suggestions';

const SPARE_ROWS = 2;
const MOST_ROWS = 200;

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

/** The columns to suggest codes for. One that refers to another table takes that table's code. */
function codesOf(table: Table): Fields {
  const referring = (table.references?.({}) ?? []).flatMap(({ column, table: { key, columns } }) => {
    const code = key.length === 1 && columns[key.join()];
    return code ? [[column, code] as const] : [];
  });
  const fields = { ...table.columns, ...Object.fromEntries(referring) };
  // A record that is itself a code, or an employee, names a new one.
  const isOwnKey = table.key.length === 1 && (table.key[0] !== 'employee' || table.name === 'employees');
  return isOwnKey ? without(fields, ...table.key) : fields;
}

/** A record's form, with an import's problems beside the fields that they are about. */
export async function recordForm(
  table: Table,
  entries: readonly Entry[],
  { isStored, problems, visitor }: { isStored: boolean; problems: readonly Problem[]; visitor: Visitor },
): Promise<{ groups: object[]; rows: FormField[][] }> {
  const names = Object.keys(table.columns).map((name) => ({ name }));
  const suggested = await withSuggestions(names, codesOf(table), visitor);
  const fieldOf = (
    name: string,
    [field, column]: [string, Field<unknown>],
    text: string | undefined,
    place: string,
  ): FormField => ({
    ...formField(name, column, text, problems.find((problem) => problem.place === place)?.message),
    suggestions: suggested.find((one) => one.name === field)?.suggestions,
    isFixed: isStored && table.key.includes(field),
  });
  const own = columnsWhere(table, false);
  const filled = entries.filter((entry) => own.some(([field]) => entry[field]));
  return {
    groups: formGroups(
      table.name,
      columnsWhere(table, true).map((pair) => fieldOf(pair[0], pair, entries[0]?.[pair[0]], pair[1].label)),
    ),
    rows: Array.from({ length: own.length > 0 ? filled.length + SPARE_ROWS : 0 }, (_, at) =>
      own.map((pair) => ({
        ...fieldOf(`${pair[0]}-${at}`, pair, filled[at]?.[pair[0]] ?? '', `${pair[1].label}, row ${at + 1}`),
        isRequired: false,
        help: at === 0 ? pair[1].help : undefined,
      })),
    ),
  };
}

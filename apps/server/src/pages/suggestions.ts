import { tables } from '@pecan/app';
import { FREQUENCIES, payDates } from '@pecan/district';
import { type Field, type Fields, present, printedDate, typed, types } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import { rowsOf, type Table } from '@pecan/records';
import { employeeNumber } from '@pecan/staff';
import type { Visitor } from '../http/visitor';
import type { FormField, Option, Suggestions } from './forms';

const MOST_SUGGESTIONS = 2000;

/** A table of codes. Every field that has the type of its code is offered its records. */
interface CodeList {
  readonly table: Table;
  readonly code: Field<unknown>;
  readonly load: (snapshot: Snapshot) => Promise<Option[]>;
}

function codeListOf(table: Table): CodeList[] {
  const [field = '', more] = table.key.filter((name) => name !== 'schoolYear');
  const meaning = ['description', 'name', 'fullName'].find((name) => name in table.columns);
  if (more || !meaning || table.layout === 'options' || field === 'employee') return [];
  const code = present(table.columns[field], field);
  const load = async (snapshot: Snapshot): Promise<Option[]> => {
    const rows = (await snapshot.find(table, {}, { limit: MOST_SUGGESTIONS })).flatMap((one) =>
      rowsOf(one).slice(0, 1),
    );
    // In a group the words are of one row, such as a calendar's holiday, and not of the code.
    const labelOf = (row: Record<string, unknown>): string =>
      (table.layout === 'row' && (row[meaning] as string | undefined)) || '';
    const labels = new Map(rows.map((row) => [typed(code, row[field]), labelOf(row)]));
    return [...labels].map(([value, label]) => ({ value, label }));
  };
  return [{ table, code, load }];
}

const CODE_LISTS = tables.flatMap(codeListOf);

/** Newest first, each with the frequencies that are paid on it. Ask for it through `Snapshot.remember`. */
export async function payDateOptions(snapshot: Snapshot): Promise<Option[]> {
  const dates = (await snapshot.find(payDates)).toSorted((a, b) => b.payDate.localeCompare(a.payDate));
  return [...Map.groupBy(dates, (row) => row.payDate)].map(([date, rows]) => ({
    value: printedDate(date),
    label: rows.map(({ frequency }) => FREQUENCIES[frequency].name).join(', '),
  }));
}

async function suggestionsFor(name: string, field: Field<unknown>, visitor: Visitor): Promise<Suggestions | undefined> {
  const type = field.type.each ?? field.type;
  const listed = async (table: Table, load: CodeList['load']): Promise<Suggestions | undefined> =>
    visitor.may(`read ${table.topic}`)
      ? { options: await visitor.district.pecan.ledger.read((snapshot) => snapshot.remember(load)) }
      : undefined;
  if (type === employeeNumber) return visitor.may('read staff') ? { from: '/employee-suggestions' } : undefined;
  if (type === types.date) return /pay(off)?Date$|^through$/i.test(name) ? listed(payDates, payDateOptions) : undefined;
  const list = CODE_LISTS.find(({ table, code }) => code.type === type || table.name === name);
  return list && listed(list.table, list.load);
}

/** The form's fields, with suggestions for those that `fields` names and that take a code. */
export function withSuggestions<F extends Pick<FormField, 'name'>>(
  form: readonly F[],
  fields: Fields,
  visitor: Visitor,
): Promise<(F & Pick<FormField, 'suggestions'>)[]> {
  return Promise.all(
    form.map(async (one) => {
      const field = fields[one.name];
      const suggestions = field && (await suggestionsFor(one.name, field, visitor));
      return { ...one, suggestions: suggestions && { ...suggestions, isMany: field.type.each !== undefined } };
    }),
  );
}

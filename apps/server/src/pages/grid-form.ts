import { MOST_ON_A_PAGE, staffSearch } from '@pecan/app';
import { distinct, type Problem, readField, without } from '@pecan/kernel';
import type { Table } from '@pecan/records';
import { employeeColumn } from '@pecan/staff';
import type { Texts } from '../http/visit';
import type { Visitor } from '../http/visitor';
import { formField } from './forms';
import { type GridRow, placeInGrid } from './grid-changes';
import { isFigure } from './record-rows';
import { withSuggestions } from './suggestions';

const SPARE_ROWS = 5;

/** The rows that a grid's form holds, however many were added to it. One with nothing typed in it is no row. */
export function gridRowsIn(table: Table, form: Texts): GridRow[] {
  const fields = Object.keys(without(table.columns, 'payDate'));
  const numbers = Object.keys(form).flatMap((name) => /^employee-(\d+)$/.exec(name)?.[1] ?? []);
  return numbers.flatMap((at) => {
    const cells = Object.fromEntries(fields.map((field) => [field, form[`${field}-${at}`]?.trim() ?? '']));
    const row = { entry: { payDate: form.payDate, ...cells }, isRemoved: form[`remove-${at}`] === 'Y' };
    return Object.values(cells).some(Boolean) ? row : [];
  });
}

function numberIn({ entry }: GridRow): string | undefined {
  const reading = readField(employeeColumn, entry.employee);
  return 'value' in reading ? reading.value : undefined;
}

async function namesIn(rows: readonly GridRow[], visitor: Visitor): Promise<Map<string | undefined, string>> {
  const employee = distinct(rows.flatMap((row) => numberIn(row) ?? []));
  const found = employee.length > 0 ? (await visitor.ask(staffSearch, { employee, limit: MOST_ON_A_PAGE })).items : [];
  return new Map(found.map((one) => [one.employee, one.name]));
}

/** The grid's columns and rows, with blank rows below, and each problem at its cell. */
export async function gridForm(
  table: Table,
  rows: readonly GridRow[],
  problems: readonly Problem[],
  visitor: Visitor,
): Promise<object> {
  const columns = Object.entries(without(table.columns, 'payDate'));
  const names = await namesIn(rows, visitor);
  const heads = columns.map(([name, column]) => formField(name, column, ''));
  const suggested = await withSuggestions(heads, table.columns, visitor);
  const spare = Array.from({ length: SPARE_ROWS }, (): GridRow => ({ entry: {} }));
  return {
    columns: suggested,
    rows: [...rows, ...spare].map((row, at) => ({
      at,
      isRemoved: row.isRemoved,
      person: names.get(numberIn(row)),
      cells: columns.map(([field, column], index) => {
        const problem = problems.findIndex(({ place }) => place === placeInGrid(at, column.label));
        return {
          ...formField(`${field}-${at}`, column, row.entry[field] ?? '', problems[problem]?.message),
          list: suggested[index]?.suggestions && `l-${field}`,
          right: isFigure(column),
          isEmployee: field === 'employee',
          isFirstBlank: at === rows.length && index === 0 && problems.length === 0,
        };
      }),
    })),
  };
}

import type { TableRows } from '@pecan/importing';
import { defaulted, didYouMean, nearest, quoted, Refusal, typed, types } from '@pecan/kernel';
import { defineQuery, type QueryDefinition } from '@pecan/ledger';
import { cellText, rowsOf, type Table } from '@pecan/records';
import { tables } from '../catalogue';

export function tableNamed(name: string): Table {
  const table = tables.find((known) => known.name === name);
  if (table) return table;
  const names = tables.map((known) => known.name);
  const remedy = didYouMean(nearest(name, names)) || ` Use one of: ${names.join(', ')}.`;
  throw new Refusal('UNKNOWN_TABLE', `There is no table ${quoted(name)}.${remedy}`);
}

/** A record's rows as they would be typed, by field. A secret is masked, which an import takes for "as it is". */
export function typedRows(table: Table, record: object): Record<string, string>[] {
  return rowsOf(record).map((row) =>
    Object.fromEntries(
      Object.entries(table.columns).map(([field, column]) => [
        field,
        column.type.secret ? (cellText(column, row[field]) ?? '') : typed(column, row[field]),
      ]),
    ),
  );
}

const tableParameters = { blank: defaulted('Blank', types.yesNo, false, 'only the headings, to fill in') };

/** One table, or all that the asker may read, in the import format: to change in a spreadsheet and import again. */
export function tableRows(name?: string): QueryDefinition<typeof tableParameters, TableRows[]> {
  const named = name === undefined ? undefined : tableNamed(name);
  return defineQuery({
    name: `table ${name ?? 'all'}`,
    description: 'Tables, as their files',
    needs: `read ${named?.topic ?? 'tables'}`,
    parameters: tableParameters,
    async answer(view, { blank }) {
      const found: TableRows[] = [];
      for (const table of named ? [named] : tables) {
        const snapshot = view.within(`read ${table.topic}`);
        if (!snapshot) continue;
        const records = blank ? [] : await snapshot.find(table);
        found.push({ table, entries: records.flatMap((record) => typedRows(table, record)) });
      }
      return found;
    },
  });
}

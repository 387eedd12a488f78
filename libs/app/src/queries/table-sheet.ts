import { headingOf, quoted, Refusal, typed } from '@pecan/kernel';
import { commitEntries, defineQuery, type QueryDefinition } from '@pecan/ledger';
import { cellText, rowsOf, type Table } from '@pecan/records';
import type { Sheet } from '@pecan/reporting';
import { tables } from '../catalogue';

export function tableNamed(name: string): Table {
  const table = tables.find((known) => known.name === name);
  if (table) return table;
  const names = tables.map((known) => known.name).join(', ');
  throw new Refusal('UNKNOWN_TABLE', `There is no table ${quoted(name)}. Use one of: ${names}.`);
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

/** A table in its import format, to be changed in a spreadsheet and uploaded again. */
export function tableSheet(name: string): QueryDefinition<Record<string, never>, Sheet> {
  const table = tableNamed(name);
  return defineQuery({
    name: `table ${name}`,
    description: `The table ${name}, as a file`,
    needs: `read ${table.topic}`,
    parameters: {},
    async answer({ snapshot }) {
      const rows = (await snapshot.find(table)).flatMap((record) => typedRows(table, record));
      const labels = Object.values(table.columns).map(({ label }) => label);
      const values = rows.map((row) => Object.values(row));
      const isOptions = table.layout === 'options';
      const { time, hash } = (await snapshot.get(commitEntries, snapshot.commit)) ?? {};
      return {
        ...{ code: name, title: headingOf(name), rowName: 'row', selection: [], recaps: [] },
        ...{ district: { name: '', number: '' }, commit: { number: snapshot.commit, time, hash }, runAt: time ?? '' },
        columns: (isOptions ? ['Option', 'Value'] : labels).map((label) => ({ name: label, type: 'text' })),
        rows: (isOptions ? labels.map((label, at) => [label, values[0]?.[at]]) : values).map((cells) => ({ cells })),
      };
    },
  });
}

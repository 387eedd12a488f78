import { readFileSync } from 'node:fs';
import { present, readField } from '@pecan/kernel';
import { keyText } from '@pecan/read-store';
import type { Table } from '@pecan/records';
import { fieldNamed } from './headings';
import { delimitedRows } from './reading/delimited';

/** Records that ship with Pecan in the table's own import format, so that an admin can copy a file and amend it. */
export function shippedRecords<R extends object>(table: Table<R>, path: string): R[] {
  const [header, ...lines] = delimitedRows(readFileSync(path, 'utf8'));
  const fields = (header?.cells ?? []).map((heading) => present(fieldNamed(table, heading), `${heading} in ${path}`));
  const rows = lines.map(({ number, cells }) =>
    fields.map((field, at): [string, unknown] => {
      const reading = readField(present(table.columns[field], field), cells[at]);
      if ('problem' in reading) throw new Error(`${path}, row ${number}: ${reading.problem}`);
      return [field, reading.value];
    }),
  );
  const records = rows.map((row) => Object.fromEntries(row) as R);
  if (table.layout !== 'group') return records;
  return [...Map.groupBy(records, (record) => keyText(table.keyOf(record))).values()].map(
    (group) =>
      ({
        ...Object.fromEntries(table.key.map((field) => [field, Reflect.get(present(group[0], 'a row'), field)])),
        rows: group.map((row) =>
          Object.fromEntries(Object.entries(row).filter(([field]) => !table.key.includes(field))),
        ),
      }) as R,
  );
}

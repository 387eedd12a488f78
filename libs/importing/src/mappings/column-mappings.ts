import { distinct, optional, quoted, readField, required, types } from '@pecan/kernel';
import { defineGroupedTable, type Fault, type RecordOf, type Table } from '@pecan/records';
import { columnsOf, fieldNamed, headingsOf, tableNamed } from '../headings';
import { plainName } from '../reading/grid';
import type { ImportRule } from '../review';

export const mappingName = types.text(40);

const hasTwice = (items: readonly unknown[]): boolean => distinct(items).length < items.length;

/** How to read a file that a time clock or a vendor lays out in its own way. */
export const columnMappings = defineGroupedTable({
  name: 'column-mappings',
  noun: 'column mapping',
  topic: 'tables',
  columns: {
    mapping: required('Mapping', mappingName, 'a name, such as that of the time clock'),
    table: required('Table', types.text(60), 'which table its files are for, like hours-transmittals'),
    heading: optional('File Heading', types.text(100), 'as the file has it'),
    position: optional('File Column Nbr', types.wholeNumber(1, 256), 'instead, for a file with no header'),
    column: optional('Goes To', types.text(60), "the table's column; blank ignores the file's"),
    value: optional('Fixed Value', types.text(100), 'for every row that has none'),
  },
  key: ['mapping', 'table'],
  ordered: true,
  removable: true,
  faults({ rows }) {
    const headings = rows.flatMap(({ heading }) => (heading === undefined ? [] : plainName(heading) || heading));
    const positions = rows.flatMap(({ position }) => position ?? []);
    return [
      headings.length > 0 &&
        positions.length > 0 && ['position', 'A mapping goes by headings or by column numbers. Use one kind.'],
      (hasTwice(headings) || hasTwice(positions)) && ['heading', 'A column of the file is listed twice. Keep one.'],
      hasTwice(rows.flatMap(({ column }) => (column ? plainName(column) : []))) && [
        'column',
        'Two rows go to the same column. Keep one.',
      ],
      !rows.some((row) => row.column && (row.heading ?? row.position)) && [
        'column',
        'No column of the file goes anywhere. Fill in Goes To.',
      ],
      rows.some((row) => row.value && !row.column) && ['value', 'A Fixed Value needs its Goes To. Fill it in.'],
      rows.some((row) => !(row.heading ?? row.position ?? row.value)) && [
        'heading',
        'A row has neither a column of the file nor a Fixed Value. Give one.',
      ],
    ];
  },
});

export type ColumnMapping = RecordOf<typeof columnMappings>;

/** The tables that a mapping can be for. A file of options has no columns to map. */
export const mappable = (tables: readonly Table[]): Table[] =>
  tables.filter((table) => table.layout !== 'options' && table.name !== columnMappings.name);

/** A table that also has columns which cannot be listed, such as one for each code. */
export interface OpenTable extends Table {
  withColumnsFor(headings: readonly string[]): Table;
}

/** A mapping's table, with each column that the mapping names. */
export function tableOf({ table: name, rows }: ColumnMapping, tables: readonly Table[]): Table | undefined {
  const table = tableNamed([name], mappable(tables));
  return table && isOpen(table) ? table.withColumnsFor(rows.flatMap(({ column }) => column ?? [])) : table;
}

const isOpen = (table: Table): table is OpenTable => 'withColumnsFor' in table;

/** What stands between a mapping and today's tables. */
export function misfitsOf(mapping: ColumnMapping, tables: readonly Table[]): Fault[] {
  const table = tableOf(mapping, tables);
  if (!table) {
    const names = mappable(tables).map(({ name }) => name);
    return [['table', `${quoted(mapping.table)} is no table of rows. Use one of: ${names.join(', ')}.`]];
  }
  return mapping.rows.flatMap(({ column: heading, value }): Fault[] => {
    if (heading === undefined) return [];
    const column = columnsOf(table)[fieldNamed(table, heading) ?? ''];
    if (!column)
      return [
        ['column', `${quoted(heading)} is not a column of ${table.name}. Use one of: ${headingsOf(table).join(', ')}.`],
      ];
    if (value === undefined) return [];
    if (column.type.secret)
      return [['value', `${column.label} is a secret, and a mapping is not encrypted. Take the value out.`]];
    const reading = readField(column, value);
    return 'problem' in reading ? [['value', `For ${column.label}, ${reading.problem}`]] : [];
  });
}

export function checkMappings(tables: readonly Table[]): ImportRule {
  return (review) => {
    for (const change of review.changesTo(columnMappings).filter(({ after }) => after)) {
      const { record } = change;
      for (const fault of misfitsOf(record, tables)) review.refuse(change, ...fault);
      const twin = review
        .all(columnMappings)
        .find((other) => other !== record && other.mapping.toLowerCase() === record.mapping.toLowerCase());
      if (twin) review.refuse(change, 'mapping', `A mapping for ${twin.table} has this name. Choose another.`);
    }
  };
}

import { tables } from '@pecan/app';
import { columnsOf } from '@pecan/importing';
import { type Field, typed } from '@pecan/kernel';
import type { Table } from '@pecan/records';
import { page, table } from './markdown';

function whenBlank(field: Field<unknown>): string {
  return field.required ? 'needed' : typed(field, field.fallback);
}

function section(of: Table): string {
  const key = of.key.map((field) => of.columns[field]?.label).join(', ');
  const shape = {
    row: `A row for each ${key}.`,
    group: `The rows with the same ${key} are one record, and an import replaces them together.`,
    options: 'Two columns, Option and Value, with a row for each option.',
  }[of.layout];
  const rows = Object.values(columnsOf(of)).map((field) => [
    field.label,
    field.type.hint.replaceAll('|', ', ').replace(',...', ', a list'),
    whenBlank(field),
    field.help ?? '',
  ]);
  const heads = [of.layout === 'options' ? 'Option' : 'Column', 'Takes', 'If blank', 'Notes'];
  return [`## ${of.name}.csv`, shape, table(heads, rows)].join('\n\n');
}

export function importColumnsPage(): string {
  return page('Import columns', '[Importing](../importing.md) has the rules.', ...tables.map(section));
}

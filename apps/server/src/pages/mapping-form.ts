import { mappedTables } from '@pecan/app';
import { columnMappings, columnsOf, delimitedRows, fieldNamed, mappable } from '@pecan/importing';
import { headingOf, optional, required, types } from '@pecan/kernel';
import type { Table } from '@pecan/records';
import { page, type Reply } from '../http/reply';
import type { Visitor } from '../http/visitor';
import { type FormField, formField, formFields } from './forms';

const MOST_HEADINGS = 100;

/** For each heading of the file, a choice of the table's columns. The names are those of the mapping's own form. */
function choicesFor(table: Table, pasted: string): (FormField & { at: number })[] {
  const columns = columnsOf(table);
  const labels = types.choice(Object.values(columns).map(({ label }) => label));
  const headings = delimitedRows(pasted.replaceAll('"', ''))[0]?.cells.filter(Boolean) ?? [];
  return headings.slice(0, MOST_HEADINGS).map((heading, at) => ({
    ...formField(`column-${at}`, optional(heading, labels), columns[fieldNamed(table, heading) ?? '']?.label),
    at,
  }));
}

/** Leads from a file's headings to a saved mapping, which is then previewed like any other record. */
export function mappingForm(visitor: Visitor): Reply {
  visitor.requireNow(`change ${columnMappings.topic}`);
  const { query } = visitor.visit;
  const names = mappable(mappedTables).map(({ name }) => [name, headingOf(name)] as const);
  const asked = {
    mapping: required('Name', types.text(40), 'such as that of the time clock or the vendor'),
    table: required('Its files are for', types.namedChoice(Object.fromEntries(names))),
    headings: required("The file's headings", types.text(2000), 'copy its header row, and paste it here'),
  };
  const { mapping, table, headings } = query;
  const chosen = mappable(mappedTables).find(({ name }) => name === table);
  const choices = mapping && chosen && headings ? choicesFor(chosen, headings) : [];
  return page('mapping', { title: 'New column mapping', fields: formFields(asked, query), choices, mapping, table });
}

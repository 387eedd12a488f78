import { type Documents, projectionQueries, tableNamed, tables } from '@pecan/app';
import { distinct, type Fields, present, without } from '@pecan/kernel';
import type { Given, QueryDefinition } from '@pecan/ledger';
import type { Table } from '@pecan/records';
import { link } from '../http/reply';
import type { Texts } from '../http/visit';
import type { Visitor } from '../http/visitor';
import { valuesFor } from './forms';

export const TRANSMITTALS = tables.filter(({ byPayDate }) => byPayDate);
export const ENTERS_TRANSMITTALS = { anyOf: distinct(TRANSMITTALS.map(({ topic }) => `change ${topic}` as const)) };

const queryOf = ({ name }: Table): QueryDefinition<Fields, Documents> => present(projectionQueries.get(name), name);

/** A table of options has one record, and so no key to ask for. */
export const filtersOf = (table: Table): Fields =>
  table.layout === 'options' ? {} : without(queryOf(table).parameters, 'offset', 'limit');

export const keyFieldsOf = (table: Table): Fields =>
  Object.fromEntries(Object.entries(filtersOf(table)).filter(([name]) => table.key.includes(name)));

export const recordLink = (table: Table, values: Texts): string =>
  link(`/tables/${table.name}/record`, valuesFor(keyFieldsOf(table), values));

export const recordsOf = (table: Table, visitor: Visitor, given: Given): Promise<Documents> =>
  visitor.ask(queryOf(table), given);

/** The table in the address, if the visitor may do that with it. */
export function tableFor(visitor: Visitor, verb: 'read' | 'change'): Table {
  const table = tableNamed(visitor.visit.path.name ?? '');
  visitor[verb === 'read' ? 'require' : 'requireNow'](`${verb} ${table.topic}`);
  return table;
}

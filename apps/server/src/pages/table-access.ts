import { type Documents, projectionQueries, tableNamed } from '@pecan/app';
import { type Fields, present, without } from '@pecan/kernel';
import type { Given, QueryDefinition } from '@pecan/ledger';
import type { Table } from '@pecan/records';
import type { Visitor } from '../http/visitor';

const queryOf = ({ name }: Table): QueryDefinition<Fields, Documents> => present(projectionQueries.get(name), name);

/** A table of options has one record, and so no key to ask for. */
export const keyFieldsOf = (table: Table): Fields =>
  table.layout === 'options' ? {} : without(queryOf(table).parameters, 'offset', 'limit');

export const recordsOf = (table: Table, visitor: Visitor, given: Given): Promise<Documents> =>
  visitor.ask(queryOf(table), given);

/** The table in the address, if the visitor may do that with it. */
export function tableFor(visitor: Visitor, verb: 'read' | 'change'): Table {
  const table = tableNamed(visitor.visit.path.name ?? '');
  visitor[verb === 'read' ? 'require' : 'requireNow'](`${verb} ${table.topic}`);
  return table;
}

import { Controller } from '@nestjs/common';
import { tables } from '@pecan/app';
import { TABLE_FORMATS } from '@pecan/importing';
import { defaulted, distinct, optional, readFields, types } from '@pecan/kernel';
import { withAsOf } from '@pecan/ledger';
import { addRoute } from './routes';
import { queryParameters } from './schemas';
import { refuseBlanks } from './wording';

const parameters = {
  table: optional('Table', types.text(60), 'like hours-transmittals; blank is all that you may read'),
  format: defaulted('Format', types.choice(TABLE_FORMATS), 'csv', 'several CSV files come as one ZIP file'),
};

const ROUTES = [
  { name: 'template', summary: 'Blank tables, to fill in and import', blank: true, fields: parameters },
  {
    name: 'export',
    summary: 'Tables as files that import again unchanged',
    blank: false,
    fields: withAsOf({ parameters }),
  },
];

@Controller()
export class TablesApi {}

for (const { name, summary, blank, fields } of ROUTES) {
  addRoute(TablesApi, {
    ...{ method: 'GET', name, needs: { anyOf: distinct(tables.map(({ topic }) => `read ${topic}` as const)) } },
    async handle(visitor) {
      const { query } = visitor.visit;
      refuseBlanks(query);
      const { table, format } = readFields({ ...fields, ...parameters }, query);
      const file = await visitor.read({
        kind: 'table',
        name: table,
        format,
        ...visitor.asking({ blank, asOf: query.asOf }),
      });
      return { file: file.bytes, name: file.name };
    },
    operation: {
      ...{ tags: ['Queries'], summary, parameters: queryParameters(fields) },
      responses: { 200: { description: 'The file', content: { 'application/octet-stream': {} } } },
    },
  });
}

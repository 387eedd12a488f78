import { Controller, Get } from '@nestjs/common';
import { commands, tables, typedRows } from '@pecan/app';
import { groupBy, headingOf, Refusal, type Topic } from '@pecan/kernel';
import { commandNamed } from '@pecan/ledger';
import { ratesArea } from '@pecan/rates';
import { cellText, rowsOf } from '@pecan/records';
import { Admits, TheVisitor } from '../http/needs';
import { link, page, type Reply } from '../http/reply';
import { statusOf } from '../http/statuses';
import type { Visitor } from '../http/visitor';
import { formFields, orRefusal, valuesFor } from './forms';
import { pagerOf } from './links';
import { keyFieldsOf, recordsOf, tableFor } from './table-access';

const HEADINGS: Partial<Record<Topic, string>> = {
  ...{ tables: 'District', chart: 'Chart of accounts', staff: 'Staff' },
  ...{ pay: 'Pay', transmittals: 'Transmittals', reports: 'Reports', access: 'Access' },
};

/** A list and a file for every table, made from its definition. */
@Controller('tables')
@Admits('any user')
export class TablePages {
  @Get()
  list(@TheVisitor() visitor: Visitor): Reply {
    const groups = [
      ...groupBy(
        tables.filter(({ topic }) => visitor.may(`read ${topic}`)),
        (table) => table.topic,
      ),
    ].map(([topic, own]) => ({
      heading: HEADINGS[topic] ?? topic,
      tables: own.map(({ name }) => ({ name, title: headingOf(name) })),
    }));
    return page('tables', {
      title: 'Tables',
      groups,
      mayUpload: visitor.mayNow(commandNamed('import', commands).needs),
    });
  }

  @Get(':name')
  async table(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const table = tableFor(visitor, 'read');
    const { name, noun } = table;
    const { query } = visitor.visit;
    if (query.format) {
      const format = query.format === 'xlsx' ? 'xlsx' : 'csv';
      return {
        file: await visitor.read({ kind: 'table', name, format, ...visitor.asking({}) }),
        name: `${name}.${format}`,
      };
    }
    const filters = keyFieldsOf(table);
    const given = valuesFor(filters, query);
    const found = await orRefusal(() => recordsOf(table, visitor, { ...given, offset: query.offset, limit: 50 }));
    const refusal = found instanceof Refusal ? found : undefined;
    const records = found instanceof Refusal ? [] : found.items;
    const isOptions = table.layout === 'options';
    const columns = Object.entries(table.columns).filter(
      ([field, { required }]) =>
        isOptions || required || records.flatMap(rowsOf).some((row) => row[field] !== undefined),
    );
    const rows = records.flatMap((record) =>
      rowsOf(record).map((row, at) => ({
        edit: at === 0 && link(`/tables/${name}/record`, valuesFor(filters, typedRows(table, record)[0] ?? {})),
        cells: columns.map(([field, column]) => ({
          ...{
            label: column.label,
            text: cellText(column, row[field]),
            right: /^(amount|number|units|percent|rate)/.test(column.type.hint),
          },
          href: field === 'employee' && row.employee !== undefined && `/employees/${row.employee as string}`,
        })),
      })),
    );
    const data = {
      ...{
        title: headingOf(name),
        name,
        noun,
        rows,
        refusal,
        isOptions,
        mayChange: visitor.mayNow(`change ${table.topic}`),
      },
      heads: rows[0]?.cells,
      filters: formFields(filters, query, refusal),
      shipsWithPecan: ratesArea.tables.some((own) => own.name === name),
      pager: !(found instanceof Refusal) && pagerOf(found, `/tables/${name}`, given),
    };
    return page('table', data, refusal && statusOf(refusal, 'GET'));
  }
}

import { Controller, Get } from '@nestjs/common';
import { commands, tables } from '@pecan/app';
import { payDates } from '@pecan/district';
import { columnMappings } from '@pecan/importing';
import { headingOf, Refusal } from '@pecan/kernel';
import { commandNamed } from '@pecan/ledger';
import { ratesArea } from '@pecan/rates';
import { Admits, TheVisitor } from '../http/needs';
import { page, type Reply } from '../http/reply';
import { statusOf } from '../http/statuses';
import type { Visitor } from '../http/visitor';
import { inGroups } from './field-groups';
import { formFields, orRefusal, valuesFor } from './forms';
import { TABLE_HEADINGS, underHeadings } from './headings';
import { pagerOf } from './links';
import { mappingForm } from './mapping-form';
import { recordRows } from './record-rows';
import { filtersOf, recordLink, recordsOf, tableFor } from './table-access';

/** One table, or all that the visitor may read. */
async function download(visitor: Visitor, name?: string): Promise<Reply> {
  const { format, blank } = visitor.visit.query;
  const file = await visitor.read({
    kind: 'table',
    name,
    format: format === 'xlsx' ? 'xlsx' : 'csv',
    ...visitor.asking({ blank }),
  });
  return { file: file.bytes, name: file.name };
}

/** A list and a file for every table, made from its definition. */
@Controller('tables')
@Admits('any user')
export class TablePages {
  @Get()
  list(@TheVisitor() visitor: Visitor): Reply | Promise<Reply> {
    if (visitor.visit.query.format) return download(visitor);
    const listed = tables
      .filter(({ topic }) => visitor.may(`read ${topic}`))
      .map(({ name }) => ({ name, title: headingOf(name), href: `/tables/${name}` }));
    return page('tables', {
      title: 'Tables',
      groups: underHeadings(TABLE_HEADINGS, listed),
      mayDownload: visitor.may('read tables'),
      mayUpload: visitor.mayNow(commandNamed('import', commands).needs),
    });
  }

  @Get('column-mappings/new')
  newMapping(@TheVisitor() visitor: Visitor): Reply {
    return mappingForm(visitor);
  }

  @Get(':name')
  async table(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const table = tableFor(visitor, 'read');
    const { name, noun } = table;
    const { query } = visitor.visit;
    if (query.format) return download(visitor, name);
    const filters = filtersOf(table);
    const given = valuesFor(filters, query);
    const found = await orRefusal(() => recordsOf(table, visitor, { ...given, offset: query.offset, limit: 50 }));
    const refusal = found instanceof Refusal ? found : undefined;
    const records = found instanceof Refusal ? [] : found.items;
    const isOptions = table.layout === 'options';
    const { heads, rows } = recordRows(table, records);
    const data = {
      ...{
        title: headingOf(name),
        name,
        noun,
        rows,
        refusal,
        isOptions,
        hasGrid: table.byPayDate,
        isMappings: name === columnMappings.name,
        mayChange: visitor.mayNow(`change ${table.topic}`),
      },
      heads,
      // A new record starts from the filter, unless that is the whole key of one that is there.
      add: recordLink(table, records.length > 0 && table.key.every((field) => field in given) ? {} : given),
      facts: isOptions && inGroups(name, heads ?? []),
      filters: formFields(filters, query, refusal),
      isFiltered: Object.keys(given).length > 0,
      hasPostings: name === payDates.name && visitor.may('read finance'),
      shipsWithPecan: ratesArea.tables.some((own) => own.name === name),
      pager: !(found instanceof Refusal) && pagerOf(found, `/tables/${name}`, given),
    };
    return page('table', data, refusal && statusOf(refusal, 'GET'));
  }
}

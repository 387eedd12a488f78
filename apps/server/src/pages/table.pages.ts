import { Controller, Get, Post } from '@nestjs/common';
import { commands, type Documents, projectionQueries, tableNamed, tables, typedRows } from '@pecan/app';
import { type Entry, placedInForm, uploadOf } from '@pecan/importing';
import { capitalised, type Fields, groupBy, headingOf, present, Refusal, type Topic, without } from '@pecan/kernel';
import { commandNamed, type Given } from '@pecan/ledger';
import { cellText, rowsOf, type Table } from '@pecan/records';
import { Admits, TheVisitor } from '../http/needs';
import { link, page, type Reply } from '../http/reply';
import { statusOf } from '../http/statuses';
import type { Texts } from '../http/visit';
import type { Visitor } from '../http/visitor';
import { formFields, orRefusal, valuesFor } from './forms';
import { pagerOf } from './links';
import { Previews } from './previews';
import { entriesIn, recordForm } from './record-form';

const HEADINGS: Partial<Record<Topic, string>> = {
  ...{ tables: 'District', chart: 'Chart of accounts', staff: 'Staff' },
  ...{ pay: 'Pay', transmittals: 'Transmittals', access: 'Access' },
};

const queryOf = (table: Table): NonNullable<ReturnType<typeof projectionQueries.get>> =>
  present(projectionQueries.get(table.name), table.name);
const keyFieldsOf = (table: Table): Fields => without(queryOf(table).parameters, 'offset', 'limit', 'id' as 'limit');
const recordsOf = (table: Table, visitor: Visitor, given: Given): Promise<Documents> =>
  visitor.ask(queryOf(table), given);

function tableFor(visitor: Visitor, verb: 'read' | 'change'): Table {
  const table = tableNamed(visitor.visit.path.name ?? '');
  visitor[verb === 'read' ? 'require' : 'requireNow'](`${verb} ${table.topic}`);
  return table;
}

/** The record that a whole key names, as its rows would be typed. */
async function stored(
  table: Table,
  visitor: Visitor,
  values: Texts,
  asOf?: string,
): Promise<{ commit?: number; rows?: Entry[] }> {
  const key = valuesFor(keyFieldsOf(table), values);
  if (Object.keys(key).length < Object.keys(keyFieldsOf(table)).length) return {};
  const { commit, items } = await recordsOf(table, visitor, { ...key, asOf });
  return { commit, rows: items[0] && typedRows(table, items[0]) };
}

async function formPage(
  table: Table,
  visitor: Visitor,
  entries: readonly Entry[],
  opened?: number | string,
  refusal?: Refusal,
): Promise<Reply> {
  const isStored = Boolean(opened);
  const form = await recordForm(table, entries, { isStored, problems: refusal?.problems ?? [], visitor });
  const title = isStored || table.layout === 'options' ? capitalised(table.noun) : `New ${table.noun}`;
  const data = {
    title,
    table: headingOf(table.name),
    name: table.name,
    opened,
    refusal,
    mayRemove: isStored && table.removable,
    ...form,
  };
  return page('record', data, refusal && statusOf(refusal, 'POST'));
}

/** A list, a form and a file for every table, made from its definition. */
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
      shipsWithPecan: /^(tax-rates|withholding-tables|trs-rates)$/.test(name),
      pager: !(found instanceof Refusal) && pagerOf(found, `/tables/${name}`, given),
    };
    return page('table', data, refusal && statusOf(refusal, 'GET'));
  }

  @Get(':name/record')
  async record(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const table = tableFor(visitor, 'change');
    const { query } = visitor.visit;
    const { commit, rows } = await stored(table, visitor, query);
    return formPage(table, visitor, rows ?? [valuesFor(keyFieldsOf(table), query)], rows && commit);
  }

  /** The form becomes a file of one record, and is previewed like any other import. */
  @Post(':name/record')
  async save(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const table = tableFor(visitor, 'change');
    const { form } = visitor.visit;
    const typedIn = entriesIn(table, form);
    // Only what the user changed is sent, so that a colleague's change since the form was opened stands.
    const [then] =
      (form.opened && table.layout !== 'group' && (await stored(table, visitor, form, form.opened)).rows) || [];
    const changed = typedIn.map((entry) =>
      Object.fromEntries(
        Object.entries(entry).filter(([field, text]) => table.key.includes(field) || text !== then?.[field]),
      ),
    );
    const key = valuesFor(keyFieldsOf(table), form);
    const entries = form.remove ? [{ ...key, remove: 'Y' }] : changed;
    const files = [uploadOf(table, entries)];
    const back = link(`/tables/${table.name}/record`, key);
    const preview = await orRefusal(() =>
      new Previews(visitor).make(commandNamed('import', commands), { files }, back),
    );
    if (!(preview instanceof Refusal)) return { redirect: `/previews/${preview.id}` };
    const problems = preview.problems.map((problem) => placedInForm(table, entries, problem));
    const message =
      preview.code === 'IMPORT_REFUSED' ? 'Nothing was saved. Correct this and try again.' : preview.message;
    return formPage(table, visitor, typedIn, form.opened, new Refusal(preview.code, message, problems));
  }
}

import { randomUUID } from 'node:crypto';
import { Controller, Get, Post } from '@nestjs/common';
import { typedRows } from '@pecan/app';
import { districtOptions } from '@pecan/district';
import { type Entry, placedInForm, uploadOf } from '@pecan/importing';
import { capitalised, headingOf, Refusal } from '@pecan/kernel';
import type { Table } from '@pecan/records';
import { Admits, TheVisitor } from '../http/needs';
import { link, page, type Reply } from '../http/reply';
import { statusOf } from '../http/statuses';
import type { Texts } from '../http/visit';
import type { Visitor } from '../http/visitor';
import { orRefusal, valuesFor } from './forms';
import type { Preview } from './previews';
import { aboutRecord } from './record-about';
import { entriesIn, recordForm } from './record-form';
import { keyFieldsOf, recordLink, recordsOf, tableFor } from './table-access';
import { previewTyped } from './typed-import';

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
    inTheWay: refusal?.code === 'RECORD_IN_THE_WAY' && recordLink(table, visitor.visit.form),
    about: await aboutRecord(table, entries[0] ?? {}, visitor),
    mayRemove: isStored && table.removable,
    ...form,
  };
  return page('record', data, refusal && statusOf(refusal, 'POST'));
}

/** What an import would put in a key column that is left blank, such as the district's school year. */
async function keyDefaultsOf(table: Table, visitor: Visitor): Promise<Texts> {
  if (!table.keyDefaults) return {};
  const [district] = (await recordsOf(districtOptions, visitor, {})).items;
  const defaults = table.keyDefaults({ find: () => district as never });
  return Object.fromEntries(
    Object.entries(defaults).map(([field, value]) => [field, (value as number | undefined)?.toString()]),
  );
}

/** What to import for a form. It must not write over a record, or a colleague's change, that its user has not seen. */
async function entriesToSend(table: Table, visitor: Visitor): Promise<Entry[]> {
  const { form } = visitor.visit;
  if (form.remove) return [{ ...valuesFor(keyFieldsOf(table), form), remove: 'Y' }];
  const typedIn = entriesIn(table, form);

  const seen = form.opened ? (await stored(table, visitor, form, form.opened)).rows : undefined;
  if (seen && table.layout !== 'group') {
    const isSent = ([field, text]: [string, unknown]): boolean =>
      table.key.includes(field) || text !== seen[0]?.[field];
    return typedIn.map((entry) => Object.fromEntries(Object.entries(entry).filter(isSent)));
  }
  const key = { ...(await keyDefaultsOf(table, visitor)), ...valuesFor(keyFieldsOf(table), form) };
  if (JSON.stringify((await stored(table, visitor, key)).rows) === JSON.stringify(seen)) return typedIn;
  const cause = seen ? 'has been changed since you opened it' : 'is there already';
  throw new Refusal(
    'RECORD_IN_THE_WAY',
    `This ${table.noun} ${cause}, and would be replaced. Open it, and change that.`,
  );
}

/** The form becomes a file of one record, and is previewed like any other import. */
async function previewOf(table: Table, visitor: Visitor): Promise<Preview> {
  const entries = await entriesToSend(table, visitor);
  // Back leads to the form as it was typed, which may hold secrets and so waits in memory.
  const { form, site } = visitor.visit;
  const typed = randomUUID();
  site.uploads.keep(`${visitor.owner}/${typed}`, form, []);
  const back = link(`/tables/${table.name}/record`, { ...valuesFor(keyFieldsOf(table), form), typed });
  return previewTyped(visitor, uploadOf(table, entries), back, (problem) => placedInForm(table, entries, problem));
}

/** A form for a record of any table, made from its definition. */
@Controller('tables/:name/record')
@Admits('any user')
export class RecordPages {
  @Get()
  async form(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const table = tableFor(visitor, 'change');
    const { query, site } = visitor.visit;
    const form = site.uploads.get(`${visitor.owner}/${query.typed ?? ''}`) as Texts | undefined;
    if (form) return formPage(table, visitor, entriesIn(table, form), form.opened);
    const values = { ...(await keyDefaultsOf(table, visitor)), ...valuesFor(keyFieldsOf(table), query) };
    const { commit, rows } = await stored(table, visitor, values);
    return formPage(table, visitor, rows ?? [values], rows && commit);
  }

  @Post()
  async save(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const table = tableFor(visitor, 'change');
    const { form } = visitor.visit;
    const preview = await orRefusal(() => previewOf(table, visitor));
    if (preview instanceof Refusal) return formPage(table, visitor, entriesIn(table, form), form.opened, preview);
    return { redirect: `/previews/${preview.id}` };
  }
}

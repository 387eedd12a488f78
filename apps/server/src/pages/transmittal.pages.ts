import { randomUUID } from 'node:crypto';
import { Controller, Get, Post } from '@nestjs/common';
import { type Documents, overview, tableNamed, typedRows } from '@pecan/app';
import { type Entry, uploadOf } from '@pecan/importing';
import { headingOf, optional, printedDate, readFields, Refusal, required, types } from '@pecan/kernel';
import type { Table } from '@pecan/records';
import { employeeNumber } from '@pecan/staff';
import { Admits, TheVisitor } from '../http/needs';
import { link, page, type Reply } from '../http/reply';
import { statusOf } from '../http/statuses';
import type { Texts } from '../http/visit';
import type { Visitor } from '../http/visitor';
import { formField, orRefusal } from './forms';
import { changesIn, entriesOf, placedInGrid, refuseUnseen } from './grid-changes';
import { gridForm, gridRowsIn } from './grid-form';
import { pagerOf } from './links';
import type { Preview } from './previews';
import { payDateOptions, withSuggestions } from './suggestions';
import { ENTERS_TRANSMITTALS, recordsOf, TRANSMITTALS } from './table-access';
import { previewTyped } from './typed-import';

const ON_A_PAGE = 100;
const ONLY = { employee: optional('Only Emp Nbr', employeeNumber) };
const SHOWING = {
  payDate: required('Pay Date', types.date),
  opened: required('Opened', types.wholeNumber(1, 999_999_999)),
};

const kindsFor = (visitor: Visitor): Table[] => TRANSMITTALS.filter(({ topic }) => visitor.may(`change ${topic}`));

function kindIn({ kind }: Texts, visitor: Visitor): Table {
  const table = tableNamed(kind || (kindsFor(visitor)[0]?.name ?? ''));
  if (!table.byPayDate)
    throw new Refusal('UNKNOWN_TABLE', `${headingOf(table.name)} has no pay date. Open it under Tables.`);
  visitor.requireNow(`change ${table.topic}`);
  return table;
}

/** The page of transmittals that a grid shows: now, or at the commit at which it was opened. */
const shownBy = (table: Table, { payDate, employee, offset, opened }: Texts, visitor: Visitor): Promise<Documents> =>
  recordsOf(table, visitor, { payDate, employee, offset, limit: ON_A_PAGE, asOf: opened });

const entriesShown = (table: Table, { items }: Documents): Entry[] => items.flatMap((one) => typedRows(table, one));

/** With `opened`, the values are a grid as it was typed. */
async function gridPage(table: Table, values: Texts, visitor: Visitor, refusal?: Refusal): Promise<Reply> {
  const { payDate: asked, employee, offset, opened } = values;
  const payDate = asked ? printedDate(readFields({ payDate: SHOWING.payDate }, { payDate: asked }).payDate) : undefined;
  const dates = await visitor.district.pecan.ledger.read((snapshot) => snapshot.remember(payDateOptions));
  const isKnown = dates.some(({ value }) => value === payDate);
  const found = isKnown && (await shownBy(table, values, visitor));
  const rows = opened ? gridRowsIn(table, values) : found ? entriesShown(table, found).map((entry) => ({ entry })) : [];
  const showing = { kind: table.name, payDate, employee };
  const data = {
    ...{ title: 'Transmittals', ...showing, offset, refusal, kindTitle: headingOf(table.name) },
    dates: dates.toReversed().map((date) => ({ ...date, isChosen: date.value === payDate })),
    kinds: kindsFor(visitor).map(({ name }) => ({ name, label: headingOf(name), isChosen: name === table.name })),
    only: await withSuggestions([formField('employee', ONLY.employee, employee)], ONLY, visitor),
    grid: found && {
      ...(await gridForm(table, rows, refusal?.problems ?? [], visitor)),
      ...{ opened: found.commit, total: found.total, pager: pagerOf(found, '/transmittals', showing) },
    },
  };
  return page('transmittals', data, refusal && statusOf(refusal, 'POST'));
}

/** What was changed in the grid becomes a file, and is previewed like any other import. */
async function previewOf(table: Table, visitor: Visitor): Promise<Preview> {
  const { form, site } = visitor.visit;
  const changes = changesIn(table, entriesShown(table, await shownBy(table, form, visitor)), gridRowsIn(table, form));
  if (changes.length === 0) throw new Refusal('NOTHING_ENTERED', 'The grid is as it was. Add, change or remove a row.');
  await refuseUnseen(table, changes, async (key) => (await recordsOf(table, visitor, key)).items[0]);

  const typed = randomUUID();
  site.uploads.keep(`${visitor.owner}/${typed}`, form, []);
  const back = link('/transmittals', { kind: table.name, payDate: form.payDate, employee: form.employee, typed });
  const sent = entriesOf(changes);
  const entries = sent.map(({ entry }) => entry);
  return previewTyped(visitor, uploadOf(table, entries), back, (problem) => placedInGrid(sent, problem));
}

/** A grid for each table that goes by pay date, made from its definition. */
@Controller('transmittals')
@Admits(ENTERS_TRANSMITTALS)
export class TransmittalPages {
  @Get()
  async grid(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const { query, site } = visitor.visit;
    const form = site.uploads.get(`${visitor.owner}/${query.typed ?? ''}`) as Texts | undefined;
    if (form?.kind) return gridPage(kindIn(form, visitor), form, visitor);
    const table = kindIn(query, visitor);
    const payDate = query.payDate || (await visitor.ask(overview)).payDates.map((next) => next.payDate).sort()[0];
    return gridPage(table, { payDate, employee: query.employee, offset: query.offset }, visitor);
  }

  @Post()
  async save(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const { form } = visitor.visit;
    const table = kindIn(form, visitor);
    // Without these there is no telling what its user saw.
    readFields(SHOWING, { payDate: form.payDate, opened: form.opened });
    const preview = await orRefusal(() => previewOf(table, visitor));
    return preview instanceof Refusal
      ? gridPage(table, form, visitor, preview)
      : { redirect: `/previews/${preview.id}` };
  }
}

import { randomUUID } from 'node:crypto';
import { Controller, Get, Post } from '@nestjs/common';
import { commands } from '@pecan/app';
import { type Entry, journalHeading, LINE_FIELDS, opposite, readLine } from '@pecan/finance';
import { invalidInput, plainMoney, printedAccount, Refusal } from '@pecan/kernel';
import { commandNamed } from '@pecan/ledger';
import { Admits, TheVisitor } from '../http/needs';
import { link, page, type Reply } from '../http/reply';
import { statusOf } from '../http/statuses';
import type { Texts } from '../http/visit';
import type { Visitor } from '../http/visitor';
import { formFields, orRefusal, valuesFor } from './forms';
import { type Preview, Previews } from './previews';
import { withSuggestions } from './suggestions';

const BLANK_ROWS = 6;
const COLUMNS = Object.entries(LINE_FIELDS);
const placeOf = (at: number, label: string): string => `Row ${at + 1}, ${label}`;

/** The rows that hold anything, closed up. */
function rowsIn(form: Texts): Texts[] {
  return Object.keys(form)
    .flatMap((name) => /^account-(\d+)$/.exec(name)?.[1] ?? [])
    .map((at) => Object.fromEntries(COLUMNS.map(([name]) => [name, form[`${name}-${at}`]?.trim()])))
    .filter((row) => Object.values(row).some(Boolean));
}

async function formOf(form: Texts, visitor: Visitor, refusal?: Refusal): Promise<Reply> {
  const typedRows = rowsIn(form);
  const rows = [...typedRows, ...Array.from({ length: BLANK_ROWS }, (): Texts => ({}))].map((row, at) => ({
    at,
    cells: COLUMNS.map(([name, { label }]) => ({
      ...{ label, name: `${name}-${at}`, value: row[name], isAccount: name === 'account' },
      error: refusal?.problems.find(({ place }) => place === placeOf(at, label))?.message,
      hasFocus: form.more && name === 'account' && at === typedRows.length,
    })),
  }));
  const lists = { account: LINE_FIELDS.account };
  const data = {
    ...{ title: 'Manual journal', rows, refusal },
    fields: formFields(journalHeading, form, refusal),
    lists: await withSuggestions(formFields(lists, {}), lists, visitor),
  };
  return page('journal', data, refusal && statusOf(refusal, 'POST'));
}

function previewOf(form: Texts, visitor: Visitor): Promise<Preview> {
  const lines = rowsIn(form).map((row) => readLine((field) => row[field]));
  const problems = lines.flatMap((line, at) =>
    line.problems.map(({ place, message }) => ({ place: placeOf(at, place), message })),
  );
  if (problems.length > 0) throw invalidInput(problems);
  const entries = lines.flatMap(({ entry }) => (entry ? [entry] : []));
  const debitsIn = (some: readonly Entry[]): string =>
    some.flatMap(([account, cents]) => (cents > 0 ? `${printedAccount(account)}=${plainMoney(cents)}` : [])).join();
  const [debit, credit] = [debitsIn(entries), debitsIn(opposite(entries))];
  if (!debit || !credit) throw invalidInput([{ place: 'Lines', message: 'Give at least one debit and one credit.' }]);

  const typed = randomUUID();
  visitor.visit.site.uploads.keep(`${visitor.owner}/${typed}`, form, []);
  const given = { ...valuesFor(journalHeading, form), debit, credit };
  return new Previews(visitor).make(
    commandNamed('finance journal', commands),
    given,
    link('/finance/journal', { typed }),
  );
}

/** The command `finance journal`, with a row for each line. */
@Controller('finance/journal')
@Admits('change finance')
export class JournalPages {
  @Get()
  form(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const { query, site } = visitor.visit;
    return formOf((site.uploads.get(`${visitor.owner}/${query.typed ?? ''}`) ?? {}) as Texts, visitor);
  }

  @Post()
  async preview(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const { form } = visitor.visit;
    if (form.more) return formOf(form, visitor);
    const preview = await orRefusal(() => previewOf(form, visitor));
    return preview instanceof Refusal ? formOf(form, visitor, preview) : { redirect: `/previews/${preview.id}` };
  }
}

import { randomUUID } from 'node:crypto';
import { Controller, Get, Post } from '@nestjs/common';
import {
  invalidInput,
  optional,
  plainMoney,
  type Problem,
  readField,
  Refusal,
  required,
  types,
  without,
} from '@pecan/kernel';
import { amountAboveZero, issueInvoice, lineDescription } from '@pecan/receivables';
import { Admits, TheVisitor } from '../http/needs';
import { link, page, type Reply } from '../http/reply';
import { statusOf } from '../http/statuses';
import type { Texts } from '../http/visit';
import type { Visitor } from '../http/visitor';
import { askedFor } from './command.pages';
import { formFields, orRefusal, valuesFor } from './forms';
import { Previews } from './previews';
import { withSuggestions } from './suggestions';

const HEAD = without(askedFor(issueInvoice), 'lines');
const LINE = {
  account: required('Account Code', types.accountCode),
  words: optional('Line Description', lineDescription),
  amount: required('Amount', amountAboveZero),
};
const SPARE_ROWS = 4;

/** The rows that have anything in them, closed up. */
function rowsIn(form: Texts): Texts[] {
  const numbers = Object.keys(form).flatMap((name) => /^account-(\d+)$/.exec(name)?.[1] ?? []);
  return numbers
    .map((at) => Object.fromEntries(Object.keys(LINE).map((name) => [name, form[`${name}-${at}`]?.trim()])))
    .filter((row) => Object.values(row).some(Boolean));
}

const placeOf = (at: number, label?: string): string => [`Line ${at + 1}`, label].filter(Boolean).join(', ');

/** The rows as the command's input. */
function linesOf(rows: readonly Texts[]): string {
  const problems: Problem[] = [];
  const lines = (rows.length > 0 ? rows : [{}]).map((row: Texts, at) => {
    const [account, words, cents] = Object.entries(LINE).map(([name, field]) => {
      const reading = readField<unknown>(field, row[name]);
      if ('value' in reading) return reading.value;
      problems.push({ place: placeOf(at, field.label), message: reading.problem });
      return undefined;
    }) as [string?, string?, number?];
    return `${account ?? ''}=${plainMoney(cents ?? 0)} ${words ?? ''}`;
  });
  if (problems.length > 0) throw invalidInput(problems);
  return lines.join(';');
}

async function invoicePage(values: Texts, visitor: Visitor, refusal?: Refusal): Promise<Reply> {
  const errorAt = (place: string): string | undefined => refusal?.problems.find((one) => one.place === place)?.message;
  const rows = [...rowsIn(values), ...Array.from({ length: SPARE_ROWS }, (): Texts => ({}))].map((row, at) => ({
    at,
    cells: Object.entries(LINE).map(([name, { label }]) => ({
      ...{ label, column: name, name: `${name}-${at}`, value: row[name] },
      error: errorAt(placeOf(at, label)) ?? (name === 'account' ? errorAt(placeOf(at)) : undefined),
    })),
  }));
  const data = {
    ...{ title: 'New invoice', refusal, rows },
    fields: await withSuggestions(formFields(HEAD, values, refusal), HEAD, visitor),
    columns: await withSuggestions(formFields(LINE, {}), LINE, visitor),
  };
  return page('invoice', data, refusal && statusOf(refusal, 'POST'));
}

@Controller('receivables/invoice')
@Admits('change finance')
export class InvoicePages {
  @Get()
  form(@TheVisitor() visitor: Visitor): Promise<Reply> {
    visitor.requireNow('change finance');
    const { query, site } = visitor.visit;
    return invoicePage(
      (site.uploads.get(`${visitor.owner}/${query.typed ?? ''}`) as Texts | undefined) ?? query,
      visitor,
    );
  }

  @Post()
  async preview(@TheVisitor() visitor: Visitor): Promise<Reply> {
    visitor.requireNow('change finance');
    const { form, site } = visitor.visit;
    if (form.step === 'more') return invoicePage(form, visitor);
    const typed = randomUUID();
    site.uploads.keep(`${visitor.owner}/${typed}`, form, []);
    const preview = await orRefusal(() => {
      const given = { ...valuesFor(HEAD, form), lines: linesOf(rowsIn(form)) };
      return new Previews(visitor).make(issueInvoice, given, link('/receivables/invoice', { typed }));
    });
    return preview instanceof Refusal ? invoicePage(form, visitor, preview) : { redirect: `/previews/${preview.id}` };
  }
}

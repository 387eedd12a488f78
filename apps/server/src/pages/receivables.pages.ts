import { randomUUID } from 'node:crypto';
import { Controller, Get, Post } from '@nestjs/common';
import { periodName } from '@pecan/finance';
import { monthOf, Refusal } from '@pecan/kernel';

import { invoiceSelection, openItems, receivePayment } from '@pecan/receivables';
import { Admits, TheVisitor } from '../http/needs';
import { link, page, type Reply } from '../http/reply';
import { statusOf } from '../http/statuses';
import type { Texts } from '../http/visit';
import type { Visitor } from '../http/visitor';
import { orRefusal, valuesFor } from './forms';
import { CHECK, checkFields, type Items, RECEIPT, receiptFields, selectionFields } from './payment-fields';
import { gridInputs, gridOf, type Spread, spreadOf } from './payment-grid';
import { Previews } from './previews';

const GRID_STEPS = ['distribute', 'refresh'];

const itemsFor = (values: Texts, visitor: Visitor): Promise<Items> =>
  visitor.ask(openItems, valuesFor(openItems.parameters, values));

interface Shown {
  /** The values are the form as it was sent, and not only a selection. */
  readonly isTyped?: boolean;
  readonly spread?: Spread;
  readonly refusal?: Refusal;
}

async function paymentPage(values: Texts, visitor: Visitor, shown: Shown = {}): Promise<Reply> {
  const found = await orRefusal(() => itemsFor(values, visitor));
  const items = found instanceof Refusal ? { ...(await itemsFor({}, visitor)), dues: [], payments: [] } : found;
  const refusal = found instanceof Refusal ? found : shown.refusal;
  const { periods, today, dues } = items;
  // Nobody means to pay everyone's invoices with one check.
  const ticksAll = !shown.isTyped && Boolean(values.invoice || items.customer);
  const data = {
    ...{ title: 'Receivables', refusal, today, mayChange: visitor.mayNow('change finance'), begun: items.receipt },
    period: periodName(periods?.current ?? monthOf(today)),
    receipt: receiptFields(items, values, refusal),
    selection: selectionFields(items, values, refusal),
    check: checkFields(items, values, refusal),
    grid: gridOf(dues, values, { spread: shown.spread, problems: refusal?.problems, ticksAll }),
    // Those of the receipt in hand stand above.
    history: items.payments.filter(({ receipt }) => receipt !== items.receipt?.receipt),
    isFound: dues.length > 0,
    // Those two buttons lead to the grid, so their refusal stands there.
    isAtGrid: dues.length > 0 && GRID_STEPS.includes(values.step ?? ''),
  };
  return page('receivables', data, refusal && statusOf(refusal, visitor.visit.method));
}

async function previewed(form: Texts, visitor: Visitor): Promise<Reply> {
  const { dues } = await itemsFor(form, visitor);
  const given = { ...valuesFor({ ...RECEIPT, ...CHECK }, form), ...gridInputs(dues, form) };
  const typed = randomUUID();
  visitor.visit.site.uploads.keep(`${visitor.owner}/${typed}`, form, []);
  const preview = await new Previews(visitor).make(receivePayment, given, link('/receivables', { typed }));
  return { redirect: `/previews/${preview.id}` };
}

async function answerTo(form: Texts, visitor: Visitor): Promise<Reply> {
  if (form.step === 'preview') return previewed(form, visitor);
  if (GRID_STEPS.includes(form.step ?? '')) {
    const spread = spreadOf((await itemsFor(form, visitor)).dues, form, form.step === 'refresh');
    return paymentPage(form, visitor, { spread, isTyped: true });
  }
  const kept = valuesFor({ ...(form.step === 'new' ? {} : RECEIPT), ...invoiceSelection, ...CHECK }, form);
  return { redirect: link('/receivables', kept) };
}

/** Open invoices, and the entry of a customer's check. */
@Controller('receivables')
export class ReceivablesPages {
  @Get()
  @Admits('read finance')
  form(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const { query, site } = visitor.visit;
    const typed = site.uploads.get(`${visitor.owner}/${query.typed ?? ''}`) as Texts | undefined;
    return paymentPage(typed ?? query, visitor, { isTyped: typed !== undefined });
  }

  @Post()
  @Admits('change finance')
  async step(@TheVisitor() visitor: Visitor): Promise<Reply> {
    visitor.requireNow('change finance');
    const { form } = visitor.visit;
    const reply = await orRefusal(() => answerTo(form, visitor));
    return reply instanceof Refusal ? paymentPage(form, visitor, { refusal: reply, isTyped: true }) : reply;
  }
}

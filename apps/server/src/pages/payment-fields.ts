import { indexBy, printedDate, printedMoney, type Refusal, without } from '@pecan/kernel';
import type { AnswerOf } from '@pecan/ledger';
import { invoiceSelection, type openItems, paymentInputs } from '@pecan/receivables';
import type { Texts } from '../http/visit';
import { type FormField, formFields, type Option } from './forms';

export type Items = AnswerOf<typeof openItems>;

const { receipt, description, checkNbr, paymentDate, amount, cashObj, cashSobj, period } = paymentInputs;
export const RECEIPT = { receipt, description };
export const CHECK = { checkNbr, paymentDate, amount, cashObj, cashSobj, period };

/** Where numbers are automatic, a receipt can be chosen and not typed. */
export function receiptFields(
  { automaticReceipts, receipts, receipt: begun }: Items,
  values: Texts,
  refusal?: Refusal,
): FormField[] {
  const known = begun && !receipts.some((one) => one.receipt === begun.receipt) ? [...receipts, begun] : receipts;
  const options = known.toReversed().map(({ receipt, description = '', cents }) => ({
    ...{ value: receipt, isChosen: receipt === begun?.receipt },
    label: `${receipt} ${description} (${printedMoney(cents)})`,
  }));
  const lookup = automaticReceipts
    ? { options: [{ value: '', label: 'New, with the next number' }, ...options] }
    : { suggestions: { options } };
  const shown = begun ? { receipt: begun.receipt, description: begun.description } : values;
  return formFields(RECEIPT, shown, refusal).map((field) =>
    field.name === 'receipt' ? { ...field, ...lookup, help: undefined } : field,
  );
}

export function selectionFields({ customers, customer, today }: Items, values: Texts, refusal?: Refusal): FormField[] {
  const lists: Record<string, Option[]> = {
    customer: customers.map((one) => ({ value: one.customer, label: one.name })),
    customerName: customers.map((one) => ({ value: one.name, label: one.customer })),
  };
  return formFields(invoiceSelection, { toDate: printedDate(today), ...values, ...customer }, refusal).map((field) => {
    const options = lists[field.name];
    return {
      ...field,
      hint: /Date$/.test(field.name) ? field.hint : undefined,
      help: undefined,
      suggestions: options && { options },
    };
  });
}

export function checkFields({ cashAccounts, periods, today }: Items, values: Texts, refusal?: Refusal): FormField[] {
  const offered = (part: 'object' | 'subObject'): Option[] =>
    [...indexBy(cashAccounts, (one) => one[part])].map(([value, { description }]) => ({ value, label: description }));
  const lists: Record<string, Option[]> = { cashObj: offered('object'), cashSobj: offered('subObject') };
  const fields = periods ? CHECK : without(CHECK, 'period');
  return formFields(fields, { paymentDate: printedDate(today), ...values }, refusal).map((field) => {
    const options = lists[field.name];
    return { ...field, suggestions: options && { options } };
  });
}

import { defaulted, readFields, types } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import { defineOptions, OPTIONS, type RecordOf } from '@pecan/records';

const { digits, pattern } = types;

export const cashObject = pattern(/^11\d\d$/, '1110');
export const subObject = types.code(2);
export const termsDays = types.wholeNumber(0, 365);

const columns = {
  automaticReceipts: defaulted(
    'Use Automatic Cash Receipt Number Assignment',
    types.yesNo,
    true,
    'with N, each new receipt needs a typed number',
  ),
  nextReceipt: defaulted('Next Cash Receipt Nbr', digits(6), '000001', 'where the search for a free one starts'),
  nextInvoice: defaulted('Next Invoice Nbr', digits(6), '000001', 'where the search for a free one starts'),
  terms: defaulted('Terms Days', termsDays, 30, 'days to pay, for a customer with no terms'),
  cashObject: defaulted('Cash Obj', cashObject, '1110'),
  cashSubObject: defaulted('Cash Sobj', subObject, '00'),
  receivableObject: defaulted('Receivable Obj', pattern(/^12[2-57-9]\d$/, '1290'), '1290', 'for new invoices'),
  receivableSubObject: defaulted('Receivable Sobj', subObject, '00'),
  overpaymentObject: defaulted(
    'Overpayment Obj',
    pattern(/^[25]\d{3}$/, '2110'),
    '2110',
    'a liability if overpayments are refunded, a revenue if they are kept',
  ),
  overpaymentSubObject: defaulted('Overpayment Sobj', subObject, '00'),
};

export const receivablesOptions = defineOptions({
  name: 'receivables-options',
  noun: 'receivables options',
  topic: 'finance',
  columns,
});

export type ReceivablesOptions = RecordOf<typeof receivablesOptions>;

/** A district that has saved none has the defaults. */
export async function loadOptions(snapshot: Snapshot): Promise<ReceivablesOptions> {
  return (await snapshot.get(receivablesOptions, OPTIONS)) ?? readFields(columns, {});
}

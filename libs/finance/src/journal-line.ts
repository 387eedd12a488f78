import { type Field, optional, type Problem, readField, required, types } from '@pecan/kernel';
import type { Entry } from './journal';

/** The cells of a manual journal's row, in a file or on the form. */
export const LINE_FIELDS = {
  account: required('Account Code', types.accountCode),
  debit: optional('Debit', types.money),
  credit: optional('Credit', types.money),
};

/** The row's entry, or what is wrong with it, by column. */
export function readLine(cellOf: (field: keyof typeof LINE_FIELDS) => string | undefined): {
  entry?: Entry;
  problems: Problem[];
} {
  const problems: Problem[] = [];
  const valueOf = <T>(field: Field<T>, text: string | undefined): T | undefined => {
    const reading = readField(field, text);
    if ('value' in reading) return reading.value;
    problems.push({ place: field.label, message: reading.problem });
    return undefined;
  };
  const account = valueOf(LINE_FIELDS.account, cellOf('account'));
  const debit = valueOf(LINE_FIELDS.debit, cellOf('debit')) ?? 0;
  const credit = valueOf(LINE_FIELDS.credit, cellOf('credit')) ?? 0;
  if (!account || problems.length > 0) return { problems };
  if (debit > 0 === credit > 0) return { problems: [{ place: 'Debit', message: 'Give either a debit or a credit.' }] };
  return { entry: [account, debit - credit], problems };
}

import { type FieldType, Refusal, types } from '@pecan/kernel';
import { defineEvent } from '@pecan/ledger';
import { defineCollection, type Snapshot } from '@pecan/read-store';

const WIDTH = 6;
const LAST = 10 ** WIDTH - 1;
const filled = (digits: string | number): string => String(digits).padStart(WIDTH, '0');

export const invoiceNumber = types.code(WIDTH);
export const receiptNumber = types.code(WIDTH);
export const paymentNumber = types.digits(WIDTH);

const checkText = types.text(20);

/** `1042` is `001042`, and `CASH` stays `CASH`. */
export const checkNumber: FieldType<string> = {
  ...checkText,
  parse: (given) => (/^\d+$/.test(given) ? filled(checkText.parse(given)) : checkText.parse(given).toUpperCase()),
};

export type Series = 'invoice' | 'cash receipt' | 'payment';

export interface UsedNumber {
  readonly series: Series;
  readonly nbr: string;
  readonly commit: number;
}

/** An invoice or receipt number was used. It has no inverse: paper with this number may be in a customer's hands. */
export const ReceivableNumberUsed = defineEvent<UsedNumber>('ReceivableNumberUsed');

export const receivableNumbers = defineCollection<UsedNumber>('receivable-numbers', ['series', 'nbr']);

/** The first number from `start` on that has never been used. */
export async function nextFree(snapshot: Snapshot, series: Series, start = filled(1)): Promise<string> {
  const used = new Set(
    (await snapshot.find(receivableNumbers, { series, nbr: { from: start } })).map(({ nbr }) => nbr),
  );
  for (let next = Number(start); next <= LAST; next++) if (!used.has(filled(next))) return filled(next);
  throw new Refusal(
    'NO_NUMBER_LEFT',
    `Every ${series} number from ${start} on is used. Set a lower next number in receivables-options.csv.`,
  );
}

/** A typed number, if it has never been used. */
export async function unused(snapshot: Snapshot, series: Series, nbr: string): Promise<string> {
  const used = await snapshot.get(receivableNumbers, series, nbr);
  if (!used) return nbr;
  throw new Refusal(
    'NUMBER_USED',
    `The ${series} number ${nbr} was used in commit ${used.commit}, and stays used even after an undo. Give another.`,
  );
}

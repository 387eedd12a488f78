import { type Cents, type IsoMonth, present, Refusal, sumOf } from '@pecan/kernel';
import type { Snapshot, Where } from '@pecan/read-store';
import { nextFree, unused } from './numbers';
import type { ReceivablesOptions } from './options';
import { type Payment, payments } from './payment';

export interface CashReceipt {
  readonly receipt: string;
  readonly description?: string;
  readonly period: IsoMonth;
  readonly payments: readonly Payment[];
  /** Without the payments that were reversed. */
  readonly cents: Cents;
}

export async function loadReceipts(snapshot: Snapshot, where: Where): Promise<CashReceipt[]> {
  return [...Map.groupBy(await snapshot.find(payments, where), ({ receipt }) => receipt)].map(([receipt, own]) => {
    const { description, period } = present(own[0], 'a payment');
    return { receipt, description, period, payments: own, cents: sumOf(own, (one) => (one.reversed ? 0 : one.cents)) };
  });
}

/** The receipt that a payment goes on: one that has checks already, or only the number of a new one. */
export async function receiptFor(
  snapshot: Snapshot,
  typed: string | undefined,
  { automaticReceipts, nextReceipt }: ReceivablesOptions,
): Promise<Pick<CashReceipt, 'receipt'> & Partial<CashReceipt>> {
  if (!typed) {
    if (automaticReceipts) return { receipt: await nextFree(snapshot, 'cash receipt', nextReceipt) };
    throw new Refusal('RECEIPT_NUMBER_NEEDED', 'Cash receipt numbers are not assigned automatically.', [
      { place: 'Cash Receipt Nbr', message: 'Type a six-digit cash receipt number, and save again.' },
    ]);
  }
  const [begun] = await loadReceipts(snapshot, { receipt: typed });
  if (begun) return begun;
  if (!automaticReceipts) return { receipt: await unused(snapshot, 'cash receipt', typed) };
  throw new Refusal('UNKNOWN_RECEIPT', `There is no cash receipt ${typed}, and new ones are numbered automatically.`, [
    { place: 'Cash Receipt Nbr', message: 'Leave it blank for a new receipt, or give one that has a check already.' },
  ]);
}

import type { Snapshot } from '@pecan/read-store';
import { type Journal, serialJvNumber } from './journal';
import { deletedEntries, generalLedger, pendingEntries, vouchers } from './ledger-entries';

/** The collections that say which number comes next. */
export const VOUCHER_NUMBERING = [generalLedger, vouchers, pendingEntries, deletedEntries];

export interface VoucherNumbers {
  readonly last: number;
  /** JV numbers that were typed, and that the serial numbers have yet to reach. */
  readonly typedAhead: ReadonlySet<unknown>;
}

export async function loadVoucherNumbers(snapshot: Snapshot): Promise<VoucherNumbers> {
  const [newest] = await snapshot.find(generalLedger, {}, { sort: [{ field: 'voucher', descending: true }], limit: 1 });
  const last = newest?.voucher ?? 0;
  const ahead = await snapshot.find(vouchers, { jvNbr: { from: serialJvNumber(last + 1), through: '999999' } });
  const typedAhead = new Set<unknown>(ahead.map(({ jvNbr }) => jvNbr));
  for (const waiting of [pendingEntries, deletedEntries])
    for (const { by } of await snapshot.sum(waiting, { by: ['journal.jvNbr'], sum: [] })) typedAhead.add(by[0]);
  return { last, typedAhead };
}

/** Gives each journal its serial number. One that will be known by it passes over the numbers that were typed. */
export function numberer({ last, typedAhead }: VoucherNumbers): (journal: Journal) => number {
  let voucher = last;
  return ({ jvNbr }) => {
    do voucher++;
    while (!jvNbr && typedAhead.has(serialJvNumber(voucher)));
    return voucher;
  };
}

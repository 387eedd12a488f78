import { type Cents, daysFromTo, type IsoDate, localDate, sumOf } from '@pecan/kernel';
import { commitEntries } from '@pecan/ledger';
import type { Snapshot } from '@pecan/read-store';
import type { Action, Source } from '@pecan/reporting';
import type { Activity } from '../activity';
import type { Invoice } from '../invoice';
import type { Payment } from '../payment';

/** An invoice as it stood at the end of a day. */
export interface Standing extends Invoice {
  readonly paid: Cents;
  readonly over: Cents;
  readonly balance: Cents;
}

export function standings({ invoices, movements }: Activity, day?: IsoDate): Standing[] {
  const byInvoice = Map.groupBy(
    movements.filter(({ date }) => date <= (day ?? date)),
    ({ invoice }) => invoice,
  );
  return invoices.map((invoice) => {
    const own = byInvoice.get(invoice.invoice) ?? [];
    return {
      ...invoice,
      paid: sumOf(own, ({ payment, cents }) => (payment ? -cents : 0)),
      over: sumOf(own, ({ over }) => over),
      balance: sumOf(own, ({ cents }) => cents),
    };
  });
}

/** A report reads no clock, so with no date it goes by the ledger's last commit, or by its last item if that is later. */
export async function latestDay(snapshot: Snapshot, { movements }: Activity): Promise<IsoDate> {
  const entry = await snapshot.get(commitEntries, snapshot.commit);
  const [committed, moved] = [entry ? localDate(new Date(entry.time)) : '', movements.at(-1)?.date ?? ''];
  return committed > moved ? committed : moved;
}

export const daysSince = (date: IsoDate, day: IsoDate): number => daysFromTo(date, day) - 1;

const BUCKETS = { Current: 0, '1-30 Days': 30, '31-60 Days': 60, '61-90 Days': 90, 'Over 90 Days': Infinity };

export const BUCKET_NAMES = Object.keys(BUCKETS);

export function bucketOf(days: number): string | undefined {
  return Object.entries(BUCKETS).find(([, most]) => days <= most)?.[0];
}

export const historyOf = ({ invoice }: { readonly invoice: string }): Source => ({
  kind: 'report',
  code: 'customer-statements',
  given: { invoice },
});

export function reversing({ payment }: { readonly payment?: Payment }): Action | undefined {
  if (!payment || payment.reversed) return undefined;
  const given = { payment: payment.payment };
  return { verb: 'Reverse', object: `payment ${payment.payment}`, command: 'receivables reverse', given };
}

export function voiding({ invoice, voided, paid, over }: Standing): Action | undefined {
  if (voided || paid + over > 0) return undefined;
  return { verb: 'Void', object: `invoice ${invoice}`, command: 'receivables void', given: { invoice } };
}

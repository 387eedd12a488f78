import type { Cents, IsoDate } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import { combined, debitsOf, jvNumberOf } from './journal';
import { generalLedger, type LedgerEntry, vouchers } from './ledger-entries';

export interface FilingPayment {
  readonly voucher: number;
  readonly jvNbr: string;
  readonly commit: number;
  readonly date: IsoDate;
  /** Of the whole journal, which may pay other filings too. */
  readonly cents: Cents;
}

/** What manual journals have posted, with its undos and reversals. */
export async function loadManualEntries(snapshot: Snapshot): Promise<LedgerEntry[]> {
  const voucher = (await snapshot.find(vouchers)).flatMap((one) => (one.journalId.includes('/M/') ? one.voucher : []));
  return voucher.length > 0 ? snapshot.find(generalLedger, { voucher }) : [];
}

/** The journal that pays each filing, by the filing's subject. One that was undone or reversed pays nothing. */
export async function loadFilingPayments(snapshot: Snapshot): Promise<Map<string, FilingPayment>> {
  const rows = (await loadManualEntries(snapshot)).filter(({ journal }) => journal.pays);
  const payments = new Map<string, FilingPayment>();
  for (const [id, own] of Map.groupBy(rows, ({ journal }) => journal.reverses ?? journal.id)) {
    const cents = debitsOf(combined(own.map(({ account, cents }) => [account, cents])));
    const last = own.findLast(({ journal, reversal }) => journal.id === id && !reversal);
    if (!last || cents === 0) continue;
    const { voucher, commit, date, journal } = last;
    for (const subject of journal.pays ?? [])
      payments.set(subject, { voucher, jvNbr: jvNumberOf(last), commit, date, cents });
  }
  return payments;
}

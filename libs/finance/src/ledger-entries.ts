import { type AccountCode, type Cents, type IsoDate, type IsoMonth, present } from '@pecan/kernel';
import { type Collection, defineCollection, type Snapshot, type Where } from '@pecan/read-store';
import { combined, type Entries, type Entry, type Journal } from './journal';

export interface PendingEntry {
  readonly journalId: string;
  readonly account: AccountCode;
  readonly cents: Cents;
  readonly journal: Journal;
}

export interface LedgerEntry {
  readonly voucher: number;
  readonly commit: number;
  readonly account: AccountCode;
  readonly cents: Cents;
  readonly period: IsoMonth;
  /** The transaction date. It lies outside the period when a correction came after its month was closed. */
  readonly date: IsoDate;
  readonly reversal: boolean;
  readonly journal: Journal;
}

interface VoucherState {
  readonly journalId: string;
  readonly voucher: number;
  readonly jvNbr: string;
  readonly period: IsoMonth;
  /** It has not been reversed by an undo. */
  readonly stands: boolean;
}

/** What has been prepared and not yet interfaced. */
export const pendingEntries = defineCollection<PendingEntry>('pending-entries', ['journalId', 'account']);
/** What was deleted while pending. Pay that it stands for was still paid, so it is kept, and can be brought back. */
export const deletedEntries = defineCollection<PendingEntry>('deleted-entries', ['journalId', 'account']);
export const generalLedger = defineCollection<LedgerEntry>('general-ledger', ['voucher', 'commit', 'account']);
export const vouchers = defineCollection<VoucherState>('vouchers', ['journalId', 'voucher']);

/** Pending or deleted entries as whole journals. */
export function journalsIn(found: readonly PendingEntry[]): Entries[] {
  return [...Map.groupBy(found, ({ journalId }) => journalId).values()].map((entries) => ({
    journal: present(entries[0], 'an entry').journal,
    entries: entries.map(({ account, cents }) => [account, cents]),
  }));
}

/** A voucher and its reversal cancel, account by account. */
export async function entriesIn(snapshot: Snapshot, journals: Collection, where?: Where): Promise<Entry[]> {
  const groups = await snapshot.sum(journals, { where, by: ['account'], sum: ['cents'] });
  return groups.map(({ by: [account], sums: [cents = 0] }) => [String(account), cents]);
}

/** Pending or interfaced. */
export async function loadEntries(snapshot: Snapshot, where: Where): Promise<Entry[]> {
  return combined([
    ...(await entriesIn(snapshot, generalLedger, where)),
    ...(await entriesIn(snapshot, pendingEntries, where)),
  ]);
}

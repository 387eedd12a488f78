import {
  type AccountCode,
  addTo,
  by,
  type Cents,
  fundOf,
  type IsoDate,
  type IsoMonth,
  negate,
  printedMoney,
} from '@pecan/kernel';
import { defineEvent, type Story } from '@pecan/ledger';
import { defineCollection } from '@pecan/read-store';

export interface Journal {
  /** Ids sort by date. All of a TRS month's charges share one. */
  readonly id: string;
  readonly date: IsoDate;
  readonly description: string;
  /** The payroll that it comes from, if it comes from one. */
  readonly frequency?: number;
  readonly payDate?: IsoDate;
  /** It is of liability checks, or of the void of one. */
  readonly paysVendors?: boolean;
}

/** A debit is positive and a credit negative. */
export type Entry = readonly [account: AccountCode, cents: Cents];

export interface Entries {
  readonly journal: Journal;
  readonly entries: readonly Entry[];
}

export interface Voucher extends Entries {
  readonly voucher: number;
  readonly period: IsoMonth;
}

export function opposite(entries: readonly Entry[]): Entry[] {
  return entries.map(([account, cents]) => [account, negate(cents)]);
}

/** One entry for each account, in their order, and none of zero. */
export function combined(entries: Iterable<Entry>): Entry[] {
  const sums = new Map<AccountCode, Cents>();
  for (const [account, cents] of entries) addTo(sums, account, cents);
  return [...sums].filter(([, cents]) => cents !== 0).sort(by(([account]) => account));
}

/** Stops the write: a fund out of balance is a fault in Pecan, which no input should be able to cause. */
export function assertBalanced({ journal, entries }: Entries): void {
  const funds = new Map<string, Cents>();
  for (const [account, cents] of entries) addTo(funds, fundOf(account), cents);
  for (const [fund, cents] of funds) {
    if (cents !== 0)
      throw new Error(`${journal.description}: fund ${fund} is out of balance by ${printedMoney(cents)}.`);
  }
}

const subject = ({ journal }: Entries): string[] => [`journal/${journal.id}`];

export const JournalWithdrawn = defineEvent<Entries>('JournalWithdrawn');

/** A posting's lines by account, waiting for Finance. */
export const JournalPrepared = defineEvent<Entries>('JournalPrepared', {
  undoing: {
    provides: subject,
    restsOn: () => [],
    inverse: (prepared) => [JournalWithdrawn.of({ ...prepared, entries: opposite(prepared.entries) })],
  },
});

const storyOf =
  (before: string, after: string) =>
  ({ voucher, journal }: Voucher): Story => ({
    subject: `JV ${voucherNumber(voucher)}, ${journal.description}`,
    permission: 'read finance',
    action: 'changed',
    changes: [{ label: 'Status', before, after }],
  });

/** Finance has seen the voucher, so it stays in the general ledger, beside its reversal. */
export const InterfaceReversed = defineEvent<Voucher>('InterfaceReversed', {
  story: storyOf('Interfaced', 'Reversed'),
});

export const JournalInterfaced = defineEvent<Voucher>('JournalInterfaced', {
  story: storyOf('Pending', 'Interfaced'),
  undoing: {
    provides: ({ journal }) => [`interface/${journal.id}`],
    restsOn: (voucher) => [...subject(voucher), `interface/${voucher.journal.id}`],
    inverse: (voucher) => [InterfaceReversed.of({ ...voucher, entries: opposite(voucher.entries) })],
  },
});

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
  readonly reversal: boolean;
  readonly journal: Journal;
}

/** What has been prepared and not yet interfaced. */
export const pendingEntries = defineCollection<PendingEntry>('pending-entries', ['journalId', 'account']);
export const generalLedger = defineCollection<LedgerEntry>('general-ledger', ['voucher', 'commit', 'account']);

export function voucherNumber(voucher: number): string {
  return String(voucher).padStart(6, '0');
}

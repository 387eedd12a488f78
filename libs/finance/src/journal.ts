import { accounts } from '@pecan/district';
import {
  type AccountCode,
  addTo,
  by,
  type Cents,
  fundOf,
  type IsoDate,
  type IsoMonth,
  negate,
  objectOf,
  printedMoney,
  sumOf,
  types,
  warning,
} from '@pecan/kernel';
import { defineEvent, type EventType, type Story } from '@pecan/ledger';
import { subjectOf } from '@pecan/records';
import { loadFiscalCalendar, openPeriodFrom, periodName } from './periods';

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
  /** A short label, like `Manual`. Read it with `sourceOf`, which knows payroll's own journals without one. */
  readonly source?: string;
  /** Typed by the user, like `AUGACC`. */
  readonly jvNbr?: string;
  /** The command that deletes it, where it is one step of a larger process. */
  readonly owner?: string;
  /** The ID of the manual journal that it takes back. */
  readonly reverses?: string;
  /** A manual journal that has no paycheck behind it, though it is on payroll's accounts. */
  readonly outsidePayroll?: true;
  /** What a remittance paid beyond what its accounts owed when it was entered. */
  readonly overpaid?: readonly Entry[];
  /** The undo subjects of the filings that a remittance pays. Its reversal names them too. */
  readonly pays?: readonly string[];
  /** The report that lists what it adds up. */
  readonly leadsTo?: { readonly code: string; readonly given: Readonly<Record<string, string | number | undefined>> };
}

export const MANUAL = 'Manual';
export const ON_BEHALF = 'On-behalf';

/** A debit is positive and a credit negative. */
export type Entry = readonly [account: AccountCode, cents: Cents];

export interface Entries {
  readonly journal: Journal;
  readonly entries: readonly Entry[];
}

export interface Voucher extends Entries {
  readonly voucher: number;
  readonly period: IsoMonth;
  readonly transactionDate?: IsoDate;
}

export function opposite(entries: readonly Entry[]): Entry[] {
  return entries.map(([account, cents]) => [account, negate(cents)]);
}

export function debitsOf(entries: readonly Entry[]): Cents {
  return sumOf(entries, ([, cents]) => Math.max(0, cents));
}

export function centsIn(entries: readonly Entry[], objects: RegExp): Cents {
  return sumOf(entries, ([account, cents]) => (objects.test(objectOf(account)) ? cents : 0));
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

/** The journals of one filing rest on each other, so that no undo can leave it paid twice. */
const paying = ({ journal }: Entries): string[] => journal.pays?.map((filing) => `paid/${filing}`) ?? [];

const leavingPending = {
  provides: ({ journal }: Entries) => [`interface/${journal.id}`],
  restsOn: (data: Entries) => [...subject(data), `interface/${data.journal.id}`],
};

/** A pending journal was undone, by its entries negated. */
export const JournalWithdrawn = defineEvent<Entries>('JournalWithdrawn');

/** A journal was prepared: a posting's lines by account, waiting for Finance. */
export const JournalPrepared = defineEvent<Entries>('JournalPrepared', {
  undoing: {
    provides: (prepared) => [...subject(prepared), ...paying(prepared)],
    restsOn: ({ journal, entries }) => [
      ...(journal.pays ?? []),
      ...paying({ journal, entries }),
      ...(journal.reverses ? [`interface/${journal.reverses}`] : []),
      // Any other journal rests on its accounts through the posting that made it.
      ...(journal.source === MANUAL ? entries.map(([account]) => subjectOf(accounts, [account])) : []),
    ],
    inverse: (prepared) => [JournalWithdrawn.of({ ...prepared, entries: opposite(prepared.entries) })],
  },
});

const storyOf =
  (before: string, after: string) =>
  ({ voucher, journal }: Voucher): Story => ({
    subject: `JV ${jvNumberOf({ voucher, journal })}, ${journal.description}`,
    permission: 'read finance',
    action: 'changed',
    changes: [{ label: 'Status', before, after }],
  });

/**
 * The interface of a journal was undone, by an opposite voucher.
 * Finance has seen the voucher, so it stays in the general ledger, beside its reversal.
 */
export const InterfaceReversed = defineEvent<Voucher>('InterfaceReversed', {
  story: storyOf('Interfaced', 'Reversed'),
});

/** A journal was posted to the general ledger, as a voucher. */
export const JournalInterfaced = defineEvent<Voucher>('JournalInterfaced', {
  story: storyOf('Pending', 'Interfaced'),
  undoing: {
    ...leavingPending,
    inverse: (voucher) => [InterfaceReversed.of({ ...voucher, entries: opposite(voucher.entries) })],
    async remark(voucher, snapshot) {
      const reached = openPeriodFrom(voucher.period, (await snapshot.remember(loadFiscalCalendar)).periods);
      if (reached === voucher.period) return undefined;
      const cause = `JV ${jvNumberOf(voucher)} was posted in period ${periodName(voucher.period)}, which is closed or locked`;
      return warning('OTHER_PERIOD', `${cause}, so this undo's entries go to period ${periodName(reached)}.`);
    },
  },
});

const shelving = (
  inverse: () => EventType<Entries>,
  action: Story['action'],
): Parameters<typeof defineEvent<Entries>>[1] => ({
  story: ({ journal }) => ({
    subject: `Pending journal, ${journal.description}`,
    permission: 'read finance',
    action,
    changes: [],
  }),
  undoing: { ...leavingPending, inverse: (data) => [inverse().of(data)] },
});

/** A pending journal was deleted. */
export const JournalDeleted: EventType<Entries> = defineEvent(
  'JournalDeleted',
  shelving(() => JournalRecreated, 'removed'),
);
/** A deleted journal was made pending again. */
export const JournalRecreated: EventType<Entries> = defineEvent(
  'JournalRecreated',
  shelving(() => JournalDeleted, 'added'),
);

export const serialJvNumber = (voucher: number): string => String(voucher).padStart(6, '0');

/** Every voucher has a serial number. A typed number stands in its place, and may be used again. */
export function jvNumberOf({ voucher, journal }: Pick<Voucher, 'voucher' | 'journal'>): string {
  return journal.jvNbr ?? serialJvNumber(voucher);
}

export const jvNumberType = types.code(6);

export function sourceOf({ id, source, paysVendors }: Journal): string {
  return source ?? (paysVendors ? 'Liabilities' : id.endsWith('/TRS') ? 'TRS' : 'Payroll');
}

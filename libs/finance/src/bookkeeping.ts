import { type Account, accounts } from '@pecan/district';
import {
  type IsoDate,
  type IsoMonth,
  monthOf,
  type Notice,
  optional,
  printedDate,
  Refusal,
  types,
  type Values,
  warning,
} from '@pecan/kernel';
import type { LedgerEvent } from '@pecan/ledger';
import type { Snapshot } from '@pecan/read-store';
import { Lookup } from '@pecan/records';
import { assertBalanced, combined, type Entries, JournalInterfaced } from './journal';
import { pendingEntries, vouchers } from './ledger-entries';
import { type AccountingPeriods, type FiscalCalendar, loadFiscalCalendar, periodName } from './periods';
import { loadVoucherNumbers, numberer, type VoucherNumbers } from './voucher-numbers';

/** For every command that posts to the general ledger. */
export const interfaceInputs = {
  period: optional(
    'Acct Period',
    types.choice(['current', 'next']),
    'blank goes by the date, and a closed month gives way to the current period',
  ),
  transactionDate: optional('Transaction Date', types.date, "the date that Finance shows; blank is the journal's own"),
};

type Asked = Partial<Values<typeof interfaceInputs>>;

export interface Bookkeeping extends FiscalCalendar {
  readonly numbers: VoucherNumbers;
  readonly accounts: Lookup<Account>;
}

export async function loadBookkeeping(snapshot: Snapshot): Promise<Bookkeeping> {
  return {
    ...(await loadFiscalCalendar(snapshot)),
    numbers: await loadVoucherNumbers(snapshot),
    accounts: await Lookup.load(snapshot, accounts),
  };
}

/** A journal that was never prepared, or was withdrawn or deleted, has no state. */
export async function loadJournalStates(
  snapshot: Snapshot,
  ids: readonly string[],
): Promise<Map<string, 'Pending' | 'Interfaced'>> {
  const states = new Map<string, 'Pending' | 'Interfaced'>();
  if (ids.length === 0) return states;
  for (const { journalId, stands } of await snapshot.find(vouchers, { journalId: ids }))
    if (stands) states.set(journalId, 'Interfaced');
  for (const { by } of await snapshot.sum(pendingEntries, { where: { journalId: ids }, by: ['journalId'], sum: [] }))
    states.set(String(by[0]), 'Pending');
  return states;
}

export function noPeriods(): Refusal {
  const remedy = 'Set the current one with finance set-period.';
  return new Refusal('NO_ACCOUNTING_PERIOD', `This district has no accounting periods yet. ${remedy}`);
}

function refuseIfHeld(period: IsoMonth, { current, next, hold }: AccountingPeriods): void {
  if (hold === 'end-of-month') {
    const cause = `Finance is in end-of-month processing for period ${periodName(current)}, so neither period can be posted to.`;
    throw new Refusal('END_OF_MONTH', `${cause} Wait until it is closed or unlocked.`);
  }
  if (!hold || period !== current) return;
  const locked = `The current accounting period ${periodName(current)} is locked`;
  throw new Refusal(
    'PERIOD_LOCKED',
    next === current
      ? `${locked}, and the next accounting period is also set to ${periodName(next)}. Nothing can be posted until it is unlocked or closed.`
      : `${locked}. Post to the next accounting period, ${periodName(next)}, or unlock it.`,
  );
}

function periodFor(what: string, date: IsoDate, asked: Asked['period'], periods?: AccountingPeriods): IsoMonth {
  const month = monthOf(date);
  if (!periods) {
    if (asked) throw noPeriods();
    return month;
  }
  const period = asked ? periods[asked] : month < periods.current ? periods.current : month;
  refuseIfHeld(period, periods);
  if (period <= periods.next) return period;
  const cause = `${what} is dated ${printedDate(date)}, and no period after ${periodName(periods.next)} is open yet.`;
  throw new Refusal('PERIOD_NOT_OPEN', `${cause} Close the current period first, or choose an Acct Period (--period).`);
}

/** Posts journals that are pending, or that the same commit prepares first. */
export function interfaced(
  journals: readonly Entries[],
  { periods, numbers }: Bookkeeping,
  { period: asked, transactionDate }: Asked,
): { events: LedgerEvent[]; notices: Notice[] } {
  const notices: Notice[] = [];
  const nextVoucher = numberer(numbers);
  const events = journals
    .map(({ journal, entries }) => ({ journal, entries: combined(entries) }))
    .filter(({ entries }) => entries.length > 0)
    .map(({ journal, entries }) => {
      assertBalanced({ journal, entries });
      const date = transactionDate ?? journal.date;
      const period = periodFor(journal.description, date, asked, periods);
      if (period !== monthOf(date)) {
        const isClosed = periods && monthOf(date) < periods.current;
        const dated = `${journal.description} is dated ${printedDate(date)}${isClosed ? ', in a closed period,' : ''}`;
        notices.push(warning('OTHER_PERIOD', `${dated} and goes to period ${periodName(period)}.`));
      }
      return JournalInterfaced.of({ voucher: nextVoucher(journal), period, journal, entries, transactionDate });
    });
  return { events, notices };
}

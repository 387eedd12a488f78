import {
  accountingPeriods,
  deletedEntries,
  type Entries,
  generalLedger,
  InterfaceReversed,
  JournalDeleted,
  JournalInterfaced,
  JournalPrepared,
  JournalRecreated,
  JournalWithdrawn,
  jvNumberOf,
  openPeriodFrom,
  opposite,
  pendingEntries,
  type PendingEntry,
  PERIODS,
  PeriodsChanged,
  type Voucher,
  vouchers,
} from '@pecan/finance';
import type { Projection } from '@pecan/ledger';
import type { Collection, Draft } from '@pecan/read-store';

const add = ({ journal, entries }: Entries, to: Collection<PendingEntry>, draft: Draft): Promise<void> =>
  draft.fold(
    to,
    entries,
    ([account]) => [journal.id, account],
    (before, [account, moved]) => {
      const cents = (before?.cents ?? 0) + moved;
      return cents === 0 ? undefined : { journalId: journal.id, account, cents, journal };
    },
  );

const take = ({ journal, entries }: Entries, from: Collection<PendingEntry>, draft: Draft): Promise<void> =>
  add({ journal, entries: opposite(entries) }, from, draft);

/**
 * An undo repeats the period of the voucher that it reverses or brings back, and knows nothing of a close since.
 * Every entry passes here, so this is the one place that keeps a closed period from changing.
 */
async function post(posted: Voucher, commit: number, reversal: boolean, draft: Draft): Promise<void> {
  const { voucher, journal, entries, transactionDate: date = journal.date } = posted;
  const [periods] = await draft.get(accountingPeriods, [[PERIODS]]);
  const period = openPeriodFrom(posted.period, periods);
  await take(posted, pendingEntries, draft);
  for (const [account, cents] of entries)
    draft.put(generalLedger, { voucher, commit, account, cents, period, date, reversal, journal });
  draft.put(vouchers, { journalId: journal.id, voucher, jvNbr: jvNumberOf(posted), period, stands: !reversal });
}

/** Each amount is in exactly one of three places: pending, deleted, or the general ledger. */
export const generalLedgerProjection: Projection = {
  name: 'general-ledger',
  version: 2,
  needs: 'read finance',
  collections: [pendingEntries, deletedEntries, generalLedger, vouchers, accountingPeriods],
  async project({ number: commit, events }, draft) {
    for (const event of events) {
      if (JournalPrepared.is(event) || JournalWithdrawn.is(event)) await add(event.data, pendingEntries, draft);
      else if (JournalInterfaced.is(event) || InterfaceReversed.is(event)) {
        await post(event.data, commit, event.type === InterfaceReversed.name, draft);
      } else if (JournalDeleted.is(event) || JournalRecreated.is(event)) {
        const isDeleted = event.type === JournalDeleted.name;
        await take(event.data, isDeleted ? pendingEntries : deletedEntries, draft);
        await add(event.data, isDeleted ? deletedEntries : pendingEntries, draft);
      } else if (PeriodsChanged.is(event)) {
        if (event.data.after) draft.put(accountingPeriods, { id: PERIODS, ...event.data.after });
        else draft.remove(accountingPeriods, [PERIODS]);
      }
    }
  },
};

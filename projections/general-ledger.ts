import {
  type Entries,
  generalLedger,
  InterfaceReversed,
  JournalInterfaced,
  JournalPrepared,
  JournalWithdrawn,
  opposite,
  pendingEntries,
} from '@pecan/finance';
import type { Projection } from '@pecan/ledger';
import type { Draft } from '@pecan/read-store';

async function addPending({ journal, entries }: Entries, draft: Draft): Promise<void> {
  const before = await draft.get(
    pendingEntries,
    entries.map(([account]) => [journal.id, account]),
  );
  entries.forEach(([account, moved], index) => {
    const cents = (before[index]?.cents ?? 0) + moved;
    if (cents === 0) draft.remove(pendingEntries, [journal.id, account]);
    else draft.put(pendingEntries, { journalId: journal.id, account, cents, journal });
  });
}

/** An interface moves entries from pending to the general ledger, so each amount is in exactly one of the two. */
export const generalLedgerProjection: Projection = {
  name: 'general-ledger',
  version: 1,
  needs: 'read finance',
  collections: [pendingEntries, generalLedger],
  async project({ number: commit, events }, draft) {
    for (const event of events) {
      if (JournalPrepared.is(event) || JournalWithdrawn.is(event)) await addPending(event.data, draft);
      else if (JournalInterfaced.is(event) || InterfaceReversed.is(event)) {
        const { voucher, period, journal, entries } = event.data;
        const reversal = event.type === InterfaceReversed.name;
        await addPending({ journal, entries: opposite(entries) }, draft);
        for (const [account, cents] of entries)
          draft.put(generalLedger, { voucher, commit, account, cents, period, reversal, journal });
      }
    }
  },
};

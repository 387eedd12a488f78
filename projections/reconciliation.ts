import type { Projection } from '@pecan/ledger';
import { lonePostings, lonePostingsIn, nettedLines } from '@pecan/reconciliation';

/** With the paychecks and the accrual postings, these are all that the running totals are made of. */
export const reconciliation: Projection = {
  name: lonePostings.name,
  version: 1,
  needs: 'read pay',
  collections: [lonePostings],
  async project({ events }, draft) {
    for (const posting of lonePostingsIn(events)) {
      const key = lonePostings.keyOf(posting);
      const [before] = await draft.get(lonePostings, [key]);
      const lines = nettedLines([...(before?.lines ?? []), ...posting.lines]);
      if (lines.length > 0) draft.put(lonePostings, { ...posting, lines });
      else draft.remove(lonePostings, key);
    }
  },
};

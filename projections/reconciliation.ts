import type { Projection } from '@pecan/ledger';
import { lonePostings, lonePostingsIn, nettedLines } from '@pecan/reconciliation';

/** With the paychecks and the accrual postings, these are all that the running totals are made of. */
export const reconciliation: Projection = {
  name: lonePostings.name,
  version: 1,
  needs: 'read pay',
  collections: [lonePostings],
  project: ({ events }, draft) =>
    draft.fold(
      lonePostings,
      lonePostingsIn(events),
      (posting) => lonePostings.keyOf(posting),
      (before, posting) => {
        const lines = nettedLines([...(before?.lines ?? []), ...posting.lines]);
        return lines.length > 0 ? { ...posting, lines } : undefined;
      },
    ),
};

import {
  AccrualPosted,
  accrualPostings,
  AccrualWithdrawn,
  type Changed,
  EoyAccrualChanged,
  eoyAccruals,
  EoyBatchChanged,
  eoyBatches,
} from '@pecan/accruals';
import type { Projection } from '@pecan/ledger';
import type { Collection, Draft } from '@pecan/read-store';

function apply<D extends object>(collection: Collection<D>, { before, after }: Changed<D>, draft: Draft): void {
  if (after) draft.put(collection, after);
  else if (before) draft.remove(collection, collection.keyOf(before));
}

/** Accruals from outside a payroll: those of a year end on their way, and all that have been posted. */
export const accruals: Projection = {
  name: 'accruals',
  version: 1,
  needs: 'read pay',
  collections: [accrualPostings, eoyAccruals, eoyBatches],
  project({ events }, draft) {
    for (const event of events) {
      if (AccrualPosted.is(event)) draft.put(accrualPostings, event.data);
      else if (AccrualWithdrawn.is(event))
        draft.remove(accrualPostings, [event.data.schoolYear, event.data.commit, event.data.employee]);
      else if (EoyAccrualChanged.is(event)) apply(eoyAccruals, event.data, draft);
      else if (EoyBatchChanged.is(event)) apply(eoyBatches, event.data, draft);
    }
  },
};

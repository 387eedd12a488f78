import { ApprovalDeclined, ApprovalGiven, reveals } from '@pecan/access';
import { ApprovalRequested, ApprovalWithdrawn, openRequests, type Projection, SecretRevealed } from '@pecan/ledger';

/** What waits for a second person, and whose secrets have been shown. */
export const access: Projection = {
  name: 'access',
  version: 1,
  collections: [openRequests, reveals],
  project({ number: commit, events }, draft) {
    for (const event of events) {
      if (ApprovalRequested.is(event)) draft.put(openRequests, event.data);
      for (const answer of [ApprovalGiven, ApprovalDeclined, ApprovalWithdrawn])
        if (answer.is(event)) draft.remove(openRequests, [event.data.request]);
    }
    for (const { employee } of SecretRevealed.in(events)) if (employee) draft.put(reveals, { employee, commit });
  },
};

import { ApprovalGiven, reveals } from '@pecan/access';
import {
  ApprovalDeclined,
  ApprovalRequested,
  ApprovalWithdrawn,
  openRequests,
  type Projection,
  SecretRevealed,
} from '@pecan/ledger';
import { kept, mirror } from './mirror';

const requests = mirror(
  kept(openRequests, { put: [ApprovalRequested], remove: [ApprovalGiven, ApprovalDeclined, ApprovalWithdrawn] }),
);

/** What waits for a second person, and whose secrets have been shown. */
export const access: Projection = {
  name: 'access',
  version: 1,
  collections: [openRequests, reveals],
  project({ number: commit, events }, draft) {
    requests.project({ events }, draft);
    for (const { employee } of SecretRevealed.in(events)) if (employee) draft.put(reveals, { employee, commit });
  },
};

import type { Notice } from '@pecan/kernel';
import { defineCollection } from '@pecan/read-store';
import { hashOfLines } from '../commit';
import type { Projection } from '../projection';
import { NoticeRaised } from './events';

export const noticesRaised = defineCollection<Notice & { commit: number; digest: string }>('notices', [
  'commit',
  'digest',
]);

/** Failures and warnings, which a report can then list for as long as the ledger lasts. */
export const noticeIndex: Projection = {
  name: 'notices',
  version: 1,
  collections: [noticesRaised],
  project({ number: commit, events }, draft) {
    for (const notice of NoticeRaised.in(events))
      draft.put(noticesRaised, { commit, digest: hashOfLines([JSON.stringify(notice)]).slice(0, 16), ...notice });
  },
};

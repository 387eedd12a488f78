import type { Projection } from '@pecan/ledger';
import { LetterQueued, letters, LetterSettled } from '@pecan/mail';

export const mail: Projection = {
  name: 'mail',
  version: 1,
  needs: 'read staff',
  collections: [letters],
  project({ events }, draft) {
    for (const letter of [...LetterQueued.in(events), ...LetterSettled.in(events)]) draft.put(letters, letter);
  },
};

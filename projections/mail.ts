import type { Projection } from '@pecan/ledger';
import { LetterQueued, letters, LetterSettled } from '@pecan/mail';
import { kept, mirror } from './mirror';

export const mail: Projection = {
  name: 'mail',
  version: 1,
  needs: 'read staff',
  ...mirror(kept(letters, { put: [LetterQueued, LetterSettled] })),
};

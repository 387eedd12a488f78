import type { Cents, IsoDate } from '@pecan/kernel';
import { defineEvent } from '@pecan/ledger';
import { defineCollection } from '@pecan/read-store';
import type { RunShare } from './amounts';

/** What an on-behalf journal took from each payroll, so that no later one takes it again. */
export interface OnBehalfJournal {
  readonly commit: number;
  readonly fromPayDate: IsoDate;
  readonly toPayDate: IsoDate;
  readonly additional?: Cents;
  readonly shares: readonly RunShare[];
}

export const onBehalfJournals = defineCollection<OnBehalfJournal>('on-behalf-journals', ['commit']);

/** An on-behalf journal was undone. */
export const OnBehalfWithdrawn = defineEvent<{ readonly commit: number }>('OnBehalfWithdrawn');

/**
 * A journal of the state's payments on behalf of the district was posted to the general ledger.
 * Each rests on those before it, since it holds only what they left.
 */
export const OnBehalfInterfaced = defineEvent<OnBehalfJournal>('OnBehalfInterfaced', {
  undoing: {
    provides: () => ['on-behalf'],
    restsOn: () => ['on-behalf'],
    inverse: ({ commit }) => [OnBehalfWithdrawn.of({ commit })],
  },
});

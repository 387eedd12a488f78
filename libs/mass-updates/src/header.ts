import { defineEvent } from '@pecan/ledger';
import { defineCollection } from '@pecan/read-store';

/** What a commit's mass update was. It names nobody: what it changed is the difference that its commit made. */
export interface MassUpdate {
  readonly commit: number;
  readonly command: string;
  readonly title: string;
  /** The update's own values in words. */
  readonly asked: string;
  /** The filter in words, without its employee numbers. */
  readonly selection: string;
  readonly schoolYear: number;
  readonly plan: boolean;
  /** The tables that it wrote to, by their names in the current year. */
  readonly tables: readonly string[];
}

export const massUpdates = defineCollection<MassUpdate>('mass-updates', ['commit']);

/** A mass update was undone. */
export const MassUpdateWithdrawn = defineEvent<Pick<MassUpdate, 'commit'>>('MassUpdateWithdrawn');

/** A mass update was made, whose changes are the other events of its commit. */
export const MassUpdateMade = defineEvent<MassUpdate>('MassUpdateMade', {
  undoing: { provides: () => [], restsOn: () => [], inverse: ({ commit }) => [MassUpdateWithdrawn.of({ commit })] },
});

import type { Step, StepCard } from '@pecan/reporting';

/** A step whose links take values of their own. */
export type YearStep = Step & Partial<Pick<StepCard, 'given'>>;

export const step = (title: string, state: Step['state'], note: string, more: Partial<YearStep> = {}): YearStep => ({
  ...{ title, state, note, commands: [], reports: [] },
  ...more,
});

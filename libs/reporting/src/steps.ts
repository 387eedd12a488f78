import type { Given } from '@pecan/ledger';
import type { Column } from './report';

/** One step of a process, where it stands, and what to do or read there. */
export interface Step {
  readonly title: string;
  /** Absent for what is done outside Pecan. */
  readonly state?: 'Done' | 'Next' | 'Later' | 'Optional';
  readonly note: string;
  /** Those that can be run now. */
  readonly commands: readonly string[];
  readonly table?: string;
  /** The form of the one record that the given values name, and its button's words. */
  readonly form?: { readonly table: string; readonly button: string };
  readonly reports: readonly string[];
  /** The values that its links take, beside those of its card. */
  readonly given?: Given;
}

/** The steps of one filing or period. */
export interface StepCard {
  readonly title: string;
  /** The values for its links. */
  readonly given: Given;
  readonly steps: readonly Step[];
}

export const stepColumns: readonly Column<Step>[] = [
  { name: 'Step', type: 'text', value: (row) => row.title },
  { name: 'State', type: 'code', value: (row) => row.state },
  { name: 'Commands', type: 'text', value: (row) => row.commands.join(', ') },
  { name: 'Note', type: 'text', value: (row) => row.note },
];

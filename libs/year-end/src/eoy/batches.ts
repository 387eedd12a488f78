import { type EoyAccrual, eoyAccruals, type EoyBatch, eoyBatches } from '@pecan/accruals';
import { FREQUENCIES, type Frequency } from '@pecan/district';
import { loadJournalStates, type Unjournalled } from '@pecan/finance';
import { type IsoDate, lastDayOf, monthOf, optional, plusDays, printedDate, Refusal, type Values } from '@pecan/kernel';
import type { Snapshot, Where } from '@pecan/read-store';
import { frequencyField, newSchoolYear } from './tables';

/** In order, each with the command that leads on from it. */
export const STAGES = {
  Calculated: 'eoy journal',
  Pending: 'eoy interface',
  Interfaced: 'eoy post',
  Posted: 'eoy reverse',
  Reversed: undefined,
} as const;
export type Stage = keyof typeof STAGES;

export interface Staged {
  readonly batch: EoyBatch;
  readonly stage: Stage;
}

/** Finance has not seen it, so it can still be calculated again. */
export const isOpen = ({ stage }: Staged): boolean => stage === 'Calculated' || stage === 'Pending';

/** They hold up the close of their fiscal year. */
export async function unjournalledAccruals(snapshot: Snapshot): Promise<Unjournalled[]> {
  return (await snapshot.find(eoyBatches))
    .filter(({ journalId }) => !journalId)
    .map(({ date, frequency }) => ({
      date,
      what: `The EOY accrual of ${printedDate(date)} for frequency ${frequency} is calculated`,
      remedy: 'Journal and interface it, clear it',
    }));
}

/** A stage is read off the journal and never stored, since Finance can interface a journal or undo that by itself. */
export async function loadBatches(snapshot: Snapshot, where: Where): Promise<Staged[]> {
  const batches = await snapshot.find(eoyBatches, where);
  const states = await loadJournalStates(
    snapshot,
    batches.flatMap(({ journalId }) => journalId ?? []),
  );
  return batches.map((batch) => ({
    batch,
    stage: batch.reversedIn
      ? 'Reversed'
      : batch.postedIn
        ? 'Posted'
        : (states.get(batch.journalId ?? '') ?? 'Calculated'),
  }));
}

export const batchInputs = {
  frequency: frequencyField,
  schoolYear: optional(newSchoolYear.label, newSchoolYear.type, 'the new one; blank is the latest that is calculated'),
};

/** `monthly EOY accrual of 08-31-2025` */
export function batchName({ frequency, date }: { readonly frequency: Frequency; readonly date: string }): string {
  return `${FREQUENCIES[frequency].name.toLowerCase()} EOY accrual of ${printedDate(date)}`;
}

const IN_WORDS: Readonly<Record<Stage, string>> = {
  Calculated: 'is calculated, and has no journal',
  Pending: 'has a journal that is pending',
  Interfaced: 'is interfaced, and not posted to master',
  Posted: 'is posted to master',
  Reversed: 'is posted to master and reversed',
};

export interface Loaded extends Staged {
  readonly accruals: readonly EoyAccrual[];
}

/** The batch that is ready for a step. Otherwise the refusal says where the newest one stands, and what comes next. */
export async function loadBatchAt(
  snapshot: Snapshot,
  asked: Values<typeof batchInputs>,
  ...stages: Stage[]
): Promise<Loaded> {
  const all = await loadBatches(snapshot, { frequency: asked.frequency, schoolYear: asked.schoolYear });
  const newest = all.at(-1);
  if (!newest)
    throw new Refusal(
      'NOT_CALCULATED',
      `Frequency ${asked.frequency} has no such EOY accrual. Run eoy calculate first.`,
    );
  const { schoolYear, frequency } = newest.batch;
  const ready = all.find(({ batch, stage }) => batch.schoolYear === schoolYear && stages.includes(stage));
  if (ready)
    return {
      ...ready,
      accruals: await snapshot.find(eoyAccruals, { schoolYear, frequency, batch: ready.batch.batch }),
    };
  const next = STAGES[newest.stage];
  const remedy = `${next ? `Its next step is ${next}.` : 'Nothing is left to do.'}${isOpen(newest) ? '' : ' To go back a step, undo its commit.'}`;
  throw new Refusal('EOY_OUT_OF_ORDER', `The ${batchName(newest.batch)} ${IN_WORDS[newest.stage]}. ${remedy}`);
}

export const interfaceOf = ({ journalId }: EoyBatch): string[] => (journalId ? [`interface/${journalId}`] : []);

/** The first day of the fiscal year after it. */
export const newYearOf = ({ date }: EoyBatch): IsoDate => plusDays(lastDayOf(monthOf(date)), 1);

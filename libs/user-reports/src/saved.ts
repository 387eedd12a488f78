import type { ImportRule } from '@pecan/importing';
import { optional, quoted, Refusal, required, types } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import { defineTable, type RecordOf } from '@pecan/records';
import { designFields } from './design';
import { nearest } from './names';
import { planOf } from './plan';
import type { Sources } from './sources';

export const savedColumns = {
  name: required('Report Name', types.text(60)),
  description: optional('Description', types.text(200)),
  ...designFields,
};

export const userReports = defineTable({
  name: 'user-reports',
  noun: 'user report',
  topic: 'reports',
  columns: savedColumns,
  key: ['name'],
  removable: true,
});

export type SavedReport = RecordOf<typeof userReports>;

const isNamed = (saved: SavedReport, name: string): boolean => saved.name.toLowerCase() === name.toLowerCase();

/** In any letter case. */
export async function findSaved(snapshot: Snapshot, name: string): Promise<SavedReport | undefined> {
  return (await snapshot.find(userReports)).find((saved) => isNamed(saved, name));
}

export async function savedNamed(snapshot: Snapshot, name: string): Promise<SavedReport> {
  const saved = await findSaved(snapshot, name);
  if (saved) return saved;
  const names = (await snapshot.find(userReports)).map((one) => one.name);
  const remedy = names.length > 0 ? `The nearest are: ${nearest(name, names)}.` : 'Save one first.';
  throw new Refusal('UNKNOWN_SAVED_REPORT', `No report is saved as ${quoted(name)}. ${remedy}`);
}

/** However a report is saved, by the command, a form or a file, it will run. */
export function checkSaved(sources: Sources): ImportRule {
  return (review) => {
    for (const change of review.changesTo(userReports).filter(({ after }) => after)) {
      const { name } = change.record;
      const other = review.all(userReports).find((saved) => saved.name !== name && isNamed(saved, name));
      if (other)
        review.refuse(change, 'name', `${quoted(other.name)} differs only in its capitals. Choose another name.`);
      try {
        planOf(change.record, sources);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        for (const { place, message } of error.problems)
          review.refuse(change, Object.entries(designFields).find(([, { label }]) => label === place)?.[0], message);
      }
    }
  };
}

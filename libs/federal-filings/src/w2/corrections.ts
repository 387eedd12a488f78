import { indexBy } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import { employees } from '@pecan/staff';
import { type Box, EVERY_BOX, fullName, type W2 } from './boxes';
import { type FiledW2, filedW2s } from './filed';
import { type Draft, loadDrafts } from './load-w2s';

/** A W-2c: what SSA was last told, and what is right. */
export interface Correction {
  readonly employee: string;
  readonly previous: W2;
  readonly correct: W2;
  /** The commit that recorded it as filed. */
  readonly commit?: number;
}

/** Everything about a year's W-2s. */
export interface W2Year {
  readonly drafts: readonly Draft[];
  /** Those who have no W-2 with SSA yet. */
  readonly unfiled: readonly Draft[];
  readonly originals: readonly FiledW2[];
  /** What SSA has now for each employee. */
  readonly reported: readonly FiledW2[];
  readonly pending: readonly Correction[];
}

export const changedBoxes = ({ previous, correct }: Correction): Box[] =>
  EVERY_BOX.filter((box) => previous.boxes[box] !== correct.boxes[box]);

const FACTS = {
  SSN: (w2: W2) => w2.ssn,
  Name: fullName,
  'Box 13 Retirement Plan': (w2: W2) => (w2.retirementPlan ? 'Y' : 'N'),
  'Box 13 Third-Party Sick Pay': (w2: W2) => (w2.sickPay ? 'Y' : 'N'),
};

/** A new address needs no W-2c, and nor does a name in other capitals, since SSA has it all in capitals. */
export function changedFacts({ previous, correct }: Correction): { item: string; was?: string; is?: string }[] {
  return Object.entries(FACTS)
    .map(([item, read]) => ({ item, was: read(previous), is: read(correct) }))
    .filter(({ item, was, is }) => (item === 'Name' ? was?.toUpperCase() !== is?.toUpperCase() : was !== is));
}

export async function loadFiled(
  snapshot: Snapshot,
  year: number,
  employee?: readonly string[],
): Promise<Pick<W2Year, 'originals' | 'reported'> & { corrections: Correction[] }> {
  const histories = [...Map.groupBy(await snapshot.find(filedW2s, { year, employee }), (w2) => w2.employee).values()];
  return {
    originals: histories.flatMap((own) => own.slice(0, 1)),
    reported: histories.flatMap((own) => own.slice(-1)),
    corrections: histories.flatMap((own) =>
      own.flatMap((correct, at) => {
        const previous = own[at - 1];
        return previous ? { employee: correct.employee, previous, correct, commit: correct.commit } : [];
      }),
    ),
  };
}

export async function loadW2Year(snapshot: Snapshot, year: number, employee?: readonly string[]): Promise<W2Year> {
  const drafts = await loadDrafts(snapshot, year, employee);
  const { originals, reported } = await loadFiled(snapshot, year, employee);
  const now = indexBy(drafts, ({ w2 }) => w2.employee);
  const filed = new Set(originals.map((w2) => w2.employee));
  const pending: Correction[] = [];
  for (const previous of reported) {
    const correct = now.get(previous.employee)?.w2 ?? (await emptied(snapshot, previous));
    const correction = { employee: previous.employee, previous, correct };
    if (changedBoxes(correction).length + changedFacts(correction).length > 0) pending.push(correction);
  }
  return { drafts, unfiled: drafts.filter(({ w2 }) => !filed.has(w2.employee)), originals, reported, pending };
}

/** The form of someone whose every paycheck is void or undone. Even their record may have been undone. */
async function emptied(snapshot: Snapshot, previous: W2): Promise<W2> {
  const { year, employee, ssn, firstName, middleName, lastName, generation } = previous;
  const { address, city, state, zip } = (await snapshot.get(employees, employee)) ?? previous;
  return { year, employee, ssn, firstName, middleName, lastName, generation, address, city, state, zip, boxes: {} };
}

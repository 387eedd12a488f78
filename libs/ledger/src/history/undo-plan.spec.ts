import type { Sources } from '../commands/command';
import { defineEvent, EventCatalogue } from '../events';
import { planUndo } from './undo-plan';

const Paid = defineEvent('Paid', {
  undoing: { provides: () => ['totals'], restsOn: () => ['totals'], inverse: () => [] },
});

/** Three payrolls, each resting on the one before, that claim so many events. */
function ledgerOf(eventCount: number) {
  const commits = [1, 2, 3].map((number) => ({ number, eventCount, undoes: [], restores: [], events: [Paid.of({})] }));
  const snapshot = { commit: 3, asOf: () => snapshot, find: async () => commits };
  const commitsFrom = (first: number) => commits.slice(first - 1);
  return { snapshot, commitsFrom, catalogue: new EventCatalogue([Paid]) } as unknown as Sources;
}

const numbers = (commits: readonly { number: number }[]) => commits.map(({ number }) => number);

it('keeps the events of later commits only for a cascade', async () => {
  const [alone, cascade] = [await planUndo(1, false, ledgerOf(1e9)), await planUndo(1, true, ledgerOf(1))];
  expect([alone.commits, alone.obstacles].map(numbers)).toEqual([[1], [2, 3]]);
  expect(numbers(cascade.commits)).toEqual([1, 2, 3]);
});

it('refuses a cascade that memory could not hold, and never a commit by itself', async () => {
  await expect(planUndo(2, true, ledgerOf(1e9))).rejects.toMatchObject({ code: 'TOO_MUCH_TO_UNDO' });
  expect(numbers((await planUndo(3, true, ledgerOf(1e9))).commits)).toEqual([3]);
});

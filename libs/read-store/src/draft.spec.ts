import { defineCollection } from './collection';
import { Draft } from './draft';
import { Overlay } from './overlay';
import type { Reader } from './read-store';
import { Snapshot } from './snapshot';

const totals = defineCollection<{ year: number; employee: number }>('totals', ['year', 'employee']);

it("asks once for a year's first payroll, and does not read that year whole for another frequency's", async () => {
  const [find, get] = [vi.fn(async () => []), vi.fn(async () => [])];
  const empty = { find, get } as unknown as Reader;
  const draft = new Draft(new Snapshot(empty, { generation: '', commit: 0 }));
  const pay = (first: number) =>
    draft.fold(
      totals,
      Array.from({ length: 50 }, (_, at) => ({ year: 2026, employee: first + at })),
      (total) => totals.keyOf(total),
      (_, total) => total,
    );
  await pay(1);
  expect([find.mock.calls.length, get.mock.calls.length]).toEqual([1, 0]);

  draft.advance(new Snapshot(new Overlay(empty, 1, draft.changes()), { generation: '', commit: 1 }));
  await pay(101);
  expect([find.mock.calls.length, get.mock.calls.length]).toEqual([1, 1]);
  expect(draft.changes().get(totals)).toHaveLength(50);
});

it('reads a document once, however many items fall under its key', async () => {
  const get = vi.fn(async () => []);
  const draft = new Draft(new Snapshot({ get } as unknown as Reader, { generation: '', commit: 0 }));
  await draft.get(totals, [
    [2026, 1],
    [2026, 1],
    [2026, 2],
  ]);
  expect(get.mock.calls).toEqual([
    [
      expect.anything(),
      totals,
      [
        [2026, 1],
        [2026, 2],
      ],
    ],
  ]);
});
